/** The source of each of the sample's features, by the first part of its file's name. The build generates it. */
export declare const sampleFeatures: Readonly<Record<string, string>>;
