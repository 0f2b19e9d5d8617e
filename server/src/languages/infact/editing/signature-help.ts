import type { SignatureHelp } from 'vscode-languageserver-types';
import { printParameters, printSignature } from '../../../factory/print';
import { touches } from '../../language-service';
import { toMarkup } from '../../markdown';
import type { OccurrenceOf } from '../semantics/program';
import type { CursorAnalysis } from './analyser';
import { descriptionOf, explainMember } from './describe';

/** Describes the innermost spec at the cursor. Members can be in any order, so the active one is found by name. */
export function getSignatureHelp({ visit, offset }: CursorAnalysis): SignatureHelp | null {
  const innermost = visit.occurrences.findLast(
    (each): each is OccurrenceOf<'constructor'> =>
      each.role === 'constructor' &&
      touches({ start: each.spec.open.end, end: each.spec.close?.start ?? each.spec.end }, offset),
  );
  if (innermost?.declaration === undefined) return null;
  const { spec, declaration } = innermost;
  const { name, members, origin } = declaration;

  const current = spec.members.find((member) => touches(member, offset));
  const named = members.findIndex((member) => member.name === current?.name.text);
  const firstUnused = members.findIndex((member) => !spec.members.some((given) => given.name.text === member.name));
  const active = named >= 0 ? named : firstUnused;

  const labels = printParameters(declaration);
  let end = name.length - 1;
  const parameters = members.map((member, index) => {
    const start = end + 2;
    end = start + labels[index].length;
    return {
      label: [start, end] satisfies [number, number],
      documentation: toMarkup(explainMember(member, declaration)),
    };
  });
  const documentation = toMarkup(descriptionOf(declaration, origin) ?? '');
  return {
    signatures: [{ label: printSignature(declaration), documentation, parameters }],
    activeSignature: 0,
    activeParameter: active >= 0 ? active : members.length,
  };
}
