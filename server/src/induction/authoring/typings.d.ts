/** The text of `rerank.d.ts`, which the build makes from `api.ts`. */
export declare const typings: string;
