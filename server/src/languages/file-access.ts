import type { InputRequest } from '../inputs/inspect/inspect';
import type { InputRole, InputSummary } from '../protocol/input-summary';

export type FileKind = 'file' | 'folder';

/** A property of a saved file's bytes that is not visible in its decoded text. */
export type EncodingTrait = 'gzip' | 'utf-16' | 'utf-8-mark' | 'cr-line-ends';

/** The language services' only access to the disk. No method throws: an inaccessible path counts as missing. */
export interface FileAccess {
  readonly homeFolder: string;
  /** Follows symbolic links. */
  kindOf(path: string): FileKind | undefined;
  namesIn(folder: string): string[];
  /** Returns undefined unless `file` is a text file. In the editor, includes unsaved changes. */
  textOf(file: string): string | undefined;
  /** Describes the file as last saved. Omitted by implementations that do not store files as bytes. */
  traitsOf?(file: string): EncodingTrait[];
  /** The result of a quick look at a dictionary or a text. Returns undefined while the look is under way. */
  lookAt?(request: InputRequest): InputSummary | undefined;
  /** The roles for which a spec sets the user's own reader. A quick look would misread such inputs. */
  rolesWithReaders?(spec: string, files: FileAccess, workingDirectory: string): InputRole[];
}
