import { SourceMap, type SourceMapPayload } from 'node:module';
import { Session } from 'node:inspector';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { debugUserCode } from '../../../../server/src/factory/injection/user-code';
import { declaredFeatures } from '../../../../server/src/project/declared-features';
import { project, read, thing } from './fixture';

test('under a debugger, a file has its source map, and an error still has its line', async () => {
  const source = `${thing}/** @factory Thing */
export class Broken {
  value = 1;
  constructor() { throw new Error('no'); }
}`;
  const { folder, run } = await project(source, 'Broken()');
  const session = new Session();
  onTestFinished(() => session.disconnect());
  const maps: string[] = [];
  session.on('Debugger.scriptParsed', ({ params }) => {
    if (params.url.includes('a.factory.ts')) maps.push(params.sourceMapURL ?? '');
  });
  debugUserCode(() => {
    session.connect();
    session.post('Debugger.enable');
  });

  const file = path.join(folder, 'a.factory.ts');
  await expect(run()).rejects.toMatchObject({ problems: [{ file, line: 5, column: 25 }] });
  const map = JSON.parse(Buffer.from(maps[0].split(',')[1], 'base64').toString()) as SourceMapPayload;
  expect(map.sources).toEqual([pathToFileURL(file).href]);
  // The function's head is put on the first line, so that line must map to nothing.
  expect(new SourceMap(map).findEntry(0, 0)).toEqual({});
});

test('features are listed with their members, scoring methods and files, also if they are re-exported', () => {
  const catalog = read({
    'a.factory.ts': `export { Batch } from './batch';\n${thing}/** @factory Thing */\nexport class Other { value = 1; }`,
    'b.factory.ts': `/** @factory Feature */
export class Plain {
  constructor(ending: string, power = 1.0) {}
  score() { return 1; }
}`,
    'batch.ts': '/** @factory Feature */\nexport class Batch {\n  scoreBatch() { return [1]; }\n}',
  });
  const features = declaredFeatures(catalog).map(({ name, file, line, members, scoring, files }) => [
    `${name} ${path.basename(file)}:${line}, scoring on ${scoring?.line}`,
    members,
    files.map((each) => path.basename(each)).sort(),
  ]);
  const members = [
    { name: 'ending', required: true },
    { name: 'power', required: false },
  ];
  expect(features).toEqual([
    ['Plain b.factory.ts:2, scoring on 4', members, ['b.factory.ts', 'batch.ts']],
    ['Batch batch.ts:2, scoring on 3', [], ['a.factory.ts', 'batch.ts']],
  ]);
});
