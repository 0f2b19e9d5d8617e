import path from 'node:path';
import json from 'vscode-json-languageservice';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Registry } from '../../server/src/factory/registry';
import { createInfactService } from '../../server/src/languages/infact/editing/service';
import { gardenTypes } from '../support/garden-types';
import { memoryFiles } from '../support/memory-files';
import { bestOf, reportFigure, reportRatio } from './measure';

const workspace = {
  registry: new Registry(gardenTypes),
  expectedVariables: [],
  infactFiles: new Map(),
  isScanning: false,
};

function sourceOf(text: string) {
  const document = TextDocument.create('file:///main.infact', 'infact', 1, text);
  return {
    document,
    file: path.resolve('/main.infact'),
    workingDirectory: path.resolve('/'),
    files: memoryFiles(new Map()),
  };
}

/** The same data as InFact and as JSON. */
function statement(n: number): [infact: string, json: string] {
  switch (n % 4) {
    case 0:
      return [`int size${n} = ${n};`, `"size${n}": ${n}`];
    case 1:
      return [
        `rose${n} = Rose(name("Rose ${n}"), height(1.5), soil(Loam(ph(6.5))));`,
        `"rose${n}": {"name": "Rose ${n}", "height": 1.5, "soil": {"ph": 6.5}}`,
      ];
    case 2:
      return [
        `Plant fern${n} = Fern(fronds({1, 2, 3}), hardy = true);`,
        `"fern${n}": {"fronds": [1, 2, 3], "hardy": true}`,
      ];
    default:
      return [
        `bed${n} = Border(plants({rose${n - 2}, fern${n - 1}}), width(size${n - 3}));`,
        `"bed${n}": {"plants": ["rose${n - 2}", "fern${n - 1}"], "width": "size${n - 3}"}`,
      ];
  }
}

const programOf = (count: number) => Array.from({ length: count }, (_, n) => statement(n)[0]).join('\n');

/** A JSON object of about `length` characters, to within one property. */
function jsonOfLength(length: number): string {
  const properties: string[] = [];
  for (let total = 0; total < length; total += properties[properties.length - 1].length + 2)
    properties.push(statement(properties.length)[1]);
  return `{${properties.join(',\n')}}`;
}

const objectOf = (properties: object, required: string[] = []) => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});
const schema = {
  additionalProperties: false,
  patternProperties: {
    '^size': { type: 'integer' },
    '^rose': objectOf(
      {
        name: { type: 'string' },
        height: { type: 'number' },
        soil: objectOf({ ph: { type: 'number', minimum: 0, maximum: 14 } }),
      },
      ['name'],
    ),
    '^fern': objectOf({
      fronds: { type: 'array', items: { type: 'integer', minimum: 1 } },
      hardy: { type: 'boolean' },
    }),
    '^bed': objectOf({ plants: { type: 'array', items: { type: 'string' } }, width: { type: 'string' } }, [
      'plants',
      'width',
    ]),
  },
};

function timeCheck(count: number, runs: number): Promise<number> {
  const source = sourceOf(programOf(count));
  return bestOf(runs, () => {
    // Create a new service each time, because a service caches the parse.
    if (createInfactService(workspace).check(source).length > 0) throw new Error('The program has findings.');
  });
}

const jsonService = json.getLanguageService({});
const jsonDocument = TextDocument.create('file:///main.json', 'json', 1, jsonOfLength(programOf(10_000).length));
const jsonSeconds = await bestOf(15, async () => {
  const problems = await jsonService.doValidation(
    jsonDocument,
    jsonService.parseJSONDocument(jsonDocument),
    {},
    schema,
  );
  if (problems.length > 0) throw new Error('The JSON has findings.');
});
const seconds = await timeCheck(10_000, 15);
reportRatio(
  'parse and check 10,000 statements',
  seconds,
  { name: 'vscode-json-languageservice', seconds: jsonSeconds },
  1,
);

const service = createInfactService(workspace);
const lines = programOf(999);
const times: number[] = [];
for (let keystroke = 0; keystroke < 200; keystroke++) {
  const source = sourceOf(`${lines}\nlast = Border(width(${keystroke}), plants({`);
  times.push(
    await bestOf(1, () => {
      if (service.complete(source, source.document.getText().length).length < 500)
        throw new Error('Variables are missing.');
    }),
  );
}
times.sort((left, right) => left - right);
reportFigure('completion after an edit to 1,000 lines, median', 1000 * times[100], 'ms', 10);
reportFigure('completion after an edit to 1,000 lines, 95th percentile', 1000 * times[190], 'ms');

// Between 10,000 and 40,000 statements the data outgrows V8's young generation, so start at 40,000. A ratio of 4 is
// linear, and 16 is quadratic.
const larger = { name: '40,000 statements', seconds: await timeCheck(40_000, 5) };
reportRatio('parse and check 160,000 statements', await timeCheck(160_000, 3), larger, 6);
