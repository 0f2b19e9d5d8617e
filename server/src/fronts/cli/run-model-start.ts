// Compiling would take a tenth of a short run of `run-model`, so its bundle is started through a code cache.
import path from 'node:path';
import { runWithCodeCache } from '../../base/code-cache';
import { restoreCertificates } from './certificates';

restoreCertificates(process.env);
runWithCodeCache(path.join(__dirname, 'run-model.js'));
