import { existsSync } from 'node:fs';
import path from 'node:path';
import { normalizeWord } from '../../inputs/words/normalize-word';
import { crossValidatedError, fitCalibration, type JudgedSet } from '../../learning/evaluation/calibration';
import { shippedCalibration } from '../../learning/models/pretrained/parallel-model';
import type { Calibration, CalibrationSummary } from '../../protocol/calibration';
import { rankingsFileName, readRankings } from '../../results/runs/rankings/rankings-file';
import type { Evidence } from '../signals/evidence';
import type { RunContext } from './run-context';

/** With fewer held-out words, the calibration error is mostly noise. */
const MIN_WORDS_FOR_ERROR = 50;
const NEUTRAL: Calibration = { temperature: 1, slope: 1, intercept: 0 };

/** Fits the probabilities on the test and blind words that can be judged. Undefined for a run from Babel's lists. */
export async function measureCalibration(
  evidence: Evidence,
  { staging, dictionary, recipe }: RunContext,
): Promise<CalibrationSummary | undefined> {
  if (evidence.corpora.length === 0) return undefined;
  const inText = (translation: string): boolean => evidence.english.vocabulary.idOf(translation) >= 0;
  const sets: JudgedSet[] = [];
  for (const third of ['test', 'blind'] as const) {
    const file = path.join(staging, rankingsFileName(third));
    if (!existsSync(file)) continue;
    const { words, start, scores, candidates, english } = await readRankings(file);
    const forms = english.map(normalizeWord);
    words.forEach((word, set) => {
      const translations = dictionary.translationsOf(word);
      if (start[set + 1] === start[set] || !translations.some(inText)) return;
      const isCorrect = Array.from(candidates.subarray(start[set], start[set + 1]), (candidate) =>
        translations.includes(forms[candidate]),
      );
      sets.push({ scores: scores.subarray(start[set], start[set + 1]), isCorrect });
    });
  }

  const prior = recipe.model.pretrained ? await shippedCalibration() : NEUTRAL;
  if (sets.length < MIN_WORDS_FOR_ERROR)
    return { ...(recipe.model.pretrained ? prior : fitCalibration(sets, prior)), words: sets.length, error: null };
  return { ...fitCalibration(sets, prior), words: sets.length, error: crossValidatedError(sets, prior) };
}
