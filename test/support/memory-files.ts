import path from 'node:path';
import type { FileAccess } from '../../server/src/languages/file-access';
import type { Edit } from '../../server/src/languages/language-service';

/** A disk that holds these texts, by their absolute paths, and the folders above them. */
export function memoryFiles(texts: ReadonlyMap<string, string>): FileAccess {
  const below = (folder: string) => {
    const prefix = path.join(folder, path.sep);
    const inside = [...texts.keys()].filter((file) => file.startsWith(prefix));
    return inside.map((file) => file.slice(prefix.length).split(path.sep)[0]);
  };
  return {
    homeFolder: path.resolve('/home'),
    kindOf: (target) => (texts.has(target) ? 'file' : below(target).length > 0 ? 'folder' : undefined),
    namesIn: (folder) => [...new Set(below(folder))],
    textOf: (file) => texts.get(file),
  };
}

/** The edits are in the order of the text. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits.reduceRight(
    (result, { span, newText }) => result.slice(0, span.start) + newText + result.slice(span.end),
    text,
  );
}
