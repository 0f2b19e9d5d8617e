import { decodeHTMLStrict } from 'entities/decode';

const MAX_COMMENT_LENGTH = 10_000;
const htmlTags = 'a|b|br|code|div|em|i|li|ol|p|pre|span|strong|sub|sup|table|td|th|tr|tt|ul';

/** Matches comments that are not documentation: headings above a group of fields, and directives for tools. */
const notDocumentation = /^((data )?(members|fields)\.?|member variables\.?|NOLINT.*|namespace\b.*)$/i;

/** Applied in order. `\command` may also be written `@command`. */
const rewrites: readonly (readonly [RegExp, string])[] = [
  [/^[\\@](class|struct|var|fn|ingroup|addtogroup|name|author|tparam|[{}]).*$/gm, ''],
  [/[\\@]link\s+[^\s\\@]+\s+([^\s\\@][^\\@]*?)\s?[\\@]endlink/g, '$1'],
  [/[\\@]link\s+([^\s\\@]+)\s*[\\@]endlink/g, '$1'],
  [/(?<![\w\\])[\\@](brief|short|details|ref|[abcep]|em)\s+/g, ''],
  [/^[\\@](see|sa|copydoc)\s+/gm, '\nSee '],
  [/^[\\@]par\b ?/gm, '\n'],
  [/^[\\@]param(?:\[[\w, ]*\])?\s+(\w+)/gm, '- $1:'],
  [/^[\\@](li|arg)\b/gm, '-'],
  [/<li>/gi, '\n- '],
  [/<(p|br|tr) ?\/?>/gi, '\n\n'],
  [/<\/t[dh]>/gi, ' '],
  [new RegExp(`(?<!\\\\)</?(${htmlTags})(\\s[^<>]*)?>`, 'g'), ''],
  [/\\([\\@&$#<>%".])/g, '$1'],
];

/** Removes comment markers and Doxygen commands. Returns undefined if the comment has no documentation. */
export function readableComment(comment: string | undefined): string | undefined {
  const lines = withoutMarkers(comment ?? '');
  if (/^\s*([\\@]file\b|copyright\b)/im.test(lines)) return undefined;
  const pieces = lines.split(/[\\@](?:end)?(?:code|verbatim)\b(?:\{\.\w+\})?/);
  const blocks = pieces.map((piece, index) =>
    index % 2 === 1 ? piece.replace(/^\n+/, '').trimEnd() : toPlainText(piece),
  );
  const text = blocks.filter((block) => block !== '').join('\n\n');
  return text === '' || notDocumentation.test(text) ? undefined : text;
}

/** Returns name and description pairs from HTML tables with names in the first column and a "Description" column. */
export function readTableDescriptions(comment: string | undefined): [string, string][] {
  const rows = withoutMarkers(comment ?? '')
    .split(/<tr\b[^<>]*>/i)
    .slice(1);
  const [header = [], ...body] = rows.map((row) =>
    row
      .split(/<\/tr>/i)[0]
      .split(/<t[dh]\b[^<>]*>/i)
      .slice(1)
      .map(toPlainText),
  );
  const column = header.findIndex((cell) => /^description$/i.test(cell));
  return body.flatMap((cells) => (cells[column] ? [[cells[0], cells[column]]] : []));
}

function withoutMarkers(comment: string): string {
  return comment
    .slice(0, MAX_COMMENT_LENGTH)
    .split(/\r?\n/)
    .map((line) => line.replace(/^\s*(\/\/[/!]?<?|\/\*[*!]?<?(?!\/)|\*(?!\/)) ?/, '').replace(/\*\/$/, ''))
    .filter((line) => !/^[-=*/_#]{3,}$/.test(line.trim()))
    .join('\n');
}

function toPlainText(text: string): string {
  const unindented = text
    .split('\n')
    .map((line) => line.trim().replace(/\s+/g, ' '))
    .join('\n');
  const labelled = unindented.replace(
    /^[\\@](note|warning|attention|deprecated|todo|since|remarks?|returns?|throws)\b/gm,
    (_, label: string) => `\n${label[0].toUpperCase()}${label.slice(1)}:`,
  );
  const plain = rewrites.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), labelled);
  const paragraphs = decodeHTMLStrict(plain)
    .replace(/\n\s*\n(?=- )/g, '\n')
    .split(/\n\s*\n/);
  return paragraphs
    .map((paragraph) =>
      paragraph
        .trim()
        .replace(/\n(?![-*] |\d+\. )/g, ' ')
        .replace(/ {2,}/g, ' '),
    )
    .filter((paragraph) => paragraph !== '')
    .join('\n\n');
}
