import type { JSX } from 'preact';
import type { Problem } from '../../../server/src/protocol/run';
import { send } from '../connection/connection';
import { isReadOnly } from '../lists/read-only';

export function Warnings({ warnings }: { warnings: Problem[] }): JSX.Element {
  return (
    <details class="warnings" open={warnings.length <= 3}>
      <summary>{warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`}</summary>
      <ul>
        {warnings.map((warning, index) => (
          <li key={index}>
            <Source warning={warning} index={index} /> {warning.message}
          </li>
        ))}
      </ul>
    </details>
  );
}

function Source({ warning: { file, line }, index }: { warning: Problem; index: number }): JSX.Element {
  const location = [file.split(/[\\/]/).at(-1), line].filter((part) => part !== undefined).join(':');
  if (isReadOnly()) return <strong title={file}>{location}</strong>;
  return (
    <button class="link" title={file} onClick={() => send({ type: 'openWarning', index })}>
      {location}
    </button>
  );
}
