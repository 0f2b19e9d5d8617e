import { base64 } from './compiled.js';

/** The `byteOffset` of an array from `createWorkspace`, or of a subarray of one. */
type Address = number;

/** The functions of `server/kernels/`, where each is described. */
export interface Kernels {
  scoreLinks(
    foreign: Address,
    english: Address,
    foreignTokens: Address,
    n: number,
    englishTokens: Address,
    m: number,
    pairs: Address,
    beliefs: Address,
    counts: Address,
    concentration: number,
    leaveOut: number,
    fertilityWeight: number,
  ): void;
  chooseAnywhere(own: Address, length: number, states: number, unlinkedShare: number): void;
  chooseInOrder(
    own: Address,
    other: Address,
    length: number,
    states: number,
    unlinkedShare: number,
    maxLength: number,
    scratch: Address,
    countsJumps: boolean,
  ): void;
  updateBeliefs(
    foreign: Address,
    english: Address,
    foreignTokens: Address,
    n: number,
    englishTokens: Address,
    m: number,
    pairs: Address,
    beliefs: Address,
    counts: Address,
  ): void;
  multiplyDense(
    left: Address,
    rowStride: number,
    innerStride: number,
    right: Address,
    product: Address,
    height: number,
    inner: number,
    width: number,
  ): void;
  lowerGram(matrix: Address, product: Address, size: number, height: number, width: number): void;
  multiplyVector(matrix: Address, vector: Address, product: Address, height: number, width: number): void;
  centreAndScale(
    matrix: Address,
    centre: Address,
    factors: Address,
    result: Address,
    height: number,
    width: number,
  ): void;
  activate(values: Address, count: number): void;
  propagateBack(hidden: Address, slopes: Address, outputWeights: Address, height: number, width: number): void;

  scatterRow(sums: Address, starts: Address, cells: Address, row: number, weight: number): void;
  searchTargets(
    sums: Address,
    queries: Address,
    starts: Address,
    cells: Address,
    targetCount: number,
    heaps: Address,
    k: number,
    bestOfTargets: Address,
    targetK: number,
  ): void;
  searchSpellings(
    queries: Address,
    columns: Address,
    starts: Address,
    letters: Address,
    order: Address,
    shared: Address,
    targetCount: number,
    heaps: Address,
    k: number,
    scores: Address,
  ): void;

  addToHistogram(
    histogram: Address,
    binCount: number,
    bins: Address,
    rowLength: number,
    derivatives: Address,
    rows: Address,
    rowCount: number,
    features: Address,
    featureCount: number,
  ): void;
  partitionRows(rows: Address, rowCount: number, column: Address, threshold: number, spare: Address): number;
  addTreeScores(
    scores: Address,
    columns: Address,
    rowCount: number,
    nodes: Address,
    roots: Address,
    treeCount: number,
    depth: number,
    currentNodes: Address,
  ): void;
}

let compiled: WebAssembly.Module | undefined;

export function instantiateKernels(memory: WebAssembly.Memory): Kernels {
  compiled ??= new WebAssembly.Module(Buffer.from(base64, 'base64'));
  return new WebAssembly.Instance(compiled, { env: { memory } }).exports as Kernels;
}
