/** Each is also the ending of its files. */
export type DictionaryFileFormat = 'lift' | 'sfm' | 'xlsx' | 'csv' | 'tsv';

export const dictionaryFileFormats: readonly { readonly format: DictionaryFileFormat; readonly label: string }[] = [
  { format: 'lift', label: 'LIFT, for FLEx, WeSay and The Combine' },
  { format: 'sfm', label: 'MDF, for Toolbox and Lexique Pro' },
  { format: 'xlsx', label: 'Excel workbook' },
  { format: 'csv', label: 'CSV, a table with commas' },
  { format: 'tsv', label: 'TSV, a table with tabs' },
];
