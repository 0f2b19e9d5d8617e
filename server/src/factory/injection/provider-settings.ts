import { PROVIDER_TYPE_NAME } from '../declarations';
import { abstractType } from '../declare-type';
import { listOf } from '../type-token';
import type { Component } from './component';

/** The members that a spec gives a provider. The provider itself is built only when something depends on it. */
export interface ProviderSetting {
  readonly provider: Component;
  readonly members: ReadonlyMap<string, unknown>;
}

export const providerType = abstractType<ProviderSetting>(
  PROVIDER_TYPE_NAME,
  'A `@provider` of yours, with values for its members. You write it in TypeScript.',
);

export const providersVariable = {
  type: listOf(providerType),
  description: 'Sets members of your `@provider`s, wherever they are injected.',
  mayBeOwn: true,
} as const;

/** The last setting of a provider wins. */
export function membersSetFor(
  provider: Component,
  settings: readonly ProviderSetting[],
): ProviderSetting['members'] | undefined {
  return settings.findLast((setting) => idOf(setting.provider) === idOf(provider))?.members;
}

/** The same for a provider in every catalog that has it. */
export function idOf({ name, location }: Component): string {
  return `${location.file} ${name}`;
}
