import type { LanguageService } from '../../language-service';
import { Analyser, type InfactWorkspace } from './analyser';
import { findHighlights, getInlayHints } from './annotations';
import { check } from './check';
import { complete } from './complete';
import { findDefinition, findLinks } from './definition';
import { format } from './format';
import { getHover } from './hover';
import { findReferences } from './references';
import { prepareRename, rename } from './rename';
import { getSignatureHelp } from './signature-help';
import { findEnclosingSpans, findFoldingRanges, buildOutline } from './structure';

export function createInfactService(workspace: InfactWorkspace): Required<Omit<LanguageService, 'codeLenses'>> {
  const analyser = new Analyser(workspace);
  return {
    triggerCharacters: ['"', '/'],
    check: (source) => check(analyser.analyseVariables(source), workspace),
    complete: (source, offset) => complete(analyser.analyseCursor(source, offset)),
    signatureHelp: (source, offset) => getSignatureHelp(analyser.analyseCursor(source, offset)),
    hover: (source, offset) => getHover(analyser.analyse(source), offset),
    definition: (source, offset) => findDefinition(analyser.analyse(source), offset),
    references: (source, offset) => findReferences(analyser.analyseWorkspace(source), offset),
    prepareRename: (source, offset) => prepareRename(analyser.analyse(source), offset),
    rename: (source, offset, newName) => rename(analyser.analyseWorkspace(source), offset, newName),
    links: (source) => findLinks(analyser.analyse(source)),
    outline: (source) => buildOutline(analyser.analyse(source)),
    highlights: (source) => findHighlights(analyser.analyse(source)),
    inlayHints: (source, visible) => getInlayHints(analyser.analyse(source), visible),
    folding: (source) => findFoldingRanges(analyser.parse(source)),
    enclosingSpans: (source, offset) => findEnclosingSpans(analyser.parse(source), offset),
    format: (source, indentation) => format(analyser.parse(source), indentation),
  };
}
