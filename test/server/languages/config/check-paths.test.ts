import { describe, expect, test } from 'vitest';
import { findLanguages } from '../../../../server/src/languages/config/find-languages';
import { at, check, corpora, listFiles, lists, messages, modelOf } from './fixture';

const both = [...listFiles('es'), ...listFiles('fr')];
const without = (name: string) => both.filter((file) => file !== name);

test('a path must exist, and be of the right kind', () => {
  expect(check(corpora, ['dict.tsv', 'en.txt'])).toEqual(['error missing-path: src.txt']);
  expect(check(corpora, ['dict.tsv/a', 'src.txt/a', 'en.txt'])).toEqual(['error wrong-path-kind: dict.tsv']);
  expect(check(lists, ['dict.es', 'es/wiki', 'burst'])).toEqual([
    'error wrong-path-kind: burst',
    'error wrong-path-kind: wiki',
  ]);
});

test('a missing path names its language, and does not affect other languages', () => {
  const files = without('dict.fr');
  expect(messages(lists, files)).toEqual([`No such file for language "fr": ${at('dict.fr')}`]);
  expect(messages(lists, files, 'fr')).toEqual(messages(lists, files));
  expect(check(lists, files, 'es')).toEqual([]);
});

test('a path that all languages share is reported once', () => {
  expect(check(lists.replace('=burst', '=gone'), both)).toEqual(['error missing-path: gone']);
});

test('folders must hold the files that training reads', () => {
  expect(check(lists, without('fr/wiki/edit.scored'))).toEqual(['error incomplete-folder: wiki']);
  expect(messages(lists, without('burst/burst.es.en'))).toEqual([`${at('burst')} lacks burst.es.en.`]);
});

test('byfreq bins the four lists of crawlsdir, and no others', () => {
  const text = `${lists}crawlsdir=crawls\nfrcrawlswords=wiki/srcinduct.list\nbyfreq=true
useprefix=true\nwikipredir=wiki\ncrawlspredir=wiki`;
  const bins = ['context', 'time', 'edit', 'aggmrr'].flatMap((list) =>
    [...'0123456789'].map((bin) => `es/crawls/${list}.${bin}.scored`),
  );
  expect(check(text, [...listFiles('es'), ...bins])).toEqual([]);
  expect(messages(text, [...listFiles('es'), ...bins.slice(0, -1)])).toEqual([
    `${at('es/crawls')} lacks aggmrr.9.scored.`,
  ]);
});

test('paths inside a missing folder are not reported again', () => {
  expect(check(`${lists}inputDataDirectory=gone`, both)).toEqual(['error missing-path: gone']);
  expect(
    messages(
      lists,
      both.filter((file) => !file.startsWith('fr/')),
      'fr',
    ),
  ).toEqual([`No such folder for language "fr": ${at('fr')}`]);
});

test('a path that exists for no language is reported as no-language', () => {
  expect(check(corpora.replace('src.txt', '$LANG$/src.txt'))).toEqual(['error no-language: $LANG$/src.txt']);
});

describe('languages on disk', () => {
  const languages = (text: string, files: string[]) => findLanguages(modelOf(text, files));

  test('are the folders that hold lists, however many dictionaries there are', () => {
    expect(languages(lists, [...both, 'dict.de', 'runs/es/run.json'])).toEqual(['es', 'fr']);
  });

  test('come from the dictionaries where nothing else finds one', () => {
    expect(languages('dictfile=dict.$LANG$', ['dict.zh-TW', 'dict.es', 'dict.es.bak'])).toEqual(['es', 'zh-TW']);
  });

  test('leave out the English corpus in the same folder as the foreign corpora', () => {
    expect(languages('wikisrc=$LANG$.txt\nwikitrg=en.txt', ['es.txt', 'en.txt'])).toEqual(['es']);
  });

  test('are the same at each $LANG$ of a path', () => {
    expect(languages('wikisrc=$LANG$-$LANG$/$LANG$', ['es-es/es', 'fr-de/fr', 'it-it/es'])).toEqual(['es']);
  });

  test('are none if no path depends on the language', () => {
    expect(languages(corpora, both)).toEqual([]);
  });
});
