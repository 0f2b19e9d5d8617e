/** The part of WebAssembly's API that we use. TypeScript declares it only along with the browser's. */
declare namespace WebAssembly {
  class Module {
    constructor(bytes: Uint8Array);
  }

  class Memory {
    constructor(pages: { initial: number });
    readonly buffer: ArrayBuffer;
  }

  class Instance {
    constructor(module: Module, imports: object);
    readonly exports: unknown;
  }
}
