import { PbfWriter } from 'pbf';
import { expect, test } from 'vitest';
import { CellScanner } from '../../../server/src/base/kernels/cell-scanner';
import { writeFeature, type WrittenFeature } from '../../../server/src/nbest/files/feature-message';

test('names keep their ids while the table grows', () => {
  const scanner = new CellScanner();
  const names = ['', 'a', 'a\0', ...Array.from({ length: 20_000 }, (_, i) => `${'é'.repeat(i % 13)}${i}`)];
  const ids = () => names.map((name) => scanner.internBytes(Buffer.from(name)));
  expect(ids()).toEqual([...names.keys()]);
  scanner.load(Buffer.from('é1'.padEnd(200_000)));
  expect(scanner.intern(0, 3)).toBe(names.indexOf('é1'));
  expect(ids()).toEqual([...names.keys()]);
  expect(scanner.namesFrom(0)).toEqual(names);
});

test('a name that is not UTF-8 is not decoded', () => {
  const scanner = new CellScanner();
  scanner.internBytes(Buffer.from('\uFFFD'));
  expect(scanner.namesFrom(0)).toEqual(['\uFFFD']);
  scanner.internBytes(Buffer.of(0xff));
  expect(scanner.namesFrom(0)).toBeUndefined();
});

function encode(...features: WrittenFeature[]): Uint8Array {
  const writer = new PbfWriter();
  for (const feature of features) writer.writeMessage(1, writeFeature, feature);
  return writer.finish();
}

test.each<[string, WrittenFeature]>([
  ['a long name', { name: 'x'.repeat(200), value: 1 }],
  ['no name', { name: '(id 4)', value: 1 }],
  ['a negative id', { name: 'x', id: -1, value: 1 }],
  ['an infinite value', { name: 'x', value: Infinity }],
  ['an averaged value', { name: 'x', value: 1, averaged: 2 }],
])('reads features up to one with %s', (_, unusual) => {
  const usual = [
    { name: 'a', value: 0.5 },
    { name: 'b', id: 70_000, value: -2 },
    { name: 'a', value: 0 },
  ];
  const bytes = encode(...usual, unusual);
  const scanner = new CellScanner();
  scanner.load(bytes);
  const { end, count, ids, values } = scanner.scanFeatures(0, bytes.length);
  expect([end, [...ids.subarray(0, count)], [...values.subarray(0, count)]]).toEqual([
    encode(...usual).length,
    [0, 1, 0],
    [0.5, -2, 0],
  ]);
});
