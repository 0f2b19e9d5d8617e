import { codePages } from '../../settings/code-pages';
import { normalizeWord } from '../words/normalize-word';

/** Control characters and the replacement character, which show that a code page is the wrong one. */
const IMPLAUSIBLE = /[\u0080-\u009f\ufffd]/;
const WORD = /[\p{L}\p{M}]+/gu;

/**
 * The code page under which most of a file's non-ASCII words occur in `text`. Undefined if none occurs, or if two code pages
 * do equally well with different words.
 */
export async function guessCodePage(bytes: Buffer, text: string): Promise<string | undefined> {
  const { decode } = (await import('iconv-lite')).default;
  const wordsIn = (some: string): Set<string> =>
    new Set(
      normalizeWord(some)
        .match(WORD)
        ?.filter((word) => /\P{ASCII}/u.test(word)),
    );
  const known = wordsIn(text);
  const letters = new Set([...known].join(''));
  // Only the lines with other bytes than ASCII differ between code pages.
  const lines = bytes
    .toString('latin1')
    .split(/[\r\n]+/)
    .filter((line) => /\P{ASCII}/u.test(line));
  const sample = Buffer.from(lines.slice(0, 5000).join('\n'), 'latin1');

  const readings = codePages.flatMap((codePage) => {
    const decoded = decode(sample, codePage);
    if (IMPLAUSIBLE.test(decoded)) return [];
    const words = [...wordsIn(decoded)];
    const spellable = words.filter((word) =>
      [...word].every((letter) => letters.has(letter) || letter < '\u0080'),
    ).length;
    return { codePage, matches: words.filter((word) => known.has(word)), spellable };
  });
  // The sort is stable, and the Windows code pages, which Excel writes, are listed first.
  const [best, ...others] = readings.sort((a, b) => b.matches.length - a.matches.length || b.spellable - a.spellable);
  if (!best?.matches.length) return undefined;
  const hasRival = others.some(
    ({ matches }) => matches.length === best.matches.length && matches.join() !== best.matches.join(),
  );
  return hasRival ? undefined : best.codePage;
}
