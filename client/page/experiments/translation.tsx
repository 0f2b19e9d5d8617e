import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Gloss, TextPiece, Translation } from '../../../server/src/protocol/experiments';
import { count, percent } from '../widgets/numbers';
import { TableCard } from './table-card';

const PIECES_AT_A_TIME = 5000;
const MOST_DICTIONARY_ENTRIES = 3;

export function TranslationView({ coverage, glossary, lines }: Translation): JSX.Element {
  const [room, setRoom] = useState(PIECES_AT_A_TIME);
  const shown = firstPieces(lines, room);
  return (
    <>
      <TableCard
        title="Coverage"
        note="A word is induced if the dictionary lacks it and the lexicon has it."
        columns={['Counting', 'In all', 'Dictionary', 'Induced', 'Unknown']}
        rows={(['tokens', 'types'] as const).map((unit) => {
          const { total, dictionary, induced, unknown } = coverage[unit];
          const shares = [dictionary, induced, unknown].map((part) => percent(part / (total || 1)));
          return { name: unit === 'tokens' ? 'Running words' : 'Distinct words', cells: [count(total), ...shares] };
        })}
      />
      <section class="card gloss" aria-label="Gloss">
        <div class="toolbar">
          <h2>Gloss</h2>
          <span class="dictionary">dictionary</span>
          <span class="induced">induced, the best first</span>
        </div>
        {shown.map((line, index) => (
          <p key={index} dir="auto">
            {line.map(([text, gloss], place) =>
              gloss === undefined ? (
                <span key={place}>{text}</span>
              ) : (
                <Glossed key={place} text={text} gloss={glossary[gloss]} />
              ),
            )}
          </p>
        ))}
        {shown.flat().length < lines.reduce((sum, line) => sum + line.length, 0) && (
          <button class="link" onClick={() => setRoom(room + PIECES_AT_A_TIME)}>
            Show more of the text
          </button>
        )}
      </section>
    </>
  );
}

function Glossed({ text, gloss: { dictionary, induced } }: { text: string; gloss: Gloss }): JSX.Element {
  const [source, translations] =
    dictionary.length > 0 ? ['dictionary', dictionary.slice(0, MOST_DICTIONARY_ENTRIES)] : ['induced', induced];
  const hint = [
    dictionary.length > 0 && `Dictionary: ${dictionary.join(', ')}`,
    induced.length > 0 && `Induced: ${induced.join(', ')}`,
  ];
  return (
    <span class="glossed" title={hint.filter(Boolean).join('\n') || 'Unknown'}>
      <strong>{text}</strong>
      {translations.map((translation) => (
        <bdi key={translation} class={source}>
          {translation}
        </bdi>
      ))}
      {translations.length === 0 && <span class="muted">?</span>}
    </span>
  );
}

function firstPieces(lines: TextPiece[][], room: number): TextPiece[][] {
  const shown = [];
  for (let line = 0, left = room; line < lines.length && left > 0; left -= Math.max(1, lines[line++].length)) {
    shown.push(lines[line].slice(0, left));
  }
  return shown;
}
