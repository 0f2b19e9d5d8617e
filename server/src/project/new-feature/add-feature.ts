import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { accessing } from '../../base/files/file-errors';
import type { Registry } from '../../factory/registry';
import type { SpecAddition } from '../../protocol/authored-features';
import type { SpecSearch } from '../config-specs';
import { addToSpec } from './add-to-spec';
import { findSpec } from './find-spec';
import { changeOf, evaluateSpec, writeNewFile } from './new-feature';

export interface AdditionRequest extends SpecSearch {
  /** The name of a type, or a whole spec. */
  feature: string;
  registry: Registry;
  /** The spec to choose if the config names one for each language. */
  preferredSpec?: string;
}

/** Adds an existing feature to a config's spec. Writes the spec if it is new, and returns edits for existing files. */
export async function addFeature(request: AdditionRequest): Promise<SpecAddition> {
  const { file: spec, defaults, configChange } = findSpec(request, request.preferredSpec);
  const { source, edits } = addToSpec(evaluateSpec(spec, request), request.feature, defaults);
  if (edits.length === 0) return { spec: source.file, status: 'present', changes: [] };
  const change = changeOf(source.document, edits);
  if (request.files.kindOf(spec) !== undefined) return { spec: source.file, status: 'added', changes: [change] };

  const folder = path.dirname(spec);
  await accessing('write', folder, () => mkdir(folder, { recursive: true }));
  await writeNewFile(spec, TextDocument.applyEdits(source.document, change.edits));
  return {
    spec,
    status: 'created',
    changes: configChange ? [changeOf(configChange.document, configChange.edits)] : [],
  };
}
