import fs from 'node:fs';
import path from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { tabbedCells } from '../../server/src/base/files/tabbed-cells';
import { CppTypeIndex } from '../../server/src/factory/cpp/cpp-type-index';
import { Registry } from '../../server/src/factory/registry';
import { parseCalls } from '../../server/src/factory/typescript/tags';
import { readScoredFile } from '../../server/src/inputs/babel/scored-file';
import { readBurstFile } from '../../server/src/inputs/babel/word-tables';
import { readDictionary } from '../../server/src/inputs/load/load-dictionary';
import { readParallel } from '../../server/src/inputs/load/load-parallel';
import { readSegments } from '../../server/src/inputs/load/load-text';
import { Reading } from '../../server/src/inputs/reading/reading';
import { readDay } from '../../server/src/inputs/text/dates';
import { readVectors } from '../../server/src/inputs/vectors/vectors-file';
import { readVwRows } from '../../server/src/inputs/vowpal-wabbit/vw-rows';
import { configService } from '../../server/src/languages/config/service';
import { createInfactService } from '../../server/src/languages/infact/editing/service';
import { readRefrModel } from '../../server/src/nbest/files/refr-model-file';
import { readLists } from '../../server/src/nbest/lists/read-lists';
import { dictionarySamples, docxOf, parallelSamples, textSamples, xlsxOfXml } from './format-samples';
import { gardenTypes } from './garden-types';
import { memoryFiles } from './memory-files';
import { encode, encodeSet } from './nbest-files';
import { toolSources } from './tool-sources';

export interface Parser {
  /** Sound input, with a character for each byte. */
  sample: string;
  /** What means something in the format. */
  pieces: string[];
  /** How many damaged samples are tried, if not the usual number. */
  runs?: number;
  /** May write in `folder`. */
  read(bytes: Buffer, folder: string): unknown;
}

const numbers = ['1', '-', '.', 'e', '1e99', '99999999999999999999', 'NaN'];
const wire = [...'\0\x01\x08\x0a\x12\x1a\x22\x25\x7f\x80\xff19', '\xff\xff\xff\xff\x0f'];
const counted = (message: Buffer) => message.length + message.toString('latin1');
const ignore = () => {};
const markup = [...'<>/"&\\|*#=,{}[]-a', '</', '\\v ', '\\lx ', '|||', ...numbers];
const readText = fromFile((file) => readSegments(file, { startDocument: ignore, addSegment: ignore }, new Reading()));
const readNbest = fromFile(async (file) => {
  const most = { maxSets: 9, maxCandidates: 9, setsInBatch: 9, batchesSharingNames: 9 };
  const lists = readLists({ files: [file], weighting: 'reference length', ...most }, { onWarning: ignore });
  while (!(await lists.next()).done);
});

