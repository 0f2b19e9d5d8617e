import { listen } from '../connection/connection';

let readOnly = false;

// Listen from module load, so that the flag is set before the first render.
listen((message) => {
  if (message.type === 'state') readOnly = message.state.readOnly ?? false;
});

/** True if the host is not an editor. The page must then offer no action that changes or opens a file. */
export function isReadOnly(): boolean {
  return readOnly;
}
