import { Option, type Command } from 'commander';
import { examples } from './output';

export function addLspCommand(program: Command): void {
  program
    .command('lsp')
    .summary('run the language server, for any editor')
    .description('Run the language server. Files must be opened with the language id "rerank-config" or "infact".')
    .requiredOption('--stdio', 'talk over standard input and output')
    // Editors add this one; the protocol library reads it from the arguments itself.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .addHelpText('after', examples('rerank lsp --stdio'))
    .action(async () => {
      // Loaded late, so that the other commands do not pay for it.
      const { startServer } = await import('../lsp/server');
      startServer();
    });
}
