/** What the writer of each format is given. */
export interface ExportedDictionary {
  /** A code or a name, as the user gave it. */
  language: string;
  glossLanguage: string;
  entries: readonly ExportedEntry[];
}

export interface ExportedEntry {
  word: string;
  /** `dictionary` is a word that the user's dictionary already has. LIFT leaves those out. */
  status: 'accepted' | 'name' | 'typo' | 'later' | 'rejected' | 'unreviewed' | 'dictionary';
  /** The accepted glosses, or the best suggestion if the word is unreviewed. May be empty. */
  glosses: readonly string[];
  rejected: readonly string[];
  /** That of the first gloss, from 0 to 1. */
  probability?: number;
  frequency?: number;
  note?: string;
  example?: { text: string; translation?: string; reference: string };
}
