import { toyLanguage } from './toy-language';

/** A project with the languages `aa` and the harder `bb`, too short to get every word right, and a spec that trains in no time. */
export function manyLanguages(): Record<string, string> {
  const inFolder = (language: string, overlap: number) =>
    Object.entries(toyLanguage({ documents: 16, overlap }).files).map(([name, text]) => [`${language}/${name}`, text]);
  return {
    ...Object.fromEntries([...inFolder('aa', 0.6), ...inFolder('bb', 0.1)]),
    'quick.infact':
      'features = {Signal(name("wiki-topic")), CandidateRarity(), IdenticalWords()}; model = LinearModel();',
    'rerank.config':
      'dictfile=$LANG$/dict.tsv\nwikisrc=$LANG$/src.jsonl\nwikitrg=$LANG$/en.jsonl\nminfreq=3\nspec=quick.infact\n',
  };
}
