import { adviseOnWindowsPath, wslPathOf } from '../../base/files/windows-names';
import { replaceWith } from '../edits';
import type { Finding } from '../language-service';
import { createFinding } from './findings';
import type { Token } from './parse';
import { languageVariable } from './values';

/** `$LANG$` itself is matched first, so that its start is not taken for the shell's `$LANG`. */
const VARIABLE = /\$lang\$|\$?\{+lang(uage)?\}+|\$\(lang\)|%lang%|<lang(uage)?>|\$language\$?|\$lang\b/gi;

/** Explains a missing path that is written in the syntax of a shell, of Windows or of another config format. */
export function diagnosePathSyntax(value: Token): Finding | undefined {
  const variable = value.text.match(VARIABLE)?.find((each) => each.toUpperCase() !== languageVariable);
  if (variable !== undefined) {
    const fixed = value.text.replace(VARIABLE, () => languageVariable);
    const message = `No such path. The language is written ${languageVariable}, not ${variable}.`;
    return createFinding('error', 'missing-path', value, message, replaceWith(value, fixed));
  }
  const written = value.text.replace(/^["']|["']$/g, '');
  const advice = adviseOnWindowsPath(written);
  if (advice !== undefined) {
    const mounted = wslPathOf(written);
    const fix =
      mounted === undefined
        ? []
        : [
            replaceWith(
              value,
              value.text.replace(written, () => mounted),
            ),
          ];
    return createFinding('error', 'missing-path', value, `No such path. ${advice}`, ...fix);
  }
  if (!/^\[.*\]$|^\{.*,.*\}$/.test(value.text)) return undefined;
  const message =
    'A key takes one path, not a list. To use several texts, put them in one folder, and name the folder.';
  return createFinding('error', 'missing-path', value, message);
}
