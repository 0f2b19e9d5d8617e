import { variablesIn } from '../../../factory/value';
import { replaceWith } from '../../edits';
import type { FileFinding } from '../../language-service';
import { findNearestName } from '../../nearest-name';
import { createFinding, quote } from '../findings';
import type { Binding, Program } from './program';

/** Each suggestion compares against every known name, and no more than this many warnings are shown. */
const MAX_CHECKED = 2000;

/**
 * Warns of the variables that nothing in the program refers to, and whose names are not `known` to its reader. An imported
 * file may offer variables that this program does not need, so there only a likely misspelling is reported. The same
 * holds for the root file if `isLibrary`.
 */
export function findUnusedVariables(
  { visits, scope }: Pick<Program, 'visits' | 'scope'>,
  known: readonly string[],
  { isLibrary }: { isLibrary: boolean },
): FileFinding[] {
  const references = visits.flatMap(({ occurrences }) => occurrences.filter((each) => each.role === 'reference'));
  const used = new Set([
    ...known,
    ...references.flatMap(({ binding }) => (binding && !binding.spec ? binding.name : [])),
  ]);
  const variables = variablesIn(scope) as Binding[];
  const isSet = new Set(variables.map(({ name }) => name));

  const unused = variables.filter(({ name }) => !used.has(name)).slice(0, MAX_CHECKED);
  return unused.flatMap(({ name, source, span }) => {
    const meant = findNearestName(name, known);
    const isMisspelt = meant !== undefined && !isSet.has(meant);
    if (!isMisspelt && (isLibrary || source !== visits[0].source)) return [];
    const advice = meant === undefined ? '' : ` Did you mean "${meant}"?`;
    const message = `Nothing reads ${quote(name)}, so it has no effect.${advice}`;
    const fixes = isMisspelt ? [replaceWith(span, meant)] : [];
    return { source, finding: createFinding('unused-variable', span, message, ...fixes) };
  });
}
