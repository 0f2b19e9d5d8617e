import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Gloss, TextPiece, Translation } from '../../../server/src/protocol/experiments';
import { formatCount, formatPercent } from '../widgets/numbers';
import { TableCard } from './table-card';

const PIECES_PER_PAGE = 5000;
const MAX_DICTIONARY_ENTRIES = 3;

export function TranslationView({ coverage, glossary, lines }: Translation): JSX.Element {
  const [limit, setLimit] = useState(PIECES_PER_PAGE);
  const shown = firstPieces(lines, limit);
  return (
    <>
      <TableCard
        title="Coverage"
        note="A word is induced if the dictionary lacks it and the lexicon has it. If both lack it, a known word with the same start gives a guess."
        columns={['Counting', 'In all', 'Dictionary', 'Induced', 'Same start', 'Unknown']}
        rows={(['tokens', 'types'] as const).map((unit) => {
          const { total, dictionary, induced, unknown, sameStart = 0 } = coverage[unit];
          const shares = [dictionary, induced, sameStart, unknown - sameStart].map((part) =>
            formatPercent(part / (total || 1)),
          );
          return {
            name: unit === 'tokens' ? 'Running words' : 'Distinct words',
            cells: [formatCount(total), ...shares],
          };
        })}
      />
      <section class="card gloss" aria-label="Gloss">
        <div class="toolbar">
          <h2>Gloss</h2>
          <span class="dictionary">dictionary</span>
          <span class="induced">induced, the best first</span>
          {Boolean(coverage.types.sameStart) && <span class="muted">~ from a word with the same start</span>}
        </div>
        {shown.map((line, index) => (
          <p key={index} dir="auto">
            {line.map(([text, gloss], position) =>
              gloss === undefined ? (
                <span key={position}>{text}</span>
              ) : (
                <Glossed key={position} text={text} gloss={glossary[gloss]} />
              ),
            )}
          </p>
        ))}
        {shown.flat().length < lines.reduce((sum, line) => sum + line.length, 0) && (
          <button class="link" onClick={() => setLimit(limit + PIECES_PER_PAGE)}>
            Show more of the text
          </button>
        )}
      </section>
    </>
  );
}

function Glossed({ text, gloss }: { text: string; gloss: Gloss }): JSX.Element {
  const { sameStart } = gloss;
  const { dictionary, induced } = sameStart ?? gloss;
  const [source, translations] =
    dictionary.length > 0 ? ['dictionary', dictionary.slice(0, MAX_DICTIONARY_ENTRIES)] : ['induced', induced];
  const hint = [
    sameStart && `A guess from ${sameStart.word}, which has the same start`,
    dictionary.length > 0 && `Dictionary: ${dictionary.join(', ')}`,
    induced.length > 0 && `Induced: ${induced.join(', ')}`,
  ];
  return (
    <span class="glossed" title={hint.filter(Boolean).join('\n') || 'Unknown'}>
      <strong>{text}</strong>
      {sameStart && <bdi class="muted">~{sameStart.word}</bdi>}
      {translations.map((translation) => (
        <bdi key={translation} class={source}>
          {translation}
        </bdi>
      ))}
      {translations.length === 0 && <span class="muted">?</span>}
    </span>
  );
}

function firstPieces(lines: TextPiece[][], limit: number): TextPiece[][] {
  const shown = [];
  for (
    let line = 0, remaining = limit;
    line < lines.length && remaining > 0;
    remaining -= Math.max(1, lines[line++].length)
  ) {
    shown.push(lines[line].slice(0, remaining));
  }
  return shown;
}
