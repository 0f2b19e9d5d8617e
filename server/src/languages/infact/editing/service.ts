import type { LanguageService } from '../../language-service';
import { Analyser, type InfactWorkspace } from './analyser';
import { highlights, inlayHints } from './annotations';
import { check } from './check';
import { complete } from './complete';
import { definition, links } from './definition';
import { format } from './format';
import { hover } from './hover';
import { references } from './references';
import { prepareRename, rename } from './rename';
import { signatureHelp } from './signature-help';
import { enclosingSpans, folding, outline } from './structure';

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
