import { InlayHintKind, type InlayHint } from 'vscode-languageserver-types';
import { compareBySpan, touches, type Highlight, type Span } from '../../language-service';
import { unknownType, type Occurrence } from '../semantics/program';
import type { Analysis } from './analyser';

/** Highlights only names that resolve, so that a misspelt name is easy to see. */
export function findHighlights({ visit }: Analysis): Highlight[] {
  return visit.occurrences.flatMap((each) => highlightOf(each) ?? []).sort(compareBySpan);
}

/** Shows the inferred type before each variable that has no type specifier. */
export function getInlayHints({ visit }: Analysis, visible: Span): InlayHint[] {
  return visit.occurrences.flatMap((each) => {
    if (each.role !== 'definition' || each.statement.specifier !== undefined) return [];
    const { binding, token } = each;
    if (binding.type === unknownType || !touches(visible, token.start)) return [];
    const position = visit.source.document.positionAt(token.start);
    const textEdits = [{ range: { start: position, end: position }, newText: `${binding.type} ` }];
    return { position, label: binding.type, kind: InlayHintKind.Type, paddingRight: true, textEdits };
  });
}

function highlightOf(occurrence: Occurrence): Highlight | undefined {
  const span = occurrence.token;
  switch (occurrence.role) {
    case 'specifier':
    case 'constructor': {
      const { declaration } = occurrence;
      const modifier = declaration?.origin === 'built-in' ? 'defaultLibrary' : undefined;
      return declaration && { span, kind: declaration.kind === 'abstract' ? 'interface' : 'class', modifier };
    }
    case 'definition':
      return { span, kind: 'variable', modifier: 'declaration' };
    case 'reference':
      return occurrence.binding && { span, kind: occurrence.binding.spec ? 'parameter' : 'variable' };
    case 'member':
      return occurrence.slot.member && { span, kind: 'property' };
    default:
      return undefined;
  }
}
