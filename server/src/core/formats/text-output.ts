import { closeSync, openSync, writeFileSync } from 'node:fs';
import { LONGEST_DECIMAL, writeDecimal } from './decimal';

const BUFFER_SIZE = 1 << 18;

/** Writes a UTF-8 file of many small pieces without making a string for each line. */
export class TextOutput {
  private readonly descriptor: number;
  private readonly buffer = Buffer.allocUnsafe(BUFFER_SIZE);
  private length = 0;

  constructor(file: string) {
    this.descriptor = openSync(file, 'w');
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

  number(value: number): this {
    if (this.length + LONGEST_DECIMAL > BUFFER_SIZE) this.flush();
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

export function writeText(file: string, write: (output: TextOutput) => void): void {
  const output = new TextOutput(file);
  try {
    write(output);
  } finally {
    output.close();
  }
}
