import { existsSync } from 'node:fs';
import { InputError } from '../../base/input-error';
import type { MemberReader } from '../constructible';
import { applyBuiltInPipe, type PipeValue } from '../pipes';
import type { ValueOrigin } from '../type-token';
import type { Component, Parameter } from './component';
import { loadExport } from './user-code';

/** Returns the value that the spec sets for each parameter, after applying the parameter's pipes. */
export async function readMembers({ parameters }: Component, read: MemberReader): Promise<Map<string, unknown>> {
  const members = new Map<string, unknown>();
  for (const parameter of parameters) {
    const { name, member } = parameter;
    if (member?.type === undefined) continue;
    const type = { name: member.type, refine: (value: PipeValue, at: ValueOrigin) => runPipes(parameter, value, at) };
    members.set(name, await read(name, { type, description: '', required: member.required }));
  }
  return members;
}

async function runPipes({ name, pipes, member }: Parameter, written: PipeValue, at: ValueOrigin): Promise<PipeValue> {
  const badValue = (message: string): InputError => InputError.at(at.place, 'bad-value', `"${name}" ${message}`);
  let value = written;
  for (const call of pipes) {
    const pipe = call.component && (loadExport(call.component) as (...values: unknown[]) => Promise<PipeValue>);
    let result;
    try {
      result = await (pipe?.(value, ...call.parameters) ??
        applyBuiltInPipe(call, value, { ...at, exists: existsSync }));
    } catch (error) {
      throw badValue(
        `was rejected by the pipe ${call.name}: ${error instanceof Error ? error.message : String(error)}`,
      );
    }
    if (typeof result === 'object' && !pipe) throw badValue(`must ${result.must}.`);
    // A pipe that only validates may return nothing.
    value = (result as PipeValue | undefined) ?? value;
    if (member?.type?.startsWith('int') && !Number.isInteger(value))
      throw badValue(`must be a whole number, but the pipe ${call.name} returned ${value}.`);
  }
  return value;
}
