import type { Kernel } from './parts';

export const dotProduct: Kernel = {
  spec: 'DotProduct()',
  apply(weights, { start, column, value }, row) {
    let sum = 0;
    for (let cell = start[row], end = start[row + 1]; cell < end; cell++) sum += weights[column[cell]] * value[cell];
    return sum;
  },
};

export const normalizedDotProduct: Kernel = {
  spec: 'NormalizedDotProduct()',
  apply(weights, features, row, named) {
    const { start, value } = features;
    let squares = 0;
    for (let cell = start[row]; cell < start[row + 1]; cell++) squares += value[cell] * value[cell];
    return dotProduct.apply(weights, features, row, named) / (Math.sqrt(squares) || 1);
  },
};

export const builtInKernels: readonly Kernel[] = [dotProduct, normalizedDotProduct];
