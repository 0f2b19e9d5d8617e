/** Windows takes these names for devices, with any ending. `con`, `prn`, `aux` and `nul` are also language codes. */
const DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|conin\$|conout\$)(?= *(\.|$))/i;

/** A file name that every system can hold: `con.review.tsv` becomes `con_.review.tsv`. Other names stay as they are. */
export function portableName(name: string): string {
  if (name === '.' || name === '..') return name;
  return name
    .replace(/[*?"<>|]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(DEVICE, '$1_')
    .replace(/[. ]$/, '$&_');
}

/** On Windows, makes each name in the path portable. Other systems can hold any name. */
export function localName(location: string): string {
  return process.platform === 'win32' ? location.replace(/[^\\/]+/g, portableName) : location;
}

/** Advice for a Windows path that is used on another system. Undefined for any other path. */
export function adviseOnWindowsPath(location: string): string | undefined {
  if (process.platform === 'win32') return undefined;
  const mounted = wslPathOf(location);
  if (mounted !== undefined) return `This is a Windows path. Under WSL, write it as ${mounted}`;
  // A shell removes the backslashes of an unquoted path.
  const drive = /^([A-Z]):[^\\/]+$/.exec(location)?.[1].toLowerCase();
  return drive && `This looks like a Windows path. Under WSL, start it with /mnt/${drive}/ and put / between folders.`;
}

/** Names a path that does not exist, with advice if it is written for Windows. */
export function describeMissingPath(location: string): string {
  const advice = adviseOnWindowsPath(location);
  return advice === undefined ? location : `${location}. ${advice}`;
}

/** Where WSL has a file that Windows names by `location`, which may have been resolved as a relative path. */
export function wslPathOf(location: string): string | undefined {
  const slashed = location.replaceAll('\\', '/');
  const onDrive = /(?:^|\/)([a-z]):(\/.*)$/i.exec(slashed);
  if (onDrive) return `/mnt/${onDrive[1].toLowerCase()}${onDrive[2]}`;
  return /(?:^|\/)wsl(?:\$|\.localhost)\/[^/]+(\/.*)$/i.exec(slashed)?.[1];
}
