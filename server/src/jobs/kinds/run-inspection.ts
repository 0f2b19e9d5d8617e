import type { Problem } from '../../base/problem';
import { createGlobalContext, createLanguageContext } from '../../induction/authoring/services';
import { type InputRequest, inspectInput } from '../../inputs/inspect/inspect';
import type { TypeSearch } from '../../project/authored-types';
import { readersOf } from '../../project/recipe-spec';
import { loadSpec } from '../../project/spec-file';
import type { TrainingListener } from '../host/run-host';

export interface InspectionJob extends TypeSearch {
  readonly input: InputRequest;
  readonly spec: string;
}

export type Inspection = Awaited<ReturnType<typeof inspectInput>> & { warnings: Problem[] };

/** Reads an input with the readers that a spec sets. */
export async function runInspection(job: InspectionJob, { onNote }: TrainingListener): Promise<Inspection> {
  const { input, spec: file } = job;
  const spec = await loadSpec({ file }, job);
  const global = createGlobalContext(onNote);
  const context = createLanguageContext(input.options.language ?? '', global);
  const inspect = async (): Promise<Inspection> => {
    const readers = await readersOf(spec, spec.within(context));
    const found = await inspectInput({ ...input, options: { ...input.options, readers } });
    const role = input.role === 'dictionary' ? 'dictionary' : 'text';
    const message = `This spec sets no ${role}_reader, so only the built-in formats are used.`;
    return { ...found, warnings: readers[role] ? [] : [{ file, severity: 'warning', code: 'unused-spec', message }] };
  };
  return global.runAndDispose(() => context.runAndDispose(inspect));
}
