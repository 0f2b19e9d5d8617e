import type { LanguageService } from '../language-service';
import { Analyser, type InfactWorkspace } from './editing/analyser';
import { check } from './editing/check';
import { complete } from './editing/complete';
import { definition, links } from './editing/definition';
import { format } from './editing/format';
import { highlights, inlayHints } from './editing/annotations';
import { hover } from './editing/hover';
import { references } from './editing/references';
import { prepareRename, rename } from './editing/rename';
import { signatureHelp } from './editing/signature-help';
import { enclosingSpans, folding, outline } from './editing/structure';

export function createInfactService(workspace: InfactWorkspace): Required<Omit<LanguageService, 'codeLenses'>> {
  const analyser = new Analyser(workspace);
  return {
    triggerCharacters: ['"', '/'],
    check: (source) => check(analyser.analyseVariables(source), workspace),
    complete: (source, offset) => complete(analyser.analyseCursor(source, offset)),
    signatureHelp: (source, offset) => signatureHelp(analyser.analyseCursor(source, offset)),
    hover: (source, offset) => hover(analyser.analyse(source), offset),
    definition: (source, offset) => definition(analyser.analyse(source), offset),
    references: (source, offset) => references(analyser.analyseWorkspace(source), offset),
    prepareRename: (source, offset) => prepareRename(analyser.analyse(source), offset),
    rename: (source, offset, newName) => rename(analyser.analyseWorkspace(source), offset, newName),
    links: (source) => links(analyser.analyse(source)),
    outline: (source) => outline(analyser.analyse(source)),
    highlights: (source) => highlights(analyser.analyse(source)),
    inlayHints: (source, visible) => inlayHints(analyser.analyse(source), visible),
    folding: (source) => folding(analyser.parse(source)),
    enclosingSpans: (source, offset) => enclosingSpans(analyser.parse(source), offset),
    format: (source, indentation) => format(analyser.parse(source), indentation),
  };
}
