import type { Command } from 'vscode-languageserver-types';

/** Reopens the completion list. Use it for an item that leaves the cursor where more can be completed. */
export const suggestAgain: Command = { title: 'Suggest', command: 'editor.action.triggerSuggest' };
