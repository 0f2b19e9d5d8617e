// How long Try takes in the editor: the request to the language server, after the feature's file has changed.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { featureTemplate } from '../../server/src/project/new-feature/template';
import type { TrainOutcome } from '../../server/src/protocol/requests';
import { timeTraining, wikiSettings } from './command';
import { bestOf, reportFigure, reportRatio, temporaryFolder } from './measure';

/** Trains, and then tries the feature that New feature writes, twice. */
async function measure(name: string, cwd: string, language: string) {
  const training = timeTraining(cwd, language, 'rerank.config').seconds;
  const server = spawn(process.execPath, ['dist/server.js', '--stdio']);
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.listen();
  const workspaceFolders = [{ name, uri: pathToFileURL(cwd).href }];
  await connection.sendRequest('initialize', { processId: process.pid, capabilities: {}, workspaceFolders });
  await connection.sendNotification('initialized', {});

  const file = path.join(cwd, 'tried.factory.ts');
  const timeTrial = (power: string) => {
    fs.writeFileSync(file, featureTemplate('Tried', 'blank').text.replace('1.0', power));
    return bestOf(1, async () => {
      const request = { trainingId: power, feature: 'Tried', file, runFolder: path.join(cwd, 'out', language) };
      const outcome = await connection.sendRequest<TrainOutcome<unknown>>('rerank/tryFeature', request);
      if (outcome.status !== 'done') throw new Error(JSON.stringify(outcome));
    });
  };
  reportFigure(`${name}, the first Try`, await timeTrial('1.0'), 's');
  reportRatio('  the second', await timeTrial('2.0'), { name: 'a training', seconds: training }, 0.1);
  connection.dispose();
  server.kill();
}

const sample = temporaryFolder();
fs.cpSync('samples/indonesian', sample, { recursive: true });
await measure('The sample', sample, 'id');
const wiki = await wikiSettings();
if (wiki) await measure('wiki-es', path.dirname(wiki.configFile), 'es');
