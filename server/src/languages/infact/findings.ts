import type { Severity } from '../../base/problem';
import type { Finding, Fix, Span } from '../language-service';
import { limitMessage } from '../limit-findings';

/** Every InFact diagnostic code, with its severity and meaning. The table in the docs is generated from this one. */
export const infactCodes = {
  syntax: ['error', 'Something else was expected here.'],
  'missing-semicolon': ['error', 'The statement does not end with `;`.'],
  'missing-comma': ['error', 'Two members or elements have no `,` between them.'],
  'unclosed-string': ['error', 'The string has no closing quote.'],
  'bad-comment': ['error', 'Comments start with `//`, not with `/*` or `#`.'],
  'lone-spec': [
    'error',
    'A spec without an assignment must be the only statement in its file, and cannot be imported.',
  ],
  'missing-import': ['error', 'The imported file does not exist, or is not text.'],
  'import-cycle': ['error', 'The file imports itself, directly or through others.'],
  'too-many-imports': ['error', 'Imports go too deep, or are evaluated too often. See the [limits](files.md#limits).'],
  'too-large': [
    'error',
    'The text with its imports, or the expanded size of its variables, exceeds a [limit](files.md#limits).',
  ],
  'too-many-problems': ['error', 'Further errors are not shown. The same code is used for too many warnings.'],
  'import-has-errors': ['error', 'The imported file has errors.'],
  'unknown-type': ['error', 'No type has this name, or it cannot be used in this way.'],
  'type-has-errors': ['error', 'There is an error in the TypeScript source of the type or of a dependency.'],
  'unknown-variable': ['error', 'No variable of this name is set here.'],
  'unknown-member': ['error', 'The type has no member of this name.'],
  'missing-member': ['error', 'A required member is not given.'],
  'reserved-name': ['error', "A type's name is used for a variable where it can only mean the type."],
  'wrong-type': ['error', 'The value has the wrong type. There are no conversions, not even `1` to `1.0`.'],
  'needs-type': ['error', '`{}` and `nullptr` need a declared type.'],
  'nested-list': ['error', 'Lists do not nest.'],
  'bad-number': ['error', 'A number starts with a digit or `-`: `.5` and `+1` are names.'],
  'bad-value': [
    'error',
    "The value is outside the member's choices or bounds, is rejected by a pipe, or is a `nullptr` where none is allowed.",
  ],
  'missing-file': ['error', 'The member names a file that does not exist.'],
  'misread-number': [
    'warning',
    'C++ reads a different number from the one written: `1e-5`, `12abc`, `0x10`, an overflow.',
  ],
  'misread-encoding': [
    'warning',
    'The file is saved with a byte-order mark, as UTF-16 or as gzip. C++ reads none of them.',
  ],
  'misread-line-end': [
    'warning',
    'The comment ends at a lone CR. C++ continues the comment to the next LF, and skips the code in between.',
  ],
  'useless-escape': ['warning', 'A backslash only keeps the next character: `\\t` is `t`.'],
  'misread-string': ['warning', 'C++ reads this string as the variable of the same name, or as the closing brace.'],
  'null-spelling': ['warning', 'C++ rejects `NULL`. Use `nullptr`.'],
  'other-concrete-type': ['warning', 'The variable is declared as one concrete type and given another.'],
  'repeated-member': ['warning', 'The member is given twice. The last value is used.'],
  'odd-name': [
    'warning',
    'The name contains an invisible character or punctuation (`a.b`), which has no special meaning.',
  ],
  'unused-variable': [
    'warning',
    'Neither Rerank Lab nor another statement reads the variable. Its name may be misspelt: `modle`, `feature`.',
  ],
  'borrowed-variable': [
    'hint',
    'The variable is set by a file that imports this one, so this one cannot be used alone.',
  ],
  'unexpected-type': ['hint', 'Rerank Lab reads a variable of this name, but needs it to have a different type.'],
} as const satisfies Record<string, readonly [Severity, string]>;

export type InfactCode = keyof typeof infactCodes;

export function createFinding(code: InfactCode, { start, end }: Span, message: string, ...fixes: Fix[]): Finding {
  return { span: { start, end }, severity: infactCodes[code][0], code, message: limitMessage(message), fixes };
}

/** Quotes user text for a message. Truncates long text, and shows invisible characters as code points. */
export function quote(text: string): string {
  const shown = (text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text).replace(
    /(?! )[\p{Z}\p{Cc}\p{Cf}]/gu,
    (character) => `<U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}>`,
  );
  return shown.startsWith('"') ? shown : `"${shown}"`;
}
