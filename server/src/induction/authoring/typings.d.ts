/** The text of `rerank.d.ts`, which the build generates from `api.ts`. */
export declare const typings: string;
