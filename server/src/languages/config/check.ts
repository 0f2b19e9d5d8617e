import type { Finding } from '../language-service';
import { limitFindings } from '../limit-findings';
import { inMegabytes, languageLimits } from '../limits';
import { checkKeys } from './check-keys';
import { checkPaths } from './check-paths';
import { finding } from './findings';
import { isTooLarge, type ConfigModel } from './model';

/** All that is wrong with a config, in the order of the text. Given a language, only its paths are judged. */
export function checkConfig(model: ConfigModel, language?: string): Finding[] {
  const { source } = model;
  if (isTooLarge(source)) {
    const message = `This file is larger than ${inMegabytes(languageLimits.configSize)}, which is the most for a config.`;
    return [finding('error', 'too-large', { start: 0, end: 0 }, message)];
  }
  const findings = [...model.findings, ...checkKeys(model), ...checkPaths(model, language)];
  findings.sort((left, right) => left.span.start - right.span.start);
  return limitFindings(findings.map((each) => ({ source, finding: each }))).map((each) => each.finding);
}
