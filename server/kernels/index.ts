// The hot loops, in AssemblyScript. They allocate nothing: every `usize` is the address of an array that the caller
// allocated. `server/src/base/kernels/kernels.ts` declares them for TypeScript.
export * from './candidate-lines';
export { writeDataRows } from './data-rows';
export * from './edits';
export * from './forest';
export * from './interner';
export * from './losses';
export * from './matrices';
export * from './nearest';
export * from './inverted-lists';
export { sortHeaps } from './top-k';
export * from './polynomials';
export * from './ranks';
export * from './scanners';
export * from './trees';
export * from './alignment';
