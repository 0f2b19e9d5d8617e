import type { Severity } from '../../base/problem';
import type { Finding, Fix, Span } from '../language-service';
import { limitMessage } from '../limit-findings';

/** Every diagnostic code for config files, with its meaning. The table in the docs is generated from this one. */
export const configCodes = {
  'not-a-setting': 'The line is not `key=value`.',
  'several-settings': 'The line holds more than one setting.',
  'unknown-key': 'No key has this name. The message suggests the closest key.',
  'bad-value': 'The key does not take this value.',
  'duplicate-key': 'The key is set twice. The last value is used.',
  'missing-key': 'A required key is not set, or no input is named.',
  'needs-key': 'This setting needs another key, which is not set.',
  'useless-key': 'This setting has no effect because of other settings. Its value is not checked.',
  'missing-path': 'The file or folder does not exist, for the language that the message names.',
  'wrong-path-kind': 'The path is a file where a folder is needed, or the reverse.',
  'incomplete-folder': 'The folder lacks files that training reads from it.',
  'unusable-file': 'A quick look shows that the dictionary or text cannot be read, or needs another key.',
  'no-language': 'The path depends on the language, and exists for none.',
  'too-large': 'The file exceeds the size [limit](files.md#limits) for a config.',
  'too-many-problems': 'Further errors, or further warnings, are not shown.',
} as const;

export type ConfigCode = keyof typeof configCodes;

export function createFinding(
  severity: Severity,
  code: ConfigCode,
  { start, end }: Span,
  message: string,
  ...fixes: Fix[]
): Finding {
  return { span: { start, end }, severity, code, message: limitMessage(message), fixes };
}
