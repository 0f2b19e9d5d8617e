import { describe, expect, test } from 'vitest';
import { refusal } from '../../../support/input-files';
import { checkProblems, project, thing, valueOf } from './fixture';

const stemmers = `${thing}
  export interface Stemmer { stem(word: string): string }
  /** @provider */ export const porter = (): Stemmer => ({ stem: () => 'porter' });
  /** @provider @qualifier crude */ export class Chopper implements Stemmer { stem() { return 'chopper'; } }\n`;
const use = (parameters: string, value: string) =>
  `\n/** @factory Thing */ export const Use = (${parameters}) => ({ value: ${value} });`;

describe('a parameter is injected by its type', () => {
  test('through interfaces and inheritance', async () => {
    const code = `${thing}interface Named { name: string; legs: number }
      abstract class Animal implements Named { name = 'animal'; legs = 4; }
      /** @provider */ export class Cat extends Animal { name = 'cat'; }
      /** @provider */ export class Table { name = 'table'; legs = 4; }`;
    expect(await valueOf(code + use('a: Named, b: Animal', '[a.name, b.name]'), 'Use()')).toEqual(['cat', 'cat']);
  });

  test('through generics', async () => {
    const code = `${thing}interface Box<T> { item: T }
      /** @provider */ export const numbers = (): Box<number> => ({ item: 1 });
      /** @provider */ export const texts: Box<string> = { item: 'a' };`;
    expect(await valueOf(code + use('a: Box<string>, b: Box<number>', '[a.item, b.item]'), 'Use()')).toEqual(['a', 1]);
  });

  test('from the built-in services', async () => {
    const { run, notes } = await project(thing + use('l: Language, log: Logger', '(log.warn(l.code), 1)'), 'Use()');
    await run('es');
    expect(notes).toEqual(['warning: es']);
  });

  test('once an async provider is done, in the order of the dependencies', async () => {
    const code = `${thing}class Model1 { size = 0 } class Index { size = 0 }
      /** @provider */ export const index = (model: Model1): Index => ({ size: model.size + 1 });
      /** @provider */ export async function model(): Promise<Model1> { await new Promise((done) => setTimeout(done, 5)); return { size: 1 }; }`;
    expect(await valueOf(code + use('i: Index', 'i.size'), 'Use()')).toBe(2);
  });

  test('from other files and installed packages', async () => {
    const files = {
      'a.factory.ts': `import type { Stemmer } from 'stems'; import type { Tagger } from './lib/tagger.js';
        ${thing}${use('s: Stemmer, t: Tagger, r: RegExp', '[s.stem("a"), t.tag, r.source]')}`,
      'more/b.factory.ts': `export * from '../lib/pattern';`,
      'lib/pattern.ts': '/** @provider */ export const pattern = /x/;',
      'lib/tagger.ts': '/** @provider */ export class Tagger { tag = "noun"; }',
      'node_modules/stems/package.json': '{"name": "stems", "main": "index.js"}',
      'node_modules/stems/index.js': 'exports.stemmer = () => ({ stem: (word) => word + "-" });',
      'node_modules/stems/index.d.ts':
        'export interface Stemmer { stem(word: string): string }\n/** @provider */\nexport declare function stemmer(): Stemmer;',
    };
    expect(await valueOf(files, 'Use()')).toEqual(['a-', 'noun', 'x']);
  });

  test('unless the spec gives it', async () => {
    const code = `${stemmers}/** @factory Stemmer */ export const Given = (): Stemmer => ({ stem: () => 'given' });
      ${use('porter: Stemmer', 'porter.stem("")')}`;
    expect([await valueOf(code, 'Use()'), await valueOf(code, 'Use(porter(Given()))')]).toEqual(['porter', 'given']);
  });

  test('but a number only by its name', async () => {
    const code = `${thing}/** @provider */ export const width = () => 7 as number;${use('width = 1, depth = 2', '[width, depth]')}`;
    expect(await valueOf(code, 'Use()')).toEqual([7, 2]);
  });
});

