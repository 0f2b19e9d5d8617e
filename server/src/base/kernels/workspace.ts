import { instantiateKernels, type Kernels } from './kernels';

const PAGE_SIZE = 65536;
const CACHE_LINE = 64;
/** Addresses are passed as signed 32-bit integers. */
const MAX_BYTES = 2 ** 31;

interface ArrayType {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): ArrayBufferView;
  readonly BYTES_PER_ELEMENT: number;
}

type ArrayOf<Type extends ArrayType> = Type extends { prototype: infer Items } ? Items : never;
type Layout = Record<string, readonly [type: ArrayType, length: number]>;

/** The kernels, and zero-filled arrays in their WebAssembly memory. */
export type Workspace<Arrays extends Layout> = { readonly kernels: Kernels } & {
  readonly [Name in keyof Arrays]: ArrayOf<Arrays[Name][0]>;
};

/** The memory never grows, so the arrays stay valid. It is freed with the workspace. */
export function createWorkspace<const Arrays extends Layout>(layout: Arrays): Workspace<Arrays> {
  let size = 0;
  const regions = Object.entries(layout).map(([name, [type, length]]) => {
    const offset = size;
    size += roundUp(length * type.BYTES_PER_ELEMENT, CACHE_LINE);
    return { name, type, length, offset };
  });
  if (size >= MAX_BYTES) {
    throw new RangeError(
      `A computation needs ${(size / 2 ** 30).toFixed(1)} GB of memory, but the limit is 2 GB. Use less data or a smaller model.`,
    );
  }
  const pages = Math.ceil(size / PAGE_SIZE) + 1;
  // Without a maximum, V8 reserves address space for growing to 4 GB.
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const arrays = regions.map(({ name, type, length, offset }) => [name, new type(memory.buffer, offset, length)]);
  return { kernels: instantiateKernels(memory), ...Object.fromEntries(arrays) } as Workspace<Arrays>;
}

/** The address of each of a workspace's arrays, as the kernels take it. */
export function addressesOf<Arrays extends Layout>(workspace: Workspace<Arrays>): Record<keyof Arrays, number> {
  const addresses = Object.entries(workspace).flatMap(([name, array]) =>
    ArrayBuffer.isView(array) ? [[name, array.byteOffset]] : [],
  );
  return Object.fromEntries(addresses) as Record<keyof Arrays, number>;
}

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}
