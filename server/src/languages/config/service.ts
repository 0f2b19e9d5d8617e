import type { LanguageService } from '../language-service';
import { checkConfig } from './check';
import { completeConfig } from './complete';
import { formatConfig } from './format';
import { hoverConfig } from './hover';
import { readModel } from './model';
import { findConfigDefinition, getConfigInlayHints, getConfigCodeLenses, findConfigLinks } from './navigation';
import { foldConfig, highlightConfig, outlineConfig, findEnclosingConfigSpans } from './structure';

export const configLanguageId = 'rerank-config';

export const configService: LanguageService = {
  triggerCharacters: ['=', '/', '\\'],
  check: (source) => checkConfig(readModel(source)).map((finding) => ({ source, finding })),
  complete: (source, offset) => completeConfig(readModel(source), offset),
  hover: (source, offset) => hoverConfig(readModel(source), offset),
  definition: (source, offset) => findConfigDefinition(readModel(source), offset),
  links: (source) => findConfigLinks(readModel(source)),
  outline: (source) => outlineConfig(readModel(source)),
  folding: (source) => foldConfig(readModel(source)),
  enclosingSpans: (source, offset) => findEnclosingConfigSpans(readModel(source), offset),
  highlights: (source) => highlightConfig(readModel(source)),
  inlayHints: (source, visible) => getConfigInlayHints(readModel(source), visible),
  format: (source) => formatConfig(readModel(source)),
  codeLenses: (source) => getConfigCodeLenses(readModel(source)),
};
