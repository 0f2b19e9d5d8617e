import type { Severity } from '../../base/problem';
import type { FileKey } from '../../settings/config-options';
import type { InputKind } from '../../settings/option';
import { keysFor, optionOf } from './keys';

/** Met if the input kind and every listed key match. For a path key, true means set and false means not set. */
export type Condition = { input?: InputKind } & { [Key in FileKey]?: boolean };

export interface NoEffectRule {
  keys: readonly FileKey[];
  when: Condition;
  /** A hint if the user has switched something off, a warning if they may expect an effect. */
  severity: Severity;
  /** Completes "... has no effect". */
  reason: string;
}

export interface DependencyRule {
  /** The rule applies if this key is set, is not false, and has an effect. */
  key: FileKey;
  when?: Condition;
  needs: FileKey;
}

export const corpusKeys = keysFor('corpora').filter((key) => optionOf(key).type === 'path');

/** Only the first matching rule is reported for each key. */
// prettier-ignore
export const noEffectRules: readonly NoEffectRule[] = [
  { keys: keysFor('lists'), when: { input: 'corpora' }, severity: 'warning', reason: 'when training from corpora' },
  { keys: keysFor('corpora'), when: { input: 'lists' }, severity: 'warning', reason: "when training from Babel's lists" },
  { keys: [...keysFor('lists').filter((key) => key !== 'byfreq'), ...keysFor('corpora'), 'vecsrc', 'vectrg'], when: { readData: false }, severity: 'hint', reason: 'while readData is false' },
  { keys: ['trainAmount'], when: { readData: false }, severity: 'warning', reason: 'while readData is false' },
  { keys: ['minfreq'], when: { parallelsrc: true, wikisrc: false, crawlssrc: false }, severity: 'hint', reason: 'on parallel text, where every word is ranked' },
  { keys: ['wikipredir', 'crawlspredir'], when: { useprefix: false }, severity: 'hint', reason: 'while useprefix is false' },
  { keys: ['wikisufdir', 'crawlssufdir'], when: { usesuffix: false }, severity: 'hint', reason: 'while usesuffix is false' },
  { keys: ['useprefixcands'], when: { useprefix: false }, severity: 'warning', reason: 'while useprefix is false' },
  { keys: ['usesuffixcands'], when: { usesuffix: false }, severity: 'warning', reason: 'while usesuffix is false' },
  { keys: ['frwikiwords', 'wikipredir', 'wikisufdir'], when: { wikidir: false }, severity: 'warning', reason: 'without wikidir' },
  { keys: ['frcrawlswords', 'crawlspredir', 'crawlssufdir'], when: { crawlsdir: false }, severity: 'warning', reason: 'without crawlsdir' },
  { keys: ['useLog'], when: { doClassification: false }, severity: 'hint', reason: 'while doClassification is false' },
];

/** These rules apply only if `readData` is true. A missing key is reported once, by the first rule that needs it. */
export const dependencyRules: readonly DependencyRule[] = [
  { key: 'paralleltrg', needs: 'parallelsrc' },
  { key: 'wikisrc', needs: 'wikitrg' },
  { key: 'wikitrg', needs: 'wikisrc' },
  { key: 'crawlssrc', needs: 'crawlstrg' },
  { key: 'crawlstrg', needs: 'crawlssrc' },
  { key: 'vecsrc', needs: 'vectrg' },
  { key: 'vectrg', needs: 'vecsrc' },
  { key: 'wikidir', needs: 'frwikiwords' },
  { key: 'crawlsdir', needs: 'frcrawlswords' },
  { key: 'wikidir', needs: 'burstinessMeasuresDirectory' },
  { key: 'crawlsdir', needs: 'burstinessMeasuresDirectory' },
  { key: 'useprefix', when: { input: 'lists', wikidir: true }, needs: 'wikipredir' },
  { key: 'useprefix', when: { input: 'lists', crawlsdir: true }, needs: 'crawlspredir' },
  { key: 'usesuffix', when: { input: 'lists', wikidir: true }, needs: 'wikisufdir' },
  { key: 'usesuffix', when: { input: 'lists', crawlsdir: true }, needs: 'crawlssufdir' },
  { key: 'byfreq', needs: 'crawlsdir' },
];

/** Met if a config has no input to train from. */
export const noInput: Condition = { input: 'lists', readData: true, wikidir: false, crawlsdir: false };
