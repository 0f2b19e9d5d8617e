import { listen } from '../connection/connection';

let readOnly = false;

// From the start, so that it is known before anything is drawn.
listen((message) => {
  if (message.type === 'state') readOnly = message.state.readOnly ?? false;
});

/** Whether the host is no editor, so that nothing may be offered that changes or opens a file. */
export function isReadOnly(): boolean {
  return readOnly;
}
