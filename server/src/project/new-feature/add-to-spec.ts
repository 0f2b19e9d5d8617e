import { TextDocument } from 'vscode-languageserver-textdocument';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import { type ListValue, lookUp, placeOf } from '../../factory/value';
import { appendElement, appendLine } from '../../languages/infact/editing/append';
import { isPlainName } from '../../languages/infact/semantics/names';
import { isFilePath, type Program, type Visit } from '../../languages/infact/semantics/program';
import { ParseCache, type SourceFile } from '../../languages/infact/syntax/source-file';
import { tokenize } from '../../languages/infact/syntax/tokenize';
import { childrenOf, type List, type Node } from '../../languages/infact/syntax/tree';
import { type Edit, rangeOf, type Span } from '../../languages/language-service';
import { problemOf } from '../finding-problem';

export interface SpecChange {
  source: SourceFile;
  edits: Edit[];
}

/**
 * Appends `feature`, a type's name or a whole spec, to the final `features`, or to `defaults` if the program sets none.
 * There are no edits if it is there already. The program must have been evaluated with `recording: 'everything'`.
 * Throws an `InputError` if there is no safe edit.
 */
export function addToSpec(program: Program, feature: string, defaults: readonly string[]): SpecChange {
  checkEditable(program);
  const [{ source: spec }] = program.visits;
  const element = isPlainName(feature) ? `${feature}()` : feature;
  checkIsOneValue(element, spec.file);
  const assigning = (list: string): SpecChange => ({
    source: spec,
    edits: [appendLine(spec.text, `features = ${list};`)],
  });

  const features = lookUp(program.scope, 'features');
  if (features === undefined) return assigning(`{${[...defaults, element].join(', ')}}`);
  const { value } = features;
  const written = value.kind === 'list' ? findList(program, value) : undefined;
  if (written === undefined) {
    const message = 'Make "features" a list, as in {DefaultFeatures()}, so that a feature can be added to it.';
    throw InputError.at(placeOf(features), 'wrong-type', message);
  }

  const { visit, list } = written;
  const { source } = visit;
  const isThere = isPlainName(feature)
    ? list.elements.some((each) => each.kind === 'spec' && each.name.text === feature)
    : list.elements.some(({ start, end }) => withoutLayout(source.text.slice(start, end)) === withoutLayout(feature));
  const edits = isThere ? [] : appendElement(source, list, element);
  // Other experiments may share an imported list, so copy it into this spec. Edit it in place only if it has variables
  // or file paths, which could resolve differently in a copy.
  if (source.file === spec.file || isThere || dependsOnLocation(visit, list)) return { source, edits };
  return assigning(editedSpan(source, list, edits));
}

function checkIsOneValue(text: string, file: string): void {
  const { statements, findings } = new ParseCache().parse(file, `feature = ${text};`).tree;
  if (statements.length === 1 && findings.length === 0) return;
  throw InputError.at({ file }, 'bad-argument', `Cannot add ${quote(text)}. Expected one spec, such as WordShape().`);
}

function withoutLayout(text: string): string {
  return tokenize(text)
    .flatMap((token) => (token.kind === 'comment' ? [] : token.text))
    .join(' ');
}

function checkEditable({ visits }: Program): void {
  const problems = visits.flatMap(({ source }) => source.tree.findings.map((finding) => problemOf(source, finding)));
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new InputError(errors);

  const [{ source }] = visits;
  const lone = source.tree.statements.find(({ kind }) => kind === 'lone-spec');
  const message = 'This file holds a lone spec, so it cannot also set "features".';
  if (lone) throw InputError.at(source.placeAt(lone.start), 'lone-spec', message);
}

function findList({ visits }: Program, { source, span }: ListValue): { visit: Visit; list: List } | undefined {
  const visit = visits.find((each) => each.source === source);
  let nodes: readonly Node[] = visit?.source.tree.statements ?? [];
  for (let node; visit && (node = nodes.find((each) => contains(each, span))); nodes = childrenOf(node)) {
    if (node.kind === 'list' && node.start === span.start) return { visit, list: node };
  }
  return undefined;
}

function dependsOnLocation({ occurrences }: Visit, list: List): boolean {
  return occurrences.some((each) => contains(list, each.token) && (each.role === 'reference' || isFilePath(each)));
}

function editedSpan({ text, document }: SourceFile, span: Span, edits: readonly Edit[]): string {
  const textEdits = edits.map((edit) => ({ range: rangeOf(document, edit.span), newText: edit.newText }));
  const edited = TextDocument.applyEdits(document, textEdits);
  return edited.slice(span.start, span.end + edited.length - text.length);
}

function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
