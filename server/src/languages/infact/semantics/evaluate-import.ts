import path from 'node:path';
import { describeMissingPath } from '../../../base/files/windows-names';
import { formatPrimitive } from '../../../factory/format-primitive';
import { replaceWith } from '../../edits';
import { compareBySpan, type FileFinding, type Finding } from '../../language-service';
import { languageLimits } from '../../limits';
import { findNearestName } from '../../nearest-name';
import { createFinding } from '../findings';
import { readString } from '../syntax/literals';
import type { SourceFile } from '../syntax/source-file';
import type { Token } from '../syntax/tokenize';
import type { Import } from '../syntax/tree';
import { adviseOnBackslashes } from './backslash-path';
import { checkEscapes } from './evaluate-literal';
import type { Evaluation } from './evaluation';
import { resolvePath } from './paths';
import type { Visit } from './program';

export function createVisit(source: SourceFile): Visit {
  return { source, findings: [...source.tree.findings], occurrences: [] };
}

/** Calls `evaluateFile` with the imported file as the current one. */
export function evaluateImport(evaluation: Evaluation, { path: token }: Import, evaluateFile: () => void): void {
  const source = token && openImport(evaluation, token);
  if (token === undefined || source === undefined) {
    evaluation.mayLackVariables = true;
    return;
  }
  const importer = evaluation.visit;
  const imported = createVisit(source);
  evaluation.visits.push(imported);
  evaluation.importers.push(importer);
  evaluation.visit = imported;
  evaluateFile();
  evaluation.visit = importer;
  evaluation.importers.pop();

  const errors = imported.findings.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) importer.findings.push(diagnoseImportErrors(token, source, errors));
}

function openImport(evaluation: Evaluation, token: Token): SourceFile | undefined {
  const { context, visit, importers, importBudget } = evaluation;
  // The import that exceeded the limit has already reported the error.
  if (importBudget.checkLimits()) return undefined;
  const file = resolvePath(
    { ...context, files: context.importFiles ?? context.files },
    readString(token),
    visit.source.file,
  );
  const source = token.kind === 'string' ? importBudget.open(file) : undefined;
  evaluation.record({ role: 'import', token, target: source?.file });
  if (token.kind !== 'string') return undefined;
  // The error for a missing file explains its backslashes.
  if (source !== undefined) checkEscapes(evaluation, token);

  const chain = [...importers, visit].map((each) => each.source.file);
  const limitError = importBudget.checkLimits();
  if (limitError) {
    evaluation.report(limitError.code, token, limitError.message);
  } else if (chain.includes(file)) {
    const cycle = [...chain.slice(chain.indexOf(file)), file].map((each) => path.basename(each));
    evaluation.report('import-cycle', token, `These files import each other: ${cycle.join(' → ')}.`);
  } else if (source === undefined) {
    reportMissing(evaluation, token, file);
  } else if (chain.length > languageLimits.importDepth) {
    evaluation.report('too-many-imports', token, `Imports go more than ${languageLimits.importDepth} files deep here.`);
  } else {
    return source;
  }
  return undefined;
}

function reportMissing(evaluation: Evaluation, token: Token, file: string): void {
  const files = evaluation.context.importFiles ?? evaluation.context.files;
  const kind = files.kindOf(file);
  if (kind !== undefined) {
    const unreadable = files.traitsOf?.(file).includes('gzip')
      ? 'is gzip, and must be unpacked to be imported'
      : 'cannot be read as UTF-8 or UTF-16 text, or is far too large';
    const cause = kind === 'folder' ? 'is a folder' : unreadable;
    return evaluation.report('missing-import', token, `${file} ${cause}.`);
  }
  const backslashes = adviseOnBackslashes(token);
  if (backslashes) {
    const message = `No such file: ${file}. ${backslashes.advice}`;
    return evaluation.report('missing-import', token, message, backslashes.fix);
  }
  const written = readString(token);
  const { name, ext, dir, base } = path.parse(file);
  const siblings = files
    .namesIn(dir)
    .filter((sibling) => path.join(dir, sibling) !== evaluation.visit.source.file)
    .map((sibling) => path.parse(sibling));
  // Compare without extensions: a shared extension would make any two short names look similar.
  const meant = findNearestName(
    name,
    siblings.filter((each) => ext === '' || each.ext === ext).map((each) => each.name),
  );
  const nearest = siblings.find((each) => each.name === meant && (ext === '' || each.ext === ext));
  const create = { title: `Create ${written}`, edits: [], newFile: file };
  if (nearest === undefined || !written.endsWith(base)) {
    return evaluation.report('missing-import', token, `No such file: ${describeMissingPath(file)}`, create);
  }
  const spelling = formatPrimitive(written.slice(0, -base.length) + nearest.base, 'string');
  const message = `No such file: ${file}. Did you mean ${spelling}?`;
  evaluation.report('missing-import', token, message, replaceWith(token, spelling), create);
}

function diagnoseImportErrors(token: Token, source: SourceFile, errors: Finding[]): Finding {
  // For nested imports, point to the original errors, not to the imports in between.
  const causes: FileFinding[] = errors
    .sort(compareBySpan)
    .flatMap((error) => error.causes ?? { source, finding: error })
    .slice(0, 20);
  const [first] = causes;
  const line = first.source.document.positionAt(first.finding.span.start).line + 1;
  const more = causes.length > 1 ? ' There are more errors.' : '';
  const message = `In ${path.basename(first.source.file)}, line ${line}: ${first.finding.message}${more}`;
  return { ...createFinding('import-has-errors', token, message), causes };
}
