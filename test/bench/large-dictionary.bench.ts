// Trains on a small text with a million pairs in the dictionary, against reading that dictionary once.
import fs from 'node:fs';
import path from 'node:path';
import { Random } from '../../server/src/base/collections/random';
import { corporaConfig, dictionaryText, toyLanguage } from '../support/toy-language';
import { timeCommand, timeTraining } from './command';
import { reportFigure, reportRatio, temporaryFolder } from './measure';

const cwd = temporaryFolder();
const { files, pairs } = toyLanguage();
const random = new Random(1);
const invent = () =>
  Array.from({ length: 6 + random.below(5) }, () => String.fromCharCode(97 + random.below(26))).join('');
const invented = Array.from({ length: 1_000_000 - pairs.length }, (): [string, string] => [invent(), invent()]);
const all = { ...files, 'dict.tsv': dictionaryText([...pairs, ...invented]), 'rerank.config': corporaConfig };
for (const [name, text] of Object.entries(all)) fs.writeFileSync(path.join(cwd, name), text);

const reading = timeCommand(cwd, ['inspect', 'dictionary', 'dict.tsv']);
const training = timeTraining(cwd, 'xx', 'rerank.config');
reportRatio('A million pairs', training.seconds, { name: 'inspect', seconds: reading.seconds }, 6);
reportFigure('  peak memory', training.megabytes, 'MB', 1024);
