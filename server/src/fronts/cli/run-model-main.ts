// `run-model` often takes under a second, so it has its own bundle, without the code of the other commands.
import { setFlagsFromString } from 'node:v8';
import { runProgram } from './program';
import { addRunModelCommand } from './run-model';

// With inlining, V8's optimizer takes a fifth of a short run, and the loops over features are no faster.
runProgram([addRunModelCommand], { v8Flags: '--no-turbo-inlining' });
// The code cache is written at exit, and is valid only for the flags that a run starts with.
process.prependListener('exit', () => setFlagsFromString('--turbo-inlining'));
