import type { FileAccess } from '../../languages/file-access';
import { decodeText, disk } from '../../project/disk';
import { badArgument } from './arguments';

type Content = string | Uint8Array | undefined;

/** Lets evaluation, which is synchronous, use a caller's reader, which may be async. Each path is asked for once. */
export class ReaderFiles implements FileAccess {
  readonly homeFolder = disk.homeFolder;
  private readonly contents = new Map<string, Content>();
  private readonly wanted = new Set<string>();

  constructor(private readonly readFile: (file: string) => Content | Promise<Content>) {}

  /** Repeats `work` until it has seen no file that is still unread. Until then, such a file appears to be empty. */
  async settle<Result>(work: () => Promise<Result>): Promise<Result> {
    for (;;) {
      const result = await work();
      if (this.wanted.size === 0) return result;
      for (const file of this.wanted) this.contents.set(file, await this.read(file));
      this.wanted.clear();
    }
  }

  kindOf(file: string): 'file' | undefined {
    return this.contentOf(file) === undefined ? undefined : 'file';
  }

  namesIn(): string[] {
    return [];
  }

  textOf(file: string): string | undefined {
    const content = this.contentOf(file);
    return content instanceof Uint8Array ? decodeText(content) : content?.replace(/^\uFEFF/, '');
  }

  private contentOf(file: string): Content {
    if (this.contents.has(file)) return this.contents.get(file);
    this.wanted.add(file);
    return '';
  }

  private async read(file: string): Promise<Content> {
    try {
      const content = (await this.readFile(file)) ?? undefined;
      if (content === undefined || typeof content === 'string' || content instanceof Uint8Array) return content;
      throw badArgument('The result of readFile', 'a string, bytes or undefined', content);
    } catch (error) {
      // These mean that there is no such file, so Node's own `readFile` works as a reader.
      if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes((error as NodeJS.ErrnoException | null)?.code ?? ''))
        return undefined;
      throw error;
    }
  }
}
