import { languageCode, languageNamed } from '../../../inputs/reading/languages';
import { withoutAccents } from '../../../inputs/words/normalize-word';

/** `Intl` replaces these by the code of their macrolanguage, but they are valid tags, and FLEx projects use them. */
const INDIVIDUAL_LANGUAGES = new Set(
  `als arb ayr azj cmn cnr cwd ekk esk fat fuc gaz gug ike khk kmr knc kng kpv lvs npi ojg ory pbu pes plt prs quz src
  swc swh uzn ydd zsm zyb`.split(/\s+/),
);
/** What may follow the language: a script, a region, a variant for phonetics, and private subtags. */
const SUBTAGS = /^(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(-fon(?:ipa|upa|xsamp))?(-x(?:-[a-z\d]{1,8})+)?$/;
/** BCP 47's code for a language that has none, as FLEx uses it. */
const UNLISTED = 'qaa';

/** A BCP 47 tag for what the user calls the language: `sw`, `eng_Latn`, `Swahili` or `my language`. */
export function languageTag(language: string): string {
  const named = languageNamed(language);
  if (named) return named;
  const parts: string[] =
    withoutAccents(language)
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  if (!/^[a-z]{2,3}([-_.]|$)/i.test(language)) return withPrivateUse(UNLISTED, parts);

  const [first, ...rest] = parts;
  const code = shortestCode(first);
  const match = SUBTAGS.exec(rest.map((part) => `-${part}`).join(''));
  const [, script = '', region = '', variant = '', privateUse = ''] = match ?? [];
  const scriptTag = script.replace(/^./, (letter) => letter.toUpperCase());
  if (!match || (script && !isScript(scriptTag))) return withPrivateUse(code, rest);
  return [code, scriptTag, region.toUpperCase()].filter(Boolean).join('-') + variant + privateUse;
}

/** BCP 47 has `es`, and no `spa`. */
function shortestCode(code: string): string {
  if (code.length === 2 || INDIVIDUAL_LANGUAGES.has(code)) return code;
  if (code === 'tgl') return 'tl';
  const short = languageCode(code);
  return short.length === 2 ? short : code;
}

function isScript(code: string): boolean {
  return new Intl.DisplayNames('en', { type: 'script', fallback: 'none' }).of(code) !== undefined;
}

function withPrivateUse(code: string, parts: readonly string[]): string {
  const subtags = parts.filter((part) => part !== 'x').flatMap((part) => part.match(/.{1,8}/g) ?? []);
  return subtags.length === 0 ? code : [code, 'x', ...subtags].join('-');
}
