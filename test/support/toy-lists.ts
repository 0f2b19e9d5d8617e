export const listsConfig = `dictfile=dict.tsv
wikidir=wiki
crawlsdir=crawls
frwikiwords=wiki/srcinduct.list
frcrawlswords=crawls/srcinduct.list
burstinessMeasuresDirectory=burst
useLog=true
`;

/**
 * A workspace in Babel's layout for the language `xx`. The wiki topic list puts each word's translation first, and the
 * three other signals put it last, so the baseline is wrong where a model can be right.
 */
export function toyLists(pairs: string[][]): Record<string, string> {
  const list = (scoresOf: (index: number) => [number, string][]) =>
    pairs
      .map(([word], i) => [`<${word}>`, ...scoresOf(i).map(([score, english]) => `   [${score}] ${english}`), ''])
      .flat()
      .join('\n');
  const english = (index: number) => pairs[index % pairs.length][1];
  const right = list((i) => [0, 1, 2].map((next) => [0.9 / (next + 1), english(i + next)]));
  const wrong = list((i) => [1, 2, 0].map((next, place) => [0.5 - 0.01 * place - 0.001 * i, english(i + next)]));
  const words = pairs.map(([word], i) => `${100 - i}\t${word}\n`).join('');
  const burst = (side: number) => pairs.map((pair) => `${pair[side]}\t0.1\t2\t1\t1\t50\n`).join('');
  const folder = (name: string, time: string) => ({
    [`xx/${name}/context.scored`]: wrong,
    [`xx/${name}/time.scored`]: time,
    [`xx/${name}/edit.scored`]: list(() => []),
    [`xx/${name}/aggmrr.scored`]: list(() => []),
    [`xx/${name}/srcinduct.list`]: words,
  });
  return {
    ...folder('wiki', right),
    ...folder('crawls', wrong),
    'burst/burst.xx.xx': burst(0),
    'burst/burst.xx.en': burst(1),
    'dict.tsv': pairs.map((pair) => `${pair.join('\t')}\n`).join(''),
  };
}

export const numberedPairs = (count: number) =>
  Array.from({ length: count }, (_, i) => [`f${String(i).padStart(2, '0')}`, `e${String(i).padStart(2, '0')}`]);
