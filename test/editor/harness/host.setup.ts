import { test } from '@playwright/test';
import { chosenHost, installHost } from './install-host';

test('the editor host is installed', () => {
  test.setTimeout(900_000);
  installHost(chosenHost());
});
