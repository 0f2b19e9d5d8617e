import type { PipeCall } from './declarations';

export type PipeValue = boolean | number | string;

/** File access for the pipes that read the disk. Paths are resolved from the file that contains the value. */
export interface PipeFileAccess {
  resolvePath(name: string): string;
  exists(path: string): boolean;
}

/** The result of a pipe that rejects a value. `must` completes the sentence "The member must ...". */
export interface Rejection {
  must: string;
}

export interface BuiltInPipe {
  takes: 'number' | 'string';
  /** The names of the pipe's arguments, which are all numbers. */
  parameters?: readonly string[];
  description: string;
  apply(value: never, files: PipeFileAccess, ...parameters: number[]): PipeValue | Rejection;
}

/** Both the editor and training run these pipes. */
export const builtInPipes = new Map<string, BuiltInPipe>(
  Object.entries({
    trim: { takes: 'string', description: 'Removes white space from both ends.', apply: (text: string) => text.trim() },
    lowercase: {
      takes: 'string',
      description: 'Converts the string to lower case.',
      apply: (text: string) => text.toLowerCase(),
    },
    nonEmpty: {
      takes: 'string',
      description: 'Rejects `""`.',
      apply: (text: string) => text || { must: 'not be empty' },
    },
    range: {
      takes: 'number',
      parameters: ['minimum', 'maximum'],
      description: 'Rejects a number outside these bounds.',
      apply: (value: number, _, minimum, maximum) =>
        value >= minimum && value <= maximum ? value : { must: `be from ${minimum} to ${maximum}, not ${value}` },
    },
    existingPath: {
      takes: 'string',
      description: "Makes a path absolute, from the spec's folder or else the working directory. It must exist.",
      apply(name: string, files) {
        const path = files.resolvePath(name);
        return name !== '' && files.exists(path) ? path : { must: `name a file or folder, but ${path} does not exist` };
      },
    },
  } satisfies Record<string, BuiltInPipe>),
);

/** Returns undefined for a user-defined pipe, which runs only during training. */
export function applyBuiltInPipe(
  call: PipeCall,
  value: PipeValue,
  files: PipeFileAccess,
): PipeValue | Rejection | undefined {
  return builtInPipes.get(call.name)?.apply(value as never, files, ...(call.parameters as number[]));
}

export function formatPipe({ name, parameters }: PipeCall): string {
  return parameters.length === 0 ? name : `${name}(${parameters.map((each) => JSON.stringify(each)).join(', ')})`;
}
