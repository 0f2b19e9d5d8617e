import { expect, test } from 'vitest';
import { disposeOpenContexts } from '../../../../server/src/factory/injection/context';
import { createLanguageContext } from '../../../../server/src/induction/authoring/services';
import { refusal } from '../../../support/input-files';
import { project, thing, valueOf } from './fixture';

const counted = (tags: string) => `${thing}let made = 0;
  /** @provider ${tags} */ export class Part { id = ++made; }
  /** @factory Thing */ export const Use = (a: Part, b: Part) => ({ value: [a.id, b.id] });`;

test('a singleton is shared, and a prototype is not', async () => {
  expect(await valueOf(counted(''), 'Use()')).toEqual([1, 1]);
  expect(await valueOf(counted('@scope prototype'), 'Use()')).toEqual([1, 2]);
});

test.each([
  ['', [2, 2]],
  ['@context global', [1, 1]],
])("with '%s', a second language gets %j", async (tags, expected) => {
  const { run } = await project(counted(tags), 'Use()');
  await run('es');
  expect(await run('fr')).toEqual(expected);
});

const hooked = (body = '') => `${thing}
  class Hooked {
    constructor(private log: Logger) {}
    /** @init */ async open() { await null; this.log.info('open ' + this.constructor.name); }
    /** @dispose */ async close() { await null; this.log.info('close ' + this.constructor.name); }
  }
  /** @provider @context global */ export class Pool extends Hooked {}
  /** @provider */ export class Index extends Hooked { constructor(log: Logger, pool: Pool) { super(log); } }
  /** @factory Thing */ export class Use extends Hooked {
    value = 1;
    constructor(log: Logger, index: Index) { super(log); ${body} }
  }`;
const everything = ['open Pool', 'open Index', 'open Use', 'close Use', 'close Index', 'close Pool'];

test('init hooks run in dependency order, and dispose hooks in reverse', async () => {
  const { run, notes, global } = await project(hooked(), 'Use()');
  await run();
  expect(notes).toEqual(everything.slice(0, -1));
  await global.dispose();
  expect(notes).toEqual(everything);
});

test("a class's hooks run even if a function returns it as an interface", async () => {
  const code = `${hooked()}
    /** @factory Thing */ export const Hidden = (log: Logger, index: Index): Thing => new Use(log, index);`;
  const { run, notes } = await project(code, 'Hidden()');
  await run();
  expect(notes).toEqual(everything.slice(0, -1));
});

test('a failure names the line, and disposes of what was built', async () => {
  const { run, notes, global } = await project(hooked('throw new RangeError("no");'), 'Use()');
  const problem = await refusal(global.runAndDispose(run));
  expect(problem).toMatchObject({ line: 12, message: 'Use could not be built. RangeError: no' });
  expect(notes).toEqual(['open Pool', 'open Index', 'close Index', 'close Pool']);
});

test('a process that is stopped disposes of everything, once', async () => {
  await disposeOpenContexts();
  const { construct, notes, global } = await project(hooked(), 'Use()');
  const context = createLanguageContext('xx', global);
  await construct(context);
  await Promise.all([disposeOpenContexts(), context.dispose()]);
  expect(notes).toEqual(everything);
});

test('a hook that fails does not keep the others from running', async () => {
  const { run, notes } = await project(hooked('this.close = () => { throw new Error("stuck"); };'), 'Use()');
  expect((await refusal(run())).message).toBe('Use could not be disposed of. Error: stuck');
  expect(notes.at(-1)).toBe('close Index');
});

test('a package that is not installed is named, at its import', async () => {
  const code = `${thing}import { stem } from 'not-installed';\n/** @factory Thing */ export const Use = () => ({ value: stem });`;
  expect(await refusal(valueOf(code, 'Use()'))).toMatchObject({
    line: 2,
    message: "Use could not be loaded. Error: Cannot find module 'not-installed'",
  });
});
