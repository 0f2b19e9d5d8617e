import { quote } from '../../base/quote';
import { userCodeError } from '../../factory/injection/user-code';
import type { LineTokenizer } from '../../inputs/words/tokenizer-type';
import type { CandidateComparator } from '../../learning/models/perceptron/parts';
import type { FeatureExtractor } from '../../nbest/extractors/feature-extractor';
import { tokensOf } from '../../nbest/nbest-list';
import type * as api from './api';
import { invalidScoreError, isFiniteScore, type Authored } from './authored';

export function adaptComparator({ instance, component, spec }: Authored<api.Comparator>): CandidateComparator {
  return {
    spec,
    compare({ scores, loss }, row, other) {
      const [first, second] = [row, other].map((each) => ({ score: scores[each], loss: loss[each] }));
      try {
        const order = instance.compare(first, second);
        if (isFiniteScore(order)) return order;
        throw invalidScoreError(component, 'compare', order, JSON.stringify([first, second]));
      } catch (error) {
        throw userCodeError(
          component,
          error,
          `${component.name} failed on ${JSON.stringify([first, second])}`,
          'compare',
        );
      }
    },
  };
}

export function adaptExtractor({ instance, component }: Authored<api.FeatureExtractor>): FeatureExtractor {
  return {
    start: () => ({
      extract({ key, texts, baselineScores }, add) {
        texts.forEach((text, rank) => {
          const subject = (): string => `${quote(text)} in the list ${quote(key)}`;
          try {
            const found = instance.extract({
              key,
              text,
              tokens: tokensOf(text),
              rank,
              baselineScore: baselineScores[rank],
            });
            if (found instanceof Promise) throw invalidScoreError(component, 'extract', found, subject());
            for (const [name, value] of Symbol.iterator in found ? found : Object.entries(found)) {
              if (!isFiniteScore(value))
                throw invalidScoreError(component, 'extract', value, `${quote(name)} of ${subject()}`);
              add(rank, name, value);
            }
          } catch (error) {
            throw userCodeError(component, error, `${component.name} failed on ${subject()}`, 'extract');
          }
        });
      },
    }),
  };
}

export function adaptTokenizer({ instance, component }: Authored<api.Tokenizer>): LineTokenizer {
  return {
    wordsOf(line, side) {
      try {
        const words = instance.tokenize(line, side);
        if (typeof words === 'string') throw new TypeError('Expected a list of words, not one string.');
        return Array.from(words, (word) => word.toString());
      } catch (error) {
        throw userCodeError(component, error, `${component.name} failed on ${quote(line)}`, 'tokenize');
      }
    },
  };
}
