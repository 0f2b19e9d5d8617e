import type { Finding } from '../language-service';
import { checkKeys } from './check-keys';
import { checkPaths } from './check-paths';
import type { ConfigModel } from './model';

/** All that is wrong with a config, in the order of the text. Given a language, only its paths are judged. */
export function checkConfig(model: ConfigModel, language?: string): Finding[] {
  const findings = [...model.findings, ...checkKeys(model), ...checkPaths(model, language)];
  return findings.sort((left, right) => left.span.start - right.span.start);
}
