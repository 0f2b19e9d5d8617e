/** The WebAssembly module that the build compiles from `server/kernels/`. */
export const base64: string;
