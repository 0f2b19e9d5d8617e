const COMMENT_OR_BLANK = /^\s*($|\/\/|\/\*|\*)/;

/**
 * The feature that a line belongs to: the one whose comment it is in, else the last one before it, else the first.
 * `features` are those of one file, from the top. Lines count from 1.
 */
export function featureAtLine<Feature extends { line: number }>(
  features: readonly Feature[],
  text: string,
  line: number,
): Feature | undefined {
  const lines = text.split('\n');
  let code = line;
  while (code < lines.length && COMMENT_OR_BLANK.test(lines[code - 1])) code++;
  return features.findLast((feature) => feature.line <= code) ?? features.at(0);
}
