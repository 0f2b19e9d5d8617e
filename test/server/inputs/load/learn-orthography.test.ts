import { expect, test } from 'vitest';
import { readDictionaryWithText } from '../../../../server/src/inputs/load/learn-orthography';
import { Reading } from '../../../../server/src/inputs/reading/reading';
import { pathOfInput } from '../../../support/reading';

async function read(dictionary: string, text: string) {
  const reading = new Reading();
  const loaded = await readDictionaryWithText(pathOfInput(dictionary), { texts: [pathOfInput(text)] }, reading);
  return { pairs: [...loaded.dictionary.pairs()], messages: reading.notes.map(({ message }) => message) };
}

test('a note on question marks says that the words are kept', async () => {
  expect((await read('ma?\twater\nolu?\tleaf\n', 'ma olu')).messages).toEqual([
    'Removed the question mark from 2 words, such as "ma?", read as "ma".',
  ]);
});

test('a note on one learned letter names it, in the singular', async () => {
  expect((await read("ma'a\twater\no'lu\tleaf\nte'pi\tsun\n", "ma'a o'lu te'pi")).messages).toEqual([
    expect.stringContaining('spelled with the apostrophe, so it is read as a letter.'),
  ]);
});

test('an English first column holds the glosses, unless the text is English', async () => {
  const dictionary = 'water\tmaji\nfire\tmoto\nmoon\tmwezi\ntree\tmti\n';
  expect((await read(dictionary, 'maji na moto')).pairs[0]).toEqual(['maji', 'water']);
  expect((await read(dictionary, 'the water and the fire')).pairs[0]).toEqual(['water', 'maji']);
});
