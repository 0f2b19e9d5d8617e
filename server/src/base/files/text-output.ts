import { closeSync, openSync, writeFileSync } from 'node:fs';
import type { PackedWords } from '../collections/packed-words';
import { MAX_DECIMAL_LENGTH, writeDecimal } from './decimal';
import { explainFileError } from './file-errors';

const BUFFER_SIZE = 1 << 18;

/** Writes a UTF-8 file of many small pieces without making a string for each line. */
export class TextOutput {
  private readonly descriptor: number;
  private readonly buffer = Buffer.allocUnsafe(BUFFER_SIZE);
  private length = 0;

  constructor(file: string, mode: 'w' | 'a' = 'w') {
    this.descriptor = openSync(file, mode);
  }

  text(text: string): this {
    // No UTF-16 unit takes more than three bytes.
    if (this.length + 3 * text.length > BUFFER_SIZE) this.flush();
    if (3 * text.length > BUFFER_SIZE) {
      writeFileSync(this.descriptor, text);
      return this;
    }
    const { buffer, length } = this;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit >= 0x80) {
        this.length += buffer.write(text, length);
        return this;
      }
      buffer[length + i] = unit;
    }
    this.length += text.length;
    return this;
  }

  bytes(bytes: Uint8Array): this {
    if (this.length + bytes.length > BUFFER_SIZE) this.flush();
    if (bytes.length > BUFFER_SIZE) writeFileSync(this.descriptor, bytes);
    else {
      this.buffer.set(bytes, this.length);
      this.length += bytes.length;
    }
    return this;
  }

  word({ start, bytes }: PackedWords, id: number): this {
    const end = start[id + 1];
    if (this.length + end - start[id] > BUFFER_SIZE) return this.bytes(bytes.subarray(start[id], end));
    const { buffer } = this;
    let { length } = this;
    for (let i = start[id]; i < end; i++) buffer[length++] = bytes[i];
    this.length = length;
    return this;
  }

  number(value: number): this {
    if (this.length + MAX_DECIMAL_LENGTH > BUFFER_SIZE) this.flush();
    this.length = writeDecimal(this.buffer, this.length, value);
    return this;
  }

  close(): void {
    try {
      this.flush();
    } finally {
      closeSync(this.descriptor);
    }
  }

  private flush(): void {
    writeFileSync(this.descriptor, this.buffer.subarray(0, this.length));
    this.length = 0;
  }
}

export function writeText(file: string, write: (output: TextOutput) => void, mode?: 'w' | 'a'): void {
  try {
    const output = new TextOutput(file, mode);
    try {
      write(output);
    } finally {
      output.close();
    }
  } catch (error) {
    throw explainFileError(error, 'write', file);
  }
}

export function appendText(file: string, write: (output: TextOutput) => void): void {
  writeText(file, write, 'a');
}
