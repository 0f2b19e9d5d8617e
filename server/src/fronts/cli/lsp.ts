import { Option, type Command } from 'commander';
import { formatExamples } from './output';

export function addLspCommand(program: Command): void {
  program
    .command('lsp')
    .summary('run the language server, for any editor')
    .description('Run the language server. Files must be opened with the language id "rerank-config" or "infact".')
    .requiredOption('--stdio', 'talk over standard input and output')
    // Editors pass this flag. The LSP library reads it directly from the process arguments.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .addHelpText('after', formatExamples('rerank lsp --stdio'))
    .action(async () => {
      // Imported lazily, to keep the startup of other commands fast.
      const { startServer } = await import('../lsp/server');
      startServer();
    });
}
