import { mkdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { accessing } from '../../base/files/file-errors';
import { createUserFile, replaceUserFile } from '../../base/files/replace-user-file';
import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import { quote } from '../../base/quote';
import type { Registry } from '../../factory/registry';
import { lookUp } from '../../factory/value';
import { typings } from '../../induction/authoring/typings';
import { evaluate } from '../../languages/infact/semantics/evaluate';
import { isPlainName, isTypeName } from '../../languages/infact/semantics/names';
import type { Program } from '../../languages/infact/semantics/program';
import { ParseCache } from '../../languages/infact/syntax/source-file';
import { tokenize } from '../../languages/infact/syntax/tokenize';
import { rangeOf, type Edit } from '../../languages/language-service';
import { type FeatureTemplate, featureTemplates, type NewFeature } from '../../protocol/new-feature';
import { disk } from '../disk';
import type { SpecSearch } from '../config-specs';
import { expectedVariables } from '../expected-variables';
import { addToSpec } from './add-to-spec';
import { findSpec } from './find-spec';
import { featureTemplate, fileNameOf, typingsName } from './template';

export interface FeatureRequest extends SpecSearch {
  name: string;
  registry: Registry;
  template?: FeatureTemplate;
}

/** Why a new feature cannot have this name; undefined if it can. */
export function validateFeatureName(request: FeatureRequest): string | undefined {
  const { name, registry, files, template } = request;
  if (!isPlainName(name)) return 'A name is made of letters, digits and "_", such as WordShape.';
  // This also rejects all of TypeScript's reserved words.
  if (/^[\p{Ll}_]/u.test(name)) return 'The name of a type starts with a capital letter, such as WordShape.';
  // The longer templates use globals such as `Map` and `Set`.
  const hidesGlobal = (template ?? 'blank') !== 'blank' && name in globalThis;
  if (isTypeName(registry, name) || namesInUse.has(name) || hidesGlobal)
    return `There is already a type called ${name}.`;
  if (tokenize(name)[0].kind !== 'word') return `${name} is a reserved word in InFact.`;

  const spec = findSpec(request).file;
  if (lookUp(evaluateSpec(spec, request).scope, name)) return `The spec has a variable called ${name}.`;
  const isTaken = files.kindOf(path.join(path.dirname(spec), fileNameOf(name))) !== undefined;
  return isTaken ? `There is already a file called ${fileNameOf(name)}.` : undefined;
}

/** Writes the new files, and returns edits for the existing ones. Writes nothing if the request is invalid. */
export async function createFeature(request: FeatureRequest): Promise<NewFeature> {
  const { name, files } = request;
  const template = request.template ?? 'blank';
  const error = validateTemplate(template) ?? validateFeatureName(request);
  if (error !== undefined) throw InputError.at({ file: request.file }, 'bad-argument', error);
  const spec = findSpec(request);
  const { source, edits } = addToSpec(evaluateSpec(spec.file, request), name, spec.defaults);

  const folder = path.dirname(spec.file);
  const file = path.join(folder, fileNameOf(name));
  const { text, line, column } = featureTemplate(name, template);
  await accessing('write', folder, () => mkdir(folder, { recursive: true }));
  const warnings = await updateTypings(path.join(folder, typingsName));
  await writeNewFile(file, text);

  const changes = spec.configChange ? [changeOf(spec.configChange.document, spec.configChange.edits)] : [];
  const specChange = changeOf(source.document, edits);
  if (files.kindOf(spec.file) === undefined) {
    try {
      await writeNewFile(spec.file, TextDocument.applyEdits(source.document, specChange.edits));
    } catch (error) {
      await rm(file, { force: true });
      throw error;
    }
  } else if (edits.length > 0) changes.push(specChange);
  return { cursor: { file, line, column }, changes, warnings };
}

function validateTemplate(template: string): string | undefined {
  if (Object.hasOwn(featureTemplates, template)) return undefined;
  return `There is no template ${quote(template)}. Choose one of ${Object.keys(featureTemplates).join(', ')}.`;
}

/** A class with one of these names would shadow a global that the new file uses, or may use later. */
const namesInUse = new Set(['Math', ...(typings.match(/(?<=^(?:interface|type) )\w+/gm) ?? [])]);

/** Treats a spec file that does not exist yet as empty. */
export function evaluateSpec(
  file: string,
  { registry, files, workingDirectory }: SpecSearch & { registry: Registry },
): Program {
  const text = files.kindOf(file) === undefined ? '' : files.textOf(file);
  if (text === undefined) throw InputError.at({ file }, 'cannot-read', 'Cannot read this as a text file.');
  const cache = new ParseCache();
  return evaluate(cache.parse(file, text), {
    registry,
    expectedVariables,
    files,
    workingDirectory,
    recording: 'everything',
    open: (each) => cache.open(each, files),
  });
}

async function updateTypings(file: string): Promise<Problem[]> {
  const earlier = disk.textOf(file);
  if (disk.kindOf(file) === undefined) await writeNewFile(file, typings);
  else if (earlier === undefined || !isOurTypings(earlier)) {
    const message =
      "Rerank Lab did not write this file, so it was not updated. The editor may not find the feature's types.";
    return [{ file, severity: 'warning', code: 'foreign-typings', message }];
  } else if (earlier !== typings) await replaceUserFile(file, typings);
  return [];
}

/** Also true of a file that is empty or cut short, as a full disk could leave it. */
function isOurTypings(text: string): boolean {
  return text.startsWith(typings.split('\n')[0]) || typings.startsWith(text);
}

export async function writeNewFile(file: string, text: string): Promise<void> {
  if (!(await createUserFile(file, text)))
    throw InputError.at({ file }, 'cannot-write', 'Cannot write this: a file is in the way.');
}

export function changeOf(document: TextDocument, edits: readonly Edit[]): NewFeature['changes'][number] {
  return {
    file: URI.parse(document.uri).fsPath,
    edits: edits.map(({ span, newText }) => ({ range: rangeOf(document, span), newText })),
  };
}
