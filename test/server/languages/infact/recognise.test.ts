import { expect, test } from 'vitest';
import { isInfactText } from '../../../../server/src/languages/infact/syntax/recognise';

test.each([
  'ExecutiveFeatureExtractorImpl(\n  extractors({RankFeatureExtractor()}))\n',
  '// The model.\nPerceptronModel(name = "m")',
  'NeuralNetwork(seed = 1)',
  'PerceptronModel(Mine updater:Other())',
  'model = PerceptronModel(name("m"',
  'import "base.config";',
  '# A wrong comment.\nmodel_file = "m";\nmax_epochs = 3\nseed = 1;',
  'string[] training_files = {"a" "b"};',
])('%j is InFact', (text) => expect(isInfactText(text)).toBe(true));

test.each([
  '',
  '# Nothing yet.\n',
  'dictfile=dict.$LANG$\nwikisrc=a/b.txt\n',
  'dictfile=Words(1).tsv\n',
  'minfreq=3;\nseed=1;\n',
  'minfrq=3\n',
  '<?xml version="1.0"?>\n<configuration a="b"/>',
  'CONFIG_SMP=y\nCONFIG_HZ=250\n',
  'version = "1";\nwindow = { width = 3; height = 4; };',
  'Note (by hand): these are my settings.',
  'server { listen 80; root /srv; }',
])('%j is not InFact', (text) => expect(isInfactText(text)).toBe(false));