export const parsers: Record<string, Parser> = {
  config: {
    sample: 'dictfile = "$LANG$/d.tsv" # why\nwikisrc=~/a\nwikitrg=b\nminfreq=3\n',
    pieces: [...'=#"\',;/\\~a', '$LANG$', 'minfreq', 'dictfile=', ...numbers],
    read: (bytes) => configService.check(sourceOf(bytes)),
  },
  InFact: {
    sample:
      'import "main.infact";\nPlant[] a = {Rose(name("r"), height = 1.5)}; // why\nb = Border(plants(a), width(2));\n',
    pieces: [...'(){},=;/"\\#a', '//', '/*', 'Rose(', 'a(', 'a=', 'import', ...numbers],
    read(bytes) {
      const workspace = { registry: new Registry(gardenTypes), expectedVariables: [], infactFiles: new Map() };
      return createInfactService({ ...workspace, isScanning: false }).check(sourceOf(bytes));
    },
  },
  'C++': {
    sample: Object.values(toolSources).join(''),
    pieces: [...'(){}<>,;:"\'\\#*=a', '::', '//', '/*', 'R"(', '#define A ', '#if ', 'class ', 'template'],
    read(bytes) {
      const index = new CppTypeIndex();
      index.setFile('/tools.cc', bytes.toString());
      return index.declarations();
    },
  },
  'pipe tags': {
    sample: 'trim, range(0, 10), oneOf("a\\")")',
    pieces: [...'(),"\\[a', ...numbers],
    read: (bytes) => parseCalls(bytes.toString()),
  },
  dates: {
    sample: 'Tue, 31 March 2020 10:00:00',
    pieces: [...'/:,a', 'mon', 'may ', '2020', ...numbers],
    read: (bytes) => readDay(bytes.toString(), ''),
  },
  'tabbed cells': { sample: 'a \t b', pieces: ['a'], read: (bytes) => tabbedCells(bytes.toString()) },
  '.scored': {
    sample: '<casa>\n* [0.5] house home {-, -s}\n[1e-3] {-, -re}do\n',
    pieces: [...'<>[]*{},a', '{-', ...numbers],
    read: fromFile(readScoredFile),
  },
  'VW rows': {
    sample: "+1 0.5 'tag |a:2 x y:3 | 1:0.25\n-1 | 2\n",
    pieces: [..."|:'a", ...numbers],
    read: fromFile((file) => readVwRows(file, ['one'])),
  },
  'word tables': { sample: 'casa\t1.5\t2\t3\t4\t50\n', pieces: ['a', ...numbers], read: fromFile(readBurstFile) },
  vectors: {
    sample: '2 2\na 1 -0.5\nb 2e-1 3\n',
    pieces: ['a', ...numbers],
    read: fromFile((file) => readVectors(file, ['a', 'b'])),
  },
  'JSON Lines': {
    sample: '{"id": 12345678901234567890, "text": "a b", "date": "2020-03-31"}\n',
    pieces: [...'{}[]":,\\', '"id":', 'null', ...numbers],
    read: readText,
  },
  dictionaries: {
    sample: 'word,english,notes\n"casa","house",x\nperro,dog\n',
    pieces: [...'",;.?a', '""', 'english'],
    read: fromFile(readDictionary),
  },
  ...parsersOf(dictionarySamples, fromFile(readDictionary)),
  ...parsersOf(textSamples, readText),
  ...parsersOf(
    parallelSamples,
    fromFile((file) => readParallel([file], new Reading())),
  ),
  // The damage is done inside the archive, because its checksum would refuse any other.
  Excel: {
    sample: '<row r="1"><c r="A1" t="s"><v>0</v></c><c r="C1" t="inlineStr"><is><t>b</t></is></c></row>',
    pieces: markup,
    runs: 30,
    read: (bytes, folder) =>
      fromFile(readDictionary)(Buffer.from(xlsxOfXml({ Words: bytes.toString() }, '<si><t>a</t></si>')), folder),
  },
  Word: {
    sample: '<w:p><w:r><w:t>a</w:t><w:tab/></w:r></w:p>',
    pieces: markup,
    runs: 30,
    read: (bytes, folder) => readText(Buffer.from(docxOf(bytes.toString())), folder),
  },
  'n-best lists': {
    sample: counted(encodeSet({ reference: 'a', candidates: [{ text: 'a', loss: 0, features: [['f', 2], [7]] }] })),
    pieces: wire,
    read: readNbest,
  },
  "Moses's lists": {
    sample: '0 ||| a b ||| LM0= -1 tm: 1 2 g=3 ||| -2\n1 ||| c ||| 4 ||| 0 ||| 0-0\n',
    pieces: [...'|=:', '|||', ...numbers],
    read: readNbest,
  },
  "Kaldi's lists": { sample: 'u-1 a b\nu-2 a\nv-1\n', pieces: ['u', ...numbers], read: readNbest },
  'n-best lists in JSON Lines': {
    sample: '{"id":1,"ref":"a","hyps":[{"text":"a","score":1,"features":{"f":[1]}}]}\n{"id":2,"text":"b"}\n',
    pieces: [...'{}[]",:', 'null', ...numbers],
    read: readNbest,
  },
  "ReFr's models": {
    sample:
      counted(
        encode([
          [7, 'PerceptronModelProtoReader()'],
          [10, 1],
        ]),
      ) +
      counted(
        encode([
          [1, 'f'],
          [4, { float: 2 }],
        ]),
      ),
    pieces: wire,
    read: fromFile(readRefrModel),
  },
};

function parsersOf(samples: Record<string, string>, read: Parser['read']): Record<string, Parser> {
  const parserOf = (text: string): Parser => ({
    sample: Buffer.from(text).toString('latin1'),
    pieces: markup,
    runs: 30,
    read,
  });
  return Object.fromEntries(Object.entries(samples).map(([name, text]) => [name, parserOf(text)]));
}

function fromFile(read: (file: string) => Promise<unknown>): Parser['read'] {
  return (bytes, folder) => {
    const file = path.join(folder, 'input');
    fs.writeFileSync(file, bytes);
    return read(file);
  };
}

function sourceOf(bytes: Buffer) {
  const [file, text] = [path.resolve('/main.infact'), bytes.toString()];
  const document = TextDocument.create('file:///main.infact', '', 1, text);
  return { document, file, workingDirectory: path.resolve('/'), files: memoryFiles(new Map([[file, text]])) };
}
