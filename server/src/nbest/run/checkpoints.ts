import { rm } from 'node:fs/promises';
import { PendingFiles } from '../../base/files/pending-files';
import type { TrainedModel } from '../../learning/models/model';
import { reserveModelFile } from './model-files';
import type { RerankingRun } from './run-settings';

/** Saves the best model so far next to the model file, so that an interrupted training is not lost. */
export class Checkpoints {
  private readonly file: string;
  private saved: TrainedModel | undefined;
  private savedAt = performance.now();

  constructor(private readonly run: RerankingRun) {
    this.file = `${run.settings.model_file}.checkpoint`;
  }

  async saveIfDue(best: TrainedModel): Promise<void> {
    if (performance.now() - this.savedAt >= 1000 * this.run.host.checkpointSeconds) await this.save(best);
  }

  async save(best: TrainedModel): Promise<void> {
    const { settings, host } = this.run;
    if (best === this.saved) return;
    const files = new PendingFiles(host.onPartialFile);
    await files.complete(() => reserveModelFile(this.file, files, settings)(best));
    [this.saved, this.savedAt] = [best, performance.now()];
    host.onLog(`The best model so far is in ${this.file}`);
  }

  async remove(): Promise<void> {
    if (this.saved) await rm(this.file, { force: true });
  }
}
