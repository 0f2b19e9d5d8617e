import { expect, test } from 'vitest';
import { inlineWorkers } from '../../../../server/src/base/threads/task';
import { findLinkedSentences } from '../../../../server/src/induction/signals/parallel/linked-sentences';
import { scratchFolder } from '../../../support/scratch';
import { bitextFiles, parallelConfig, toyBitext, type ToySegment } from '../../../support/toy-bitext';
import { load } from '../../../support/training';

test('linked documents give the sentences that translate each other, and no others', async () => {
  const { segments } = toyBitext({ segments: 400 });
  const [known, rest] = [segments.slice(0, 280), segments.slice(280)];
  // Each document has ten translated sentences in another order, and five on each side that the other lacks.
  const documents = Array.from({ length: 6 }, (_, id) => ({ id, own: rest.slice(20 * id, 20 * id + 20) }));
  const jsonLines = (linesOf: (own: ToySegment[]) => string[]) =>
    documents.map(({ id, own }) => JSON.stringify({ id, text: linesOf(own).join('\n') })).join('\n');
  const folder = scratchFolder({
    ...bitextFiles(known),
    'src.jsonl': jsonLines((own) => own.slice(0, 15).map(({ text }) => text)),
    'trg.jsonl': jsonLines((own) =>
      own
        .slice(5)
        .map(({ translation }) => translation)
        .reverse(),
    ),
  });
  const { settings } = await load(folder, `${parallelConfig}wikisrc=src.jsonl\nwikitrg=trg.jsonl\n`);

  const found = await findLinkedSentences(
    settings,
    known.map((segment) => ({ ...segment, reference: '' })),
    inlineWorkers,
  );
  const translations = new Map(rest.map(({ text, translation }) => [text, translation]));
  const right = found.filter(({ text, translation }) => translations.get(text) === translation);
  expect(right.length).toBeGreaterThan(40);
  expect(right.length / found.length).toBeGreaterThan(0.9);
});
