import { configLanguageId, configService } from '../languages/config/service';
import type { LanguageService } from '../languages/language-service';

/** The service for each language id. Documents in any other language get no answers. */
export const services: ReadonlyMap<string, LanguageService> = new Map([[configLanguageId, configService]]);
