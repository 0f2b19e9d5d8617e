import { existsSync, readlinkSync } from 'node:fs';
import path from 'node:path';

/** If `location` or a folder above it is a link to nothing, says so in a clause. A listing shows such a link as if it existed. */
export function describeBrokenLink(location: string): string | undefined {
  for (let link = path.resolve(location); link !== path.dirname(link) && !existsSync(link); link = path.dirname(link)) {
    const target = targetOf(link);
    if (target !== undefined)
      return `${link} is a link to ${target}, which is missing. Connect its disk, or remove the link`;
  }
  return undefined;
}

function targetOf(link: string): string | undefined {
  try {
    return path.resolve(path.dirname(link), readlinkSync(link));
  } catch {
    return undefined;
  }
}