describe('among several providers', () => {
  test.each([
    ['porter: Stemmer', 'porter'],
    ['chopper: Stemmer', 'chopper'],
    ['crude: Stemmer', 'chopper'],
    ['/** @qualifier crude */ porter: Stemmer', 'chopper'],
  ])('%s picks one', async (parameter, expected) => {
    const name = /(\w+):/.exec(parameter)![1];
    expect(await valueOf(stemmers + use(parameter, `${name}.stem('')`), 'Use()')).toBe(expected);
  });

  test('a list takes all', async () => {
    expect(await valueOf(stemmers + use('all: Stemmer[]', 'all.map((s) => s.stem(""))'), 'Use()')).toEqual([
      'porter',
      'chopper',
    ]);
  });
});

describe('before anything runs', () => {
  test('a missing dependency is reported, unless there is a default', () => {
    checkProblems(thing + use('when: Date, then?: Date, now = new Date()', '1'), ['missing-dependency', 'when']);
    checkProblems(stemmers + use('/** @qualifier snowball */ s: Stemmer', '1'), ['missing-dependency', 's']);
  });

  test('an ambiguous dependency is reported', () =>
    checkProblems(stemmers + use('s: Stemmer', '1'), ['ambiguous-dependency', 's']));

  test('each step of a cycle is reported', () => {
    const code = `/** @provider */ export class A { constructor(log: Logger, b: B) {} }
      /** @provider */ export class B { constructor(a: A) {} }
      /** @provider */ export class Self { constructor(self: Self) {} }`;
    checkProblems(code, ['cyclic-dependency', 'b'], ['cyclic-dependency', 'a'], ['cyclic-dependency', 'self']);
  });

  test('a dependency that does not exist yet, or has a shorter lifetime, is reported', () => {
    checkProblems(
      '/** @provider @context global */ export class G { constructor(log: Logger, seed: SeedDictionary) {} }',
      ['wrong-context', 'seed'],
    );
    const code = `/** @provider */ export class Words { constructor(counts: CorpusCounts) {} }
      /** @factory Tokenizer */ export class T { constructor(words: Words) {} tokenize() { return ['a']; } }`;
    checkProblems(code, ['wrong-context', 'words']);
  });
});

describe('a lazy reference', () => {
  const cycle = (body = '', scope = 'singleton') => `${thing}
    /** @provider */ export class Hen { constructor(public egg: Lazy<Egg>) { ${body} } }
    /** @provider @scope ${scope} */ export class Egg { constructor(public hen: Hen) {} }
    ${use('hen: Hen', 'hen')}`;

  test('breaks a cycle', async () => {
    const hen: { egg(): { hen: unknown } } = await valueOf(cycle(), 'Use()');
    expect(hen.egg().hen).toBe(hen);
  });

  test('cannot be called while objects are built', async () => {
    expect(await refusal(valueOf(cycle('egg();'), 'Use()'))).toMatchObject({ code: 'unavailable-dependency', line: 3 });
  });

  test('to a prototype does not break a cycle', () => {
    checkProblems(cycle('', 'prototype'), ['cyclic-dependency', 'egg'], ['cyclic-dependency', 'hen']);
  });
});

describe('a replaced provider', () => {
  const code = `${stemmers}
    /** @provider */ export class Shared {}
    /** @provider */ export class Index { constructor(public porter: Stemmer, public shared: Shared) {} }
    /** @provider */ export const loud = (porter: Stemmer): Stemmer => ({ stem: (word) => porter.stem(word) + '!' });
    /** @factory Thing */ export const Plain = (index: Index) => ({ value: index });
    /** @factory Thing @replace porter with loud */ export const Loud = (index: Index) => ({ value: index });
    /** @factory Thing */ export const All = (things: Thing[]) => ({ value: things.map((each) => each.value) });`;

  test('applies to one object and its dependencies, and other singletons stay shared', async () => {
    const spec = 'All(things({Plain(), Loud(), Plain()}))';
    const indices: { porter: { stem(): string }; shared: object }[] = await valueOf(code, spec);
    expect(indices.map(({ porter }) => porter.stem())).toEqual(['porter', 'porter!', 'porter']);
    expect(indices[2]).toBe(indices[0]);
    expect(indices[1].shared).toBe(indices[0].shared);
  });

  test.each(['porter with nothing', 'porter with Shared', 'porter'])('cannot be "%s"', (text) => {
    checkProblems(code.replace('porter with loud', text), ['bad-tag', `@replace ${text}`]);
  });
});
