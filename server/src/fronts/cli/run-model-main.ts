// `run-model` often takes under a second, so it has its own bundle, without the code of the other commands.
import { runProgram } from './program';
import { addRunModelCommand } from './run-model';

runProgram([addRunModelCommand]);
