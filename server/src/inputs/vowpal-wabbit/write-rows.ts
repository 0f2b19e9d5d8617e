import type { TextOutput } from '../../base/files/text-output';
import { createWorkspace } from '../../base/kernels/workspace';

const ROWS_PER_CHUNK = 500;
const LABEL_BYTES = 16;
/** Room for a label and a number. */
const CELL_BYTES = 32;

type RowWriter = (output: TextOutput, loss: Float32Array, columns: readonly Float32Array[]) => void;

let latest: { featureCount: number; write: RowWriter } | undefined;

/** Writes rows in Vowpal Wabbit's text format. Features that are 0 are left out. */
export const writeRows: RowWriter = (output, loss, columns) => {
  if (latest?.featureCount !== columns.length)
    latest = { featureCount: columns.length, write: createRowWriter(columns.length) };
  latest.write(output, loss, columns);
};

function createRowWriter(featureCount: number): RowWriter {
  const { kernels, values, losses, labels, powersOfTen, text, result } = createWorkspace({
    values: [Float32Array, featureCount * ROWS_PER_CHUNK],
    losses: [Float32Array, ROWS_PER_CHUNK],
    labels: [Uint8Array, featureCount * LABEL_BYTES],
    powersOfTen: [Float64Array, 16],
    text: [Uint8Array, (featureCount + 1) * CELL_BYTES * ROWS_PER_CHUNK],
    result: [Int32Array, 1],
  });
  powersOfTen.forEach((_, exponent) => (powersOfTen[exponent] = Number(`1e${exponent}`)));
  for (let feature = 0; feature < featureCount; feature++) {
    labels.set(Buffer.from(labelOf(feature)), feature * LABEL_BYTES);
    labels[(feature + 1) * LABEL_BYTES - 4] = labelOf(feature).length;
  }

  return (output, loss, columns) => {
    for (let first = 0; first < loss.length; first += ROWS_PER_CHUNK) {
      const count = Math.min(ROWS_PER_CHUNK, loss.length - first);
      losses.set(loss.subarray(first, first + count));
      columns.forEach((column, i) => values.set(column.subarray(first, first + count), i * ROWS_PER_CHUNK));
      for (let row = 0; row < count; row++) {
        row = kernels.writeDataRows(
          values.byteOffset,
          ROWS_PER_CHUNK,
          featureCount,
          losses.byteOffset,
          labels.byteOffset,
          powersOfTen.byteOffset,
          row,
          count,
          text.byteOffset,
          result.byteOffset,
        );
        output.bytes(text.subarray(0, result[0]));
        if (row < count) writeRow(output, loss, columns, first + row);
      }
    }
  };
}

/** For a row with a very small or very large value, which the kernel does not write. */
function writeRow(output: TextOutput, loss: Float32Array, columns: readonly Float32Array[], row: number): void {
  output.text(loss[row] === 0 ? '+1 |' : '-1 |');
  columns.forEach((column, feature) => {
    if (column[row] !== 0) output.text(labelOf(feature)).number(column[row]);
  });
  output.text('\n');
}

function labelOf(feature: number): string {
  return ` ${feature + 1}:`;
}
