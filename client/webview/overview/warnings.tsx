import type { JSX } from 'preact';
import type { Problem } from '../../../server/src/messages/run';
import { send } from '../host/connection';

export function Warnings({ warnings }: { warnings: Problem[] }): JSX.Element {
  return (
    <details class="warnings" open={warnings.length <= 3}>
      <summary>{warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`}</summary>
      <ul>
        {warnings.map(({ file, line, message }, index) => (
          <li key={index}>
            <button class="link" title={file} onClick={() => send({ type: 'openWarning', index })}>
              {file.split(/[\\/]/).at(-1)}
              {line !== undefined && `:${line}`}
            </button>{' '}
            {message}
          </li>
        ))}
      </ul>
    </details>
  );
}
