const numbered = (family: string, numbers: number[]): string[] => numbers.map((number) => `${family}-${number}`);

/** Those that `encoding` can name. */
export const codePages: readonly string[] = [
  ...numbered('windows', [1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258, 874]),
  ...numbered('iso-8859', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 16]),
  ...['koi8-r', 'koi8-u', 'ibm850', 'ibm852', 'ibm866', 'macintosh'],
  ...['shift_jis', 'euc-jp', 'euc-kr', 'gbk', 'gb18030', 'big5'],
];

/** Other names that people know them by. `utf-8` asks for what happens anyway. */
export const codePageAliases: ReadonlyMap<string, string> = new Map([
  ...codePages.flatMap((page) => (/^(windows|ibm)/.test(page) ? [[page.replace(/^\D+/, 'cp'), page] as const] : [])),
  ['latin1', 'iso-8859-1'],
  ['latin2', 'iso-8859-2'],
  ['latin5', 'iso-8859-9'],
  ['macroman', 'macintosh'],
  ['utf-8', ''],
]);
