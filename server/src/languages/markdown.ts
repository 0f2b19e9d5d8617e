/** Shows any text as it is: the fence is longer than any run of backticks inside. */
export function codeSpan(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 ? ' ' : '';
  return `${fence}${padding}${text.replace(/[\r\n]/g, ' ')}${padding}${fence}`;
}
