import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { text as readStream } from 'node:stream/consumers';
import * as v from 'valibot';
import { accessing } from '../../base/files/file-errors';
import { damagedFileError, readStoredJson } from '../../base/files/stored-format';
import { readLines } from '../../base/files/text-input';
import { toNormalForm } from '../../base/normal-form';
import type { Hypothesis, ListPage, ListQuery, RerankedList, RerankingSummary } from '../../protocol/reranking';
import { noRunError } from './records/no-run';
import { RUN_FILE } from './folder/run-files';
import { findRunFile, restoreRunFolder, runFilePath } from './folder/run-folder';
import {
  filters,
  HYPOTHESES_FILE,
  hypothesesShape,
  LISTS_FILE,
  listShape,
  type RerankingRecord,
  rerankingRunFormat,
  type StoredList,
} from './records/reranking-record';

/** A finished reranking run. A list's hypotheses stay on disk until they are asked for. */
export interface StoredReranking {
  readonly summary: RerankingSummary;
  lists(query: ListQuery): Promise<ListPage>;
  /** Null if the run has no such list. */
  list(index: number, offset: number, limit: number): Promise<RerankedList | null>;
  /** False once another run has replaced this one. */
  isCurrent(): Promise<boolean>;
}

/** Fails with the code `no-run` or `wrong-format` if the folder holds no run of this kind. */
export async function openReranking(folder: string): Promise<StoredReranking> {
  restoreRunFolder(folder);
  const runFile = findRunFile(folder, RUN_FILE);
  if (runFile === undefined) throw await noRunError(folder);
  const { ino, mtimeMs } = await stat(runFile);
  const { summary } = await readStoredJson<RerankingRecord>(runFile, rerankingRunFormat);
  let reading: Promise<StoredList[]> | undefined;
  const allLists = (): Promise<StoredList[]> =>
    (reading ??= readStoredLists(runFilePath(folder, LISTS_FILE), summary.lists.all));

  return {
    summary,
    async lists({ filter, search, offset, limit }) {
      const wanted = fold(search);
      const isWanted = ({ key, reference, best }: StoredList): boolean =>
        wanted === '' || fold(`${key}\n${reference}\n${best}`).includes(wanted);
      const rows = (await allLists()).filter(filters[filter]).filter(isWanted);
      return { total: rows.length, rows: rows.slice(offset, offset + limit) };
    },
    async list(index, offset, limit) {
      const row = (await allLists())[index] as StoredList | undefined;
      if (row === undefined) return null;
      const hypotheses = await readHypotheses(runFilePath(folder, HYPOTHESES_FILE), row);
      return { ...row, total: hypotheses.length, hypotheses: hypotheses.slice(offset, offset + limit) };
    },
    async isCurrent() {
      const now = await stat(runFile).catch(() => undefined);
      return now?.ino === ino && now.mtimeMs === mtimeMs;
    },
  };
}

async function readStoredLists(file: string, count: number): Promise<StoredList[]> {
  const lists: StoredList[] = [];
  await readLines(file, (text) => lists.push(parse(text, file, listShape)));
  if (lists.length !== count) throw damagedFileError(file, rerankingRunFormat);
  return lists;
}

async function readHypotheses(file: string, { bytes: [start, end] }: StoredList): Promise<Hypothesis[]> {
  const line = await accessing('read', file, () => readStream(createReadStream(file, { start, end: end - 1 })));
  return parse(line, file, hypothesesShape);
}

function parse<Content>(text: string, file: string, shape: v.GenericSchema<Content>): Content {
  try {
    return v.parse(shape, JSON.parse(text));
  } catch {
    throw damagedFileError(file, rerankingRunFormat);
  }
}

function fold(text: string): string {
  return toNormalForm(text).toLowerCase();
}
