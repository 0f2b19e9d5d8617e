import type { JSX } from 'preact';
import type { Problem } from '../../../server/src/protocol/run';
import { send } from '../connection/connection';
import { isReadOnly } from '../lists/read-only';

/** Lists a run's problems. Those of severity `hint` are notes, and are listed apart from the warnings. */
export function Warnings({ warnings }: { warnings: Problem[] }): JSX.Element {
  // The host finds a problem by its index in the whole list.
  const all = warnings.map((warning, index) => ({ warning, index }));
  return (
    <>
      <Group noun="warning" items={all.filter(({ warning }) => warning.severity !== 'hint')} />
      <Group noun="note" items={all.filter(({ warning }) => warning.severity === 'hint')} />
    </>
  );
}

interface Item {
  warning: Problem;
  index: number;
}

function Group({ noun, items }: { noun: 'warning' | 'note'; items: Item[] }): JSX.Element | null {
  if (items.length === 0) return null;
  return (
    <details class={`${noun}s`}>
      <summary>{items.length === 1 ? `1 ${noun}` : `${items.length} ${noun}s`}</summary>
      <ul>
        {items.map((item) => (
          <li key={item.index}>
            <Source {...item} /> {item.warning.message}
          </li>
        ))}
      </ul>
    </details>
  );
}

export function formatSource({ file, line }: Problem): string {
  return [file.split(/[\\/]/).at(-1), line].filter((part) => part !== undefined).join(':');
}

function Source({ warning, index }: Item): JSX.Element {
  const [{ file }, location] = [warning, formatSource(warning)];
  if (isReadOnly()) return <strong title={file}>{location}</strong>;
  return (
    <button class="link" title={file} onClick={() => send({ type: 'openWarning', index })}>
      {location}
    </button>
  );
}
