import { configLanguageId, configService } from '../../languages/config/service';
import type { InfactWorkspace } from '../../languages/infact/editing/analyser';
import { createInfactService } from '../../languages/infact/editing/service';
import { infactLanguageId } from '../../languages/infact/syntax/source-file';
import type { LanguageService } from '../../languages/language-service';

/** The service for each language id. Documents in any other language get no answers. */
export function createServices(infact: InfactWorkspace): ReadonlyMap<string, LanguageService> {
  return new Map([
    [configLanguageId, configService],
    [infactLanguageId, createInfactService(infact)],
  ]);
}
