import type { Command } from 'vscode-languageserver-types';

/** For a completion that leaves the cursor where more can be completed. */
export const suggestAgain: Command = { title: 'Suggest', command: 'editor.action.triggerSuggest' };
