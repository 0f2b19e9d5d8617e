import { expect, test } from 'vitest';
import { hideCertificates, restoreCertificates } from '../../../../server/src/fronts/cli/certificates';

test.each([{ PATH: 'bin' }, { PATH: 'bin', NODE_EXTRA_CA_CERTS: 'company.pem' }])('%j is restored', (given) => {
  const environment = hideCertificates(given);
  expect(environment).not.toHaveProperty('NODE_EXTRA_CA_CERTS');
  restoreCertificates(environment);
  expect(environment).toEqual(given);
});
