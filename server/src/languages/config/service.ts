import type { LanguageService } from '../language-service';
import { checkConfig } from './check';
import { completeConfig } from './complete';
import { hoverConfig } from './hover';
import { readModel } from './model';

export const configLanguageId = 'rerank-config';

export const configService: LanguageService = {
  check: (source) => checkConfig(readModel(source)),
  complete: (source, offset) => completeConfig(readModel(source), offset),
  hover: (source, offset) => hoverConfig(readModel(source), offset),
};
