import path from 'node:path';
import { Option, type Command } from 'commander';
import { convertLists } from '../../nbest/run/convert-lists';
import { validateShares } from '../../nbest/text/list-inputs';
import { formatCorpusFigure, metricWording } from '../../protocol/metric-wording';
import { metricNames, type MetricName } from '../../protocol/reranking';
import { parsePath, parsePaths } from './arguments';
import { exitStatus, formatCount, formatExamples, printJson, printLine, printProblems, shortPath } from './output';
import { withProgress } from './progress';

interface ConvertFlags {
  output: string;
  references?: string[];
  costs?: string[];
  metric?: MetricName;
  uncompressed?: true;
  base64: boolean;
  json?: true;
}

export function addConvertCommand(program: Command): void {
  program
    .command('convert')
    .summary("write n-best lists from Moses, Kaldi or JSON Lines in ReFr's format")
    .description("Write n-best lists that are text as one file in ReFr's format, with the loss of each hypothesis.")
    .argument('<lists...>', "files in Moses's or Kaldi's form, or JSON Lines", parsePaths)
    .requiredOption('-o, --output <file>', 'the file to write', parsePath)
    .option('--references <files...>', 'the correct texts, one on each line', parsePaths)
    .option('--costs <files...>', "Kaldi's files of costs, such as ac_cost and lm_cost", parsePaths)
    .addOption(new Option('--metric <name>', 'the loss; by default bleu for Moses, and else wer').choices(metricNames))
    .option('-u, --uncompressed', 'write without gzip')
    .option('--no-base64', 'write each message after its length, and not as a line of base64')
    .option('--json', 'print the totals as JSON')
    .addHelpText(
      'after',
      formatExamples(
        'rerank convert dev.nbest --references dev.en -o dev.proto.gz',
        'rerank convert words_text --references text --costs ac_cost lm_cost -o dev.proto.gz',
      ),
    )
    .action(convert);
}

async function convert(lists: string[], flags: ConvertFlags, command: Command): Promise<void> {
  const absolute = (names: string[] = []): string[] => names.map((name) => path.resolve(name));
  for (const name of ['references', 'costs'] as const) {
    const fault = validateShares(flags[name] ?? [], lists);
    if (fault !== undefined) command.error(`error: --${name} ${fault}`, { exitCode: exitStatus.badUsage });
  }
  const file = path.resolve(flags.output);
  const result = await withProgress(({ showProgress }) =>
    convertLists(
      {
        files: absolute(lists),
        references: absolute(flags.references),
        costs: absolute(flags.costs),
        output: file,
        metric: flags.metric,
        compression: flags.uncompressed ? 'none' : 'gzip',
        framing: flags.base64 ? 'base64' : 'counted',
      },
      (fraction) => showProgress({ stage: 'Converting', fraction }),
    ),
  );
  const { sets, candidates, corpus, warnings } = result;
  printProblems(process.stderr, warnings);
  if (flags.json) return printJson({ file, ...result });
  printLine(`Wrote ${shortPath(file)}: ${formatCount(sets, 'set')}, ${formatCount(candidates, 'candidate')}.`);
  if (!corpus) return;
  const [baseline, oracle] = [corpus.baseline, corpus.oracle].map((each) => formatCorpusFigure(corpus.metric, each));
  printLine(`Corpus ${metricWording[corpus.metric].name} ${baseline}; oracle ${oracle}.`);
}
