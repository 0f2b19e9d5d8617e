import { configLanguageId, configService } from '../../languages/config/service';
import type { InfactWorkspace } from '../../languages/infact/editing/analyser';
import { createInfactService } from '../../languages/infact/editing/service';
import { infactLanguageId } from '../../languages/infact/syntax/source-file';
import type { LanguageService } from '../../languages/language-service';

/** Creates the service for each language id. Documents in other languages are ignored. */
export function createServices(infact: InfactWorkspace): ReadonlyMap<string, LanguageService> {
  return new Map([
    [configLanguageId, configService],
    [infactLanguageId, createInfactService(infact)],
  ]);
}
