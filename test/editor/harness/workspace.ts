import fs from 'node:fs';
import path from 'node:path';
import { toyConfigText, toyLanguage } from '../../support/toy-language';

export const checkout = path.resolve(__dirname, '../../..');

/** A temporary copy of the sample, which one test may change freely. */
export class Workspace {
  constructor(readonly folder: string) {
    const sample = path.join(checkout, 'samples/indonesian');
    fs.cpSync(sample, folder, { recursive: true, filter: (source) => source !== path.join(sample, 'results') });
  }

  /** Replaces the sample with a tiny synthetic language, also called `id`, that trains quickly. */
  useToyLanguage(shape?: Parameters<typeof toyLanguage>[0]): void {
    fs.rmSync(this.folder, { recursive: true });
    for (const [name, text] of Object.entries(toyLanguage(shape).files)) this.write(`id/${name}`, text);
    this.write('rerank.config', toyConfigText);
  }

  path(file: string): string {
    return path.join(this.folder, file);
  }

  has(file: string): boolean {
    return fs.existsSync(this.path(file));
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  write(file: string, text: string): void {
    fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), text);
  }

  /** Adds a line to the end of a file, and returns its number. */
  append(file: string, line: string): number {
    const text = `${this.read(file).trimEnd()}\n${line}`;
    this.write(file, `${text}\n`);
    return text.split('\n').length;
  }
}
