import type { CorpusFigures, MetricName } from '../../protocol/reranking';
import { referencesOf, type NbestList } from '../nbest-list';
import { metrics } from './metrics';

/** Measures the whole corpus for three choices of a candidate from each list. */
export class CorpusTally {
  private readonly sums: number[][] = [[], [], []];
  private lacksReference = false;

  constructor(private readonly metric: MetricName) {}

  /** `best` and `gold` are indexes in the list. */
  add(list: NbestList, best: number, gold: number): void {
    const references = referencesOf(list);
    this.lacksReference ||= references.length === 0;
    if (this.lacksReference) return;
    const count = metrics[this.metric].counterFor(references);
    [0, best, gold].forEach((candidate, choice) => {
      const sums = this.sums[choice];
      count(list.texts[candidate]).forEach((value, index) => (sums[index] = (sums.at(index) ?? 0) + value));
    });
  }

  /** Undefined unless every list has a reference. */
  result(): CorpusFigures | undefined {
    if (this.lacksReference) return undefined;
    const [baseline, reranked, oracle] = this.sums.map((sums) => metrics[this.metric].corpusFigure(sums));
    return { metric: this.metric, baseline, reranked, oracle };
  }
}
