import { compareBySpan, type Finding } from '../language-service';
import { limitFindings } from '../limit-findings';
import { formatMegabytes, languageLimits } from '../limits';
import { checkKeys } from './check-keys';
import { checkPaths } from './check-paths';
import { createFinding } from './findings';
import { checkInputs } from './inputs';
import { type ConfigModel, isTooLarge } from './model';

/** Returns all findings for a config, in text order. With `language`, checks the paths of that language only. */
export function checkConfig(model: ConfigModel, language?: string): Finding[] {
  const { source } = model;
  if (isTooLarge(source)) {
    const message = `This file is larger than ${formatMegabytes(languageLimits.configSize)}, the limit for a config.`;
    return [createFinding('error', 'too-large', { start: 0, end: 0 }, message)];
  }
  const findings = [...model.findings, ...checkKeys(model), ...checkPaths(model, language)];
  // The inputs are read with the config's values, so those must be valid first.
  if (!findings.some(({ severity }) => severity === 'error')) findings.push(...checkInputs(model, language));
  findings.sort(compareBySpan);
  return limitFindings(findings.map((each) => ({ source, finding: each }))).map((each) => each.finding);
}
