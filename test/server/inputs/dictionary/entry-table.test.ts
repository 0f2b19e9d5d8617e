import { expect, test } from 'vitest';
import { EntryTable } from '../../../../server/src/inputs/dictionary/entry-table';
import type { Entry } from '../../../../server/src/inputs/reading/entry';

const entries: Entry[] = [
  {
    headword: 'tepi',
    line: 3,
    senses: [
      {
        glosses: [
          ['fr', 'feuille'],
          ['fr', 'page'],
          ['fr', 'lame'],
          ['en', 'leaf'],
        ],
        definitions: [],
        partOfSpeech: 'n',
      },
      { glosses: [], definitions: [['en', 'to turn a page']], partOfSpeech: 'v' },
    ],
  },
  { headword: 'ku', line: 9, senses: [] },
  { headword: 'ñaru', line: 12, senses: [{ glosses: [['es', 'piedra']], definitions: [] }] },
];

test('entries come back whole, with their parts of speech', () => {
  const table = new EntryTable(entries);
  expect([...table]).toEqual(entries);
  expect([table.size, table.senseCount]).toEqual([3, 3]);
});

test('languages are ordered by their senses, not by their glosses', () => {
  expect(new EntryTable(entries).languages()).toEqual(['en', 'fr', 'es']);
});
