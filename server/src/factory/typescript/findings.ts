import type { Severity } from '../../base/problem';

/** The diagnostic codes for `*.factory.ts` files. The manual's table is generated from these entries. */
export const authoringCodes = {
  'typescript-syntax': ['error', 'The file, or one that it imports, is not TypeScript.'],
  'cannot-load': ['error', 'The file imports one that is not there, or needs to be an ES module.'],
  'not-exported': ['error', 'A tagged declaration must be exported, and have a name.'],
  'name-taken': ['error', 'A built-in type or pipe, or another in the same folder, has this name.'],
  'bad-tag': ['error', 'The tag cannot be read, or names something that is not there.'],
  'not-implemented': ['error', 'The declaration does not have the type that its tag calls for.'],
  'bad-parameter': ['error', 'The parameter has no type, no name of its own, or a type that its pipe does not take.'],
  'missing-dependency': ['error', 'Nothing provides this type, and the parameter has no default.'],
  'ambiguous-dependency': ['error', 'Several providers fit, and no name or `@qualifier` picks one.'],
  'cyclic-dependency': ['error', 'The provider needs itself, with no `Lazy` in between.'],
  'wrong-context': ['error', 'The dependency does not exist when the object is built, or does not live as long.'],
  'unknown-tag': ['warning', 'The tag does nothing: it is misspelt, or in the wrong place.'],
} as const satisfies Record<string, readonly [Severity, string]>;

export type AuthoringCode = keyof typeof authoringCodes;
