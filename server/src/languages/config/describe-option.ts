import type { Option, PathOption } from '../../settings/option';

export const targetNames: Record<PathOption['target'], string> = {
  file: 'file',
  folder: 'folder',
  'file-or-folder': 'file or folder',
};

/** Describes the accepted values, as plain text that completes "must be ...". */
export function describeType(option: Option): string {
  switch (option.type) {
    case 'boolean':
      return 'true or false';
    case 'integer':
      return `a whole number from ${option.minimum} to ${option.maximum}`;
    case 'fraction':
      return 'a number above 0 and at most 1';
    case 'choice':
      return option.expected;
    case 'characters':
      return 'signs or digits, with no spaces between them, or none';
    case 'name':
      return 'a name in the input file';
    case 'language':
      return 'a plain name such as es';
    case 'subfolder':
      return 'a relative path that stays inside the output folder';
    case 'path':
      return `a ${targetNames[option.target]}`;
  }
}

/** Returns Markdown, or undefined if the option has no default. */
export function describeDefault(option: Option): string | undefined {
  if (option.default === undefined) return undefined;
  if (option.default === '') return 'empty';
  const withCorpora = 'corporaDefault' in option ? `; \`${option.corporaDefault}\` with corpora` : '';
  return `\`${option.default}\`${withCorpora}`;
}

/** Returns Markdown with the option's description, accepted values and default. */
export function describeOption(option: Option): string {
  const defaultValue = describeDefault(option);
  const isPath = option.type === 'path';
  const facts = [
    `Takes ${describeType(option)}${isPath && option.base === 'language' ? ' in `<inputDataDirectory>/<language>/`' : ''}.`,

    defaultValue === undefined ? '' : `Default: ${defaultValue}.`,
  ];
  return `${option.description}\n\n${facts.filter(Boolean).join(' ')}`;
}
