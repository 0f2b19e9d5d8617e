import type { Severity } from '../../base/problem';

/** The diagnostic codes for `*.factory.ts` files. The manual's table is generated from these entries. */
export const authoringCodes = {
  'typescript-syntax': ['error', 'The file, or one that it imports, has a syntax error.'],
  'cannot-load': ['error', 'The file imports a missing file, or uses `import.meta` or a top-level `await`.'],
  'not-exported': ['error', 'A tagged declaration must be exported, and have a name.'],
  'name-taken': ['error', 'A built-in type or pipe, or another in the same folder, has this name.'],
  'bad-tag': ['error', 'The tag is malformed, or names something that does not exist.'],
  'not-implemented': ['error', 'The declaration does not have the type that its tag requires.'],
  'bad-parameter': ['error', 'The parameter has no type, no plain name, or a type that its pipe does not accept.'],
  'missing-dependency': ['error', 'Nothing provides this type, and the parameter has no default.'],
  'ambiguous-dependency': ['error', 'Several providers match, and no name or `@qualifier` selects one.'],
  'cyclic-dependency': ['error', 'The provider depends on itself, with no `Lazy` in between.'],
  'wrong-context': ['error', 'The dependency does not exist when the object is built, or has a shorter lifetime.'],
  'unknown-tag': ['warning', 'The tag has no effect: it is misspelt, or in the wrong place.'],
} as const satisfies Record<string, readonly [Severity, string]>;

export type AuthoringCode = keyof typeof authoringCodes;
