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
  lowerGram(matrix: Address, product: Address, height: number, width: number): void;
  multiplyVector(matrix: Address, vector: Address, product: Address, height: number, width: number): void;
  centreAndScale(
    matrix: Address,
    centre: Address,
    factors: Address,
    result: Address,
    height: number,
    width: number,
  ): void;
  standardize(values: Address, count: number, mean: number, scale: number): void;
  takeSquareRoots(values: Address, count: number): void;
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
  addList(
    sums: Address,
    touched: Address,
    count: number,
    starts: Address,
    cells: Address,
    row: number,
    weight: number,
  ): number;
  keepBestSums(
    sums: Address,
    touched: Address,
    count: number,
    heaps: Address,
    lane: number,
    k: number,
    bestOfTargets: Address,
    lowestOfTargets: Address,
    targetK: number,
  ): void;
  sortHeaps(heaps: Address, k: number): void;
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

  intern(table: Address, bytes: Address, length: number): number;
  internCopies(table: Address, count: number): void;
  scanCandidateLines(
    table: Address,
    start: Address,
    end: Address,
    ids: Address,
    values: Address,
    room: number,
    result: Address,
    longestLine: number,
  ): Address;
  scanFeatures(
    table: Address,
    start: Address,
    end: Address,
    ids: Address,
    values: Address,
    room: number,
    result: Address,
  ): Address;
  writeDataRows(
    columns: Address,
    columnLength: number,
    featureCount: number,
    losses: Address,
    labels: Address,
    powersOfTen: Address,
    first: number,
    end: number,
    output: Address,
    result: Address,
  ): number;

  exponentiate(values: Address, count: number): void;
  logisticLoss(
    labels: Address,
    weights: Address,
    scores: Address,
    slopes: Address,
    curvatures: Address,
    count: number,
  ): number;

  scorePolynomial(
    columns: Address,
    featureCount: number,
    factors: Address,
    factorCount: number,
    degree: number,
    weights: Address,
    scores: Address,
    scratch: Address,
  ): void;
  addPolynomialSums(
    columns: Address,
    featureCount: number,
    factors: Address,
    factorCount: number,
    degree: number,
    rowValues: Address,
    sums: Address,
    scratch: Address,
  ): void;

  compareColumn(values: Address, thresholds: Address, count: number, outcomes: Address): void;
  findLeaves(
    outcomes: Address,
    branches: Address,
    branchStarts: Address,
    treeCount: number,
    reached: Address,
    leaves: Address,
  ): void;
  sumLeaves(leaves: Address, values: Address, treeCount: number, depth: number, base: number, scores: Address): void;

  assignBins(values: Address, count: number, thresholds: Address, size: number, bins: Address): void;
  transposeBins(columns: Address, rowCount: number, columnLength: number, columnCount: number, rows: Address): void;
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
  writeIndexLines(
    prefix: Address,
    prefixLength: number,
    starts: Address,
    words: Address,
    candidates: Address,
    losses: Address,
    count: number,
    output: Address,
  ): number;
  writeScoreLines(
    scores: Address,
    hasCandidates: 0 | 1,
    starts: Address,
    words: Address,
    candidates: Address,
    losses: Address,
    powersOfTen: Address,
    first: number,
    end: number,
    output: Address,
    result: Address,
  ): number;
  addToLargeHistogram(
    histogram: Address,
    binCount: number,
    bins: Address,
    rowLength: number,
    derivatives: Address,
    rows: Address,
    rowCount: number,
    features: Address,
    featureCount: number,
    copies: Address,
    chunk: number,
  ): void;
  rankScores(scores: Address, count: number, order: Address, ranks: Address, scratch: Address): void;
  partitionRows(rows: Address, rowCount: number, bins: Address, lastLowBin: number, spare: Address): number;
  addLeafValues(
    scores: Address,
    rowCount: number,
    branches: Address,
    branchCount: number,
    values: Address,
    leaves: Address,
  ): void;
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
  const exported: unknown = new WebAssembly.Instance(compiled, { env: { memory } }).exports;
  return exported as Kernels;
}
