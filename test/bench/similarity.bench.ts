// Compares our search for the 100 nearest English words of every foreign word in wiki-es with scipy's. One thread each.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { rowCountOf } from '../../server/src/base/collections/sparse-matrix';
import { inlineWorkers } from '../../server/src/base/threads/task';
import { readCorpusEvidence } from '../../server/src/induction/signals/corpora/corpus-evidence';
import { buildSpace } from '../../server/src/induction/signals/corpora/count-vectors';
import { translationProjection } from '../../server/src/induction/signals/projections';
import { findCosineLists } from '../../server/src/induction/similarity/cosine-lists';
import { exhaustiveSearch } from '../../server/src/induction/similarity/nearest-rows';
import { readDictionary } from '../../server/src/inputs/load/load-dictionary';
import { pythonWith, wikiSettings } from './command';
import { bestOf, reportFigure, reportRatio, temporaryFolder } from './measure';

const K = 100;

// Works in blocks of rows, which in scipy is faster and uses less memory.
const scipySearch = `
import sys, time, numpy as np, scipy.sparse as sp
def matrix(side):
    start, column, value = (np.fromfile(f'{side}.{part}', kind) for part, kind in (('start', 'i4'), ('column', 'i4'), ('value', 'f4')))
    return sp.csr_matrix((value, column, start), shape=(len(start) - 1, int(sys.argv[1])))
foreign, english = matrix('foreign'), matrix('english')
began, total, targets = time.perf_counter(), 0.0, english.T.tocsr()
for first in range(0, foreign.shape[0], 256):
    scores = (foreign[first:first + 256] @ targets).toarray()
    total += np.take_along_axis(scores, np.argpartition(-scores, ${K}, axis=1)[:, :${K}], axis=1).sum(dtype='f8')
print(time.perf_counter() - began, total)`;

const settings = await wikiSettings('minfreq=10');
const python = settings && pythonWith('scipy');
if (settings && python) {
  const cwd = temporaryFolder();
  const { corpora, rankable } = await readCorpusEvidence(settings, inlineWorkers, () => {});
  const [{ counts, documentSignal }] = corpora;
  const { dictionary } = await readDictionary(settings.config.dictfile);
  const translations = counts.foreign.words.map((word) => dictionary.translationsOf(word));
  const recipes = {
    Context: {
      columns: 'neighbours',
      projection: translationProjection(translations, counts.english.words),
      weighting: 'ppmi',
    },
    Topic: { columns: 'byDocument', projection: documentSignal.projection!, weighting: 'damped' },
  } as const;

  for (const [name, recipe] of Object.entries(recipes)) {
    const space = await buildSpace(corpora[0], { ...recipe, grouping: {} }, inlineWorkers);
    for (const [side, { vectors }] of Object.entries(space)) {
      for (const part of ['start', 'column', 'value'] as const)
        fs.writeFileSync(path.join(cwd, `${side}.${part}`), vectors[part]);
    }
    const args = ['-c', scipySearch, String(space.foreign.vectors.columnCount)];
    const theirs = [1, 2].map(() => execFileSync(python, args, { cwd, encoding: 'utf8' }).split(' ').map(Number));
    const search = () => findCosineLists(space, rankable, K, exhaustiveSearch, inlineWorkers);
    const size = `${rankable.length} by ${rowCountOf(space.english.vectors)}`;
    reportRatio(
      `${name}, ${size}`,
      await bestOf(2, search),
      { name: 'scipy', seconds: Math.min(theirs[0][0], theirs[1][0]) },
      0.5,
    );
    const total = (await search()).scores.value.reduce((sum, score) => sum + score, 0);
    reportFigure("  sum of the scores found, as a share of scipy's", total / theirs[0][1], '');
  }
}
