export type FileKind = 'file' | 'folder';

/** Something about a saved file's bytes that its text does not show. */
export type SavedTrait = 'gzip' | 'utf-16' | 'utf-8-mark' | 'cr-line-ends';

/** All that a language may learn about the disk. No method throws: what cannot be reached is not there. */
export interface FileAccess {
  readonly homeFolder: string;
  /** Follows symbolic links. */
  kindOf(path: string): FileKind | undefined;
  namesIn(folder: string): string[];
  /** Undefined unless it is a file of text. In the editor, changes that are not yet saved count. */
  textOf(file: string): string | undefined;
  /** Of the file as it was last saved. Left out where files are not bytes. */
  traitsOf?(file: string): SavedTrait[];
}
