import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { InputHashes } from '../../base/cache/input-hashes';
import { toStoredJson } from '../../base/files/stored-format';
import { TextOutput } from '../../base/files/text-output';
import type { RankedSet } from '../../learning/models/perceptron/devtest';
import type { Comparators } from '../../learning/models/perceptron/parts';
import type { Hypothesis, RerankingSummary } from '../../protocol/reranking';
import { RUN_FILE } from '../../results/runs/folder/run-files';
import {
  filters,
  HYPOTHESES_FILE,
  LISTS_FILE,
  type RerankingRecord,
  rerankingRunFormat,
  type StoredList,
} from '../../results/runs/records/reranking-record';
import type { NbestBatch } from '../nbest-list';
import { dataFilesOf, type RerankingRun, type RerankingSettings } from './run-settings';
import type { SetWriter } from './set-writers';

/** Writes the reranked lists to a run folder, one list at a time. */
export class ResultsWriter implements SetWriter {
  private readonly lists: TextOutput;
  private readonly hypotheses: TextOutput;
  private readonly counts = { all: 0, better: 0, worse: 0 };
  private offset = 0;

  constructor(
    private readonly folder: string,
    private readonly comparators: Comparators,
  ) {
    this.lists = new TextOutput(path.join(folder, LISTS_FILE));
    this.hypotheses = new TextOutput(path.join(folder, HYPOTHESES_FILE));
  }

  write({ lists }: NbestBatch, set: RankedSet): void {
    const { key, reference = '', texts, losses } = lists[set.index];
    const { first } = set;
    const order = [...texts.keys()].sort((a, b) => this.comparators.scoreComparator.compare(set, first + b, first + a));
    const hypotheses = order.map((i): Hypothesis => ({
      text: texts[i],
      score: set.scores[first + i],
      loss: losses[i],
      originalRank: i + 1,
    }));
    const line = `${JSON.stringify(hypotheses)}\n`;
    this.hypotheses.text(line);

    const row: StoredList = {
      index: this.counts.all,
      key,
      reference,
      best: texts[set.best - first],
      loss: losses[set.best - first],
      baselineLoss: losses[0],
      oracleLoss: losses[set.gold - first],
      bytes: [this.offset, (this.offset += Buffer.byteLength(line))],
    };
    this.lists.text(`${JSON.stringify(row)}\n`);
    for (const filter of ['all', 'better', 'worse'] as const) if (filters[filter](row)) this.counts[filter]++;
  }

  close(): void {
    this.lists.close();
    this.hypotheses.close();
  }

  async writeRecord(result: Omit<RerankingSummary, 'lists'>, { settings, host }: RerankingRun): Promise<void> {
    const record: RerankingRecord = {
      finished: new Date().toISOString(),
      folder: settings.runFolder,
      settings: settings.record,
      inputs: await new InputHashes(host.workers).byPath(inputsOf(settings)),
      summary: { ...result, lists: this.counts },
    };
    await writeFile(path.join(this.folder, RUN_FILE), toStoredJson(rerankingRunFormat, record));
  }
}

function inputsOf(settings: RerankingSettings): string[] {
  const model = settings.training_files.length > 0 ? settings.input_model_file : settings.model_file;
  return [...dataFilesOf(settings), ...(model === undefined ? [] : [model])];
}
