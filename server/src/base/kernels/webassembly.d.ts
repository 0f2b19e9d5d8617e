/** The part of the WebAssembly API that we use. TypeScript declares it only in its browser libraries. */
declare namespace WebAssembly {
  class Module {
    constructor(bytes: Uint8Array);
  }

  class Memory {
    constructor(pages: { initial: number; maximum: number });
    readonly buffer: ArrayBuffer;
  }

  class Instance {
    constructor(module: Module, imports: object);
    readonly exports: unknown;
  }
}
