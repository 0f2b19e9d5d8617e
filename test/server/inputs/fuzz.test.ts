import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../server/src/base/input-error';
import { languageLimits } from '../../../server/src/languages/limits';
import { parsers, type Parser } from '../../support/parsers';
import { scratchFolder } from '../../support/scratch';

/** The parser gives a result, or refuses briefly and with a place. */
async function expectNoFault({ read }: Parser, text: string, folder: string) {
  try {
    await read(Buffer.from(text, 'latin1'), folder);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.problems[0].file).toContain(folder);
    expect(error.problems[0].message.length).toBeLessThanOrEqual(languageLimits.messageLength);
  }
}

describe.each(Object.entries(parsers))('%s', (_, parser) => {
  test('the sample is read, and no damage to it gives anything but an input error', async () => {
    const folder = scratchFolder();
    await parser.read(Buffer.from(parser.sample, 'latin1'), folder);
    const piece = fc.constantFrom(...parser.pieces, ...' \t\n\r\0\xff', '');
    const change = fc.tuple(fc.nat(parser.sample.length), fc.nat(3), piece, fc.constantFrom(1, 1, 2, 300));
    const property = fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 4 }), (changes) => {
      const damaged = changes.reduce(
        (text, [at, length, insert, times]) => text.slice(0, at) + insert.repeat(times) + text.slice(at + length),
        parser.sample,
      );
      return expectNoFault(parser, damaged, folder);
    });
    await fc.assert(property, { seed: 9, numRuns: parser.runs ?? 80 });
  });
});

// In quadratic time each of these would outlast the test's time-out, or else it once overflowed the stack.
test.each([
  ['word tables', 'a long number', `a ${'1'.repeat(1e6)}x 2 3 4 5`],
  ['.scored', 'many classes in a header', `<${'{-}'.repeat(1e5)} x>`],
  ['tabbed cells', 'many spaces', `a${' '.repeat(1e6)}b`],
  ['JSON Lines', 'a deep date', `{"id": 1, "text": "", "date": ${'['.repeat(1e5)}${']'.repeat(1e5)}}`],
  ['dictionaries', 'many quotes', `a,"${'""'.repeat(4e6)}`],
  ['table', 'many glosses of one word', Array.from({ length: 5e4 }, (_, n) => `a\tb${n}\n`).join('')],
  ['CoNLL-U', 'a long sentence', '1\tabcdefghij\t_\t_\t_\t_\t_\t_\t_\t_\n'.repeat(1e5)],
  ['HTML', 'tags that are not closed', '<div>'.repeat(1e6)],
  ['USFM', 'many bars', `\\id RUT\n\\v 1 ${'| '.repeat(2e5)}|${'a'.repeat(5e5)}`],
  ['config', 'a deep path', `dictfile=${'a/'.repeat(4e5)}`],
  ['InFact', 'a long name', `${'a'.repeat(11e6)}\xe8\xaa\x9e = 1;`],
  ['InFact', 'a long number', `a = ${'1e'.repeat(5e5)};`],
  ['InFact', 'escaped quotes', '\\"\n'.repeat(2e5)],
  ['InFact', 'specs that are not closed', 'a(;'.repeat(5e4)],
  ['InFact', 'many members', `x = 1; y = A(${Array.from({ length: 1e5 }, (_, n) => `m${n}(x)`).join()});`],
])('%s: %s', (name, _, text) => expectNoFault(parsers[name], text, scratchFolder()));
