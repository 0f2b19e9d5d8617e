/** How a word's scores become probabilities. */
export interface Calibration {
  readonly temperature: number;
  readonly slope: number;
  readonly intercept: number;
}

export interface CalibrationSummary extends Calibration {
  /** The held-out words that it was checked on: those whose dictionary translation the text uses. */
  readonly words: number;
  /** The mean distance between a best candidate's probability and its accuracy. Null if there are too few words. */
  readonly error: number | null;
}

export function describeCalibration({ words, error }: CalibrationSummary): string {
  if (error === null)
    return 'The probabilities could not be checked on this language, because too few of its words are known.';
  return `Calibration error of the probabilities: ${error.toFixed(3)}. It rests on the ${words.toLocaleString('en')} held-out words that the dictionary can judge; other words may be harder.`;
}
