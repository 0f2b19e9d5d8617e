import type { Config } from '../../settings/config-options';
import type { Affix } from './evidence';

/** The affixes that the config switches on, and whether their signals propose candidates as well as score them. */
export function affixesOf(config: Config): { affix: Affix; proposes: boolean }[] {
  return [
    ...(config.useprefix ? [{ affix: 'prefix' as const, proposes: config.useprefixcands }] : []),
    ...(config.usesuffix ? [{ affix: 'suffix' as const, proposes: config.usesuffixcands }] : []),
  ];
}
