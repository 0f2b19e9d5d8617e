import { strToU8, zipSync } from 'fflate';

export function zipOf(files: Record<string, string | Uint8Array>): Uint8Array {
  const entries = Object.entries(files).map(([name, data]) => [name, typeof data === 'string' ? strToU8(data) : data]);
  return zipSync(Object.fromEntries(entries));
}

export const escapeXml = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A workbook. Each sheet is the XML of its rows. A name that starts with `_` makes a hidden sheet. */
export function xlsxOfXml(sheets: Record<string, string>, sharedStrings = ''): Uint8Array {
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, i) => `<sheet name="${name}" r:id="r${i}"${name[0] === '_' ? ' state="hidden"' : ''}/>`,
  );
  const links = names.map((_, i) => `<Relationship Id="r${i}" Type="x/worksheet" Target="worksheets/${i}.xml"/>`);
  return zipOf({
    'xl/workbook.xml': `<workbook><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}<Relationship Id="s" Type="x/sharedStrings" Target="/xl/strings.xml"/></Relationships>`,
    'xl/strings.xml': `<sst>${sharedStrings}</sst>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/${i}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  });
}

/** A workbook as Excel writes it: with shared strings, and without its empty cells. */
export function xlsxOf(sheets: Record<string, string[][]>): Uint8Array {
  const strings: string[] = [];
  const letters = (column: number): string =>
    (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
  const rowOf = (cells: string[], row: number) =>
    `<row r="${row + 1}">${cells.map((cell, column) => cell && `<c r="${letters(column)}${row + 1}" t="s"><v>${strings.push(cell) - 1}</v></c>`).join('')}</row>`;
  const xml = Object.fromEntries(Object.entries(sheets).map(([name, rows]) => [name, rows.map(rowOf).join('')]));
  return xlsxOfXml(xml, strings.map((text) => `<si><t>${escapeXml(text)}</t></si>`).join(''));
}

export const docxOf = (body: string) =>
  zipOf({ 'word/document.xml': `<w:document><w:body>${body}</w:body></w:document>` });

export const liftForm = (lang: string, text: string, tag = 'form') =>
  `<${tag} lang="${lang}"><text>${text}</text></${tag}>`;
export const liftEntry = (word: string, gloss: string) =>
  `<entry><lexical-unit>${liftForm('qaa', word)}</lexical-unit><sense>${liftForm('en', gloss, 'gloss')}</sense></entry>\n`;
export const liftOf = (entries: string) => `<?xml version="1.0"?>\n<lift version="0.13">\n${entries}</lift>\n`;
export const teiOf = (entries: string) => `<TEI>\n<text><body>${entries}</body></text>\n</TEI>\n`;

export const conlluRow = (id: number | string, form: string, misc = '_') =>
  `${id}\t${form}\tlemma\tX\t_\t_\t0\tdep\t_\t${misc}\n`;

export function tmxOf(...units: Record<string, string>[]): string {
  const variants = (unit: Record<string, string>) =>
    Object.entries(unit).map(([tag, text]) => `<tuv xml:lang="${tag}"><seg>${text}</seg></tuv>`);
  return `<tmx version="1.4">\n<body>${units.map((unit) => `<tu>${variants(unit).join('')}</tu>\n`).join('')}</body></tmx>\n`;
}

export const flexItem = (type: string, lang: string, text: string) =>
  `<item type="${type}" lang="${lang}">${text}</item>`;
export const flextextOf = (...phrases: string[]) =>
  `<document>\n<interlinear-text><paragraphs><paragraph><phrases>${phrases.map((phrase) => `<phrase>${phrase}</phrase>\n`).join('')}</phrases></paragraph></paragraphs></interlinear-text></document>\n`;

/** Each tier has its annotations as `[from, to, text]`, in seconds, or as `[id of the parent, text]`. Ids are `tier.index`. */
export function eafOf(tiers: Record<string, ([number, number, string] | [string, string])[]>): string {
  const seconds = new Set(
    Object.values(tiers)
      .flat(2)
      .filter((part) => typeof part === 'number'),
  );
  const slots = [...seconds].map((time) => `<TIME_SLOT TIME_SLOT_ID="t${time}" TIME_VALUE="${time * 1000}"/>`);
  const written = Object.entries(tiers).map(([tier, annotations]) => {
    const inner = annotations.map((parts, i) => {
      const [tag, link] =
        parts.length === 3
          ? ['ALIGNABLE_ANNOTATION', `TIME_SLOT_REF1="t${parts[0]}" TIME_SLOT_REF2="t${parts[1]}"`]
          : ['REF_ANNOTATION', `ANNOTATION_REF="${parts[0]}"`];
      return `<ANNOTATION><${tag} ANNOTATION_ID="${tier}.${i}" ${link}><ANNOTATION_VALUE>${parts.at(-1)}</ANNOTATION_VALUE></${tag}></ANNOTATION>\n`;
    });
    return `<TIER TIER_ID="${tier}">${inner.join('')}</TIER>\n`;
  });
  return `<ANNOTATION_DOCUMENT>\n<TIME_ORDER>${slots.join('')}</TIME_ORDER>\n${written.join('')}</ANNOTATION_DOCUMENT>\n`;
}

export const jsonLines = (...records: unknown[]) => records.map((record) => `${JSON.stringify(record)}\n`).join('');

/** A small file in each format of text, by the format's name. Each says that `ñaru` is `stone` and `tepi` is `leaf`. */
export const dictionarySamples = {
  table: 'Word,Gloss\nñaru,"stone\n"\ntepi,leaf\n',
  LIFT: liftOf(liftEntry('ñaru', 'stone') + liftEntry('tepi', 'leaf')),
  'Toolbox (MDF)': '\\lx ñaru\n\\ps n\n\\ge stone\n\n\\lx tepi\n\\de\nleaf\n',
  TEI: teiOf(
    '<entry><form><orth>ñaru</orth></form><sense><cit type="trans"><quote>stone</quote></cit></sense></entry>\n<entry><form><orth>tepi</orth></form><sense><def>leaf</def></sense></entry>',
  ),
  kaikki: jsonLines(
    { word: 'ñaru', senses: [{ glosses: ['stone'] }] },
    { word: 'tepi', senses: [{ glosses: ['leaf'] }] },
  ),
  CLDF: 'ID,Language_ID,Parameter_ID,Form\n1,qaa,stone,ñaru\n2,qaa,leaf,tepi\n',
};

/** Each has the segments `Ñaru tepi.` and `Olu wen.` */
export const textSamples = {
  'plain text': 'Ñaru tepi.\nOlu wen.\n',
  USFM: '\\id RUT draft\n\\c 1\n\\p\n\\v 1 Ñaru\n\\w tepi|lemma="tep"\\w*.\\f + \\ft note\\f*\n\\v 2 Olu wen.\n',
  USX: '<usx version="3.0">\n<book code="RUT">draft</book><chapter number="1"/>\n<para style="p"><verse number="1"/>Ñaru\ntepi.<verse number="2"/>Olu wen.</para></usx>\n',
  HTML: '<!DOCTYPE html>\n<p>Ñaru\nte<b>pi</b>.<p>Olu&#32;wen.<script>let x</script>\n',
  WikiExtractor: '<doc id="7" url="u" title="t">\nÑaru tepi.\n\nOlu wen.\n</doc>\n',
  JSON: '[\n{"text": "Ñaru tepi."},\n{"text": "Olu wen."}\n]\n',
};

/** The same segments, translated as `The stone.` and `It is here.` */
export const parallelSamples = {
  'two columns': 'Ñaru tepi.\tThe stone.\nOlu wen.\tIt is here.\n',
  'text ||| translation': 'Ñaru tepi. ||| The stone.\nOlu wen. ||| It is here.\n',
  TMX: tmxOf({ en: 'The stone.', qaa: 'Ñaru tepi.' }, { en: 'It is here.', qaa: 'Olu wen.' }),
  'Hugging Face translation': jsonLines(
    { translation: { en: 'The stone.', qaa: 'Ñaru tepi.' } },
    { translation: { en: 'It is here.', qaa: 'Olu wen.' } },
  ),
  'CoNLL-U': `# text_en = The stone.\n${conlluRow(1, 'Ñaru')}${conlluRow(2, 'tepi', 'SpaceAfter=No')}${conlluRow(3, '.')}\n# text_en = It is here.\n${conlluRow(1, 'Olu')}${conlluRow(2, 'wen.')}\n`,
  'FLEx interlinear text': flextextOf(
    flexItem('txt', 'qaa', 'Ñaru tepi.') + flexItem('gls', 'en', 'The stone.'),
    flexItem('txt', 'qaa', 'Olu wen.') + flexItem('gls', 'en', 'It is here.'),
  ),
  ELAN: eafOf({
    tx: [
      [0, 1, 'Ñaru tepi.'],
      [1, 2, 'Olu wen.'],
    ],
    ft: [
      ['tx.0', 'The stone.'],
      ['tx.1', 'It is here.'],
    ],
  }),
};
