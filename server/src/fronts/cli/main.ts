import { addAlignCommand } from './align';
import { addCheckCommand } from './check';
import { addCompareCommand } from './compare';
import { addConcordanceCommand } from './concordance';
import { addConvertCommand } from './convert';
import { addCountCommand } from './count';
import { addEvalCommand } from './eval';
import { addExperimentCommands } from './experiments';
import { addExportCommand } from './export';
import { addInitCommand } from './init';
import { addInspectCommand } from './inspect';
import { addLookupCommand } from './lookup';
import { addLspCommand } from './lsp';
import { addNameCommand } from './name';
import { addNewFeatureCommand } from './new-feature';
import { runProgram } from './program';
import { addReviewCommand } from './review';
import { addRunModelCommand } from './run-model';
import { addRunsCommand } from './runs';
import { addSampleCommand } from './sample';
import { addServeCommand } from './serve';
import { addSweepCommand } from './sweep';
import { addSweepTaskCommand } from './sweep-on-slurm';
import { addTrainCommand, withImpliedTrain } from './train';
import { addTryFeatureCommand } from './try-feature';
import { addTypesCommand } from './types';

const commands = [
  addInitCommand,
  addSampleCommand,
  addTrainCommand,
  addLookupCommand,
  addConcordanceCommand,
  addReviewCommand,
  addExportCommand,
  addServeCommand,
  addRunsCommand,
  addNameCommand,
  addCompareCommand,
  addExperimentCommands,
  addSweepCommand,
  addSweepTaskCommand,
  addNewFeatureCommand,
  addTryFeatureCommand,
  addRunModelCommand,
  addConvertCommand,
  addInspectCommand,
  addCheckCommand,
  addEvalCommand,
  addTypesCommand,
  addCountCommand,
  addAlignCommand,
  addLspCommand,
];
runProgram(commands, { completeArguments: withImpliedTrain });
