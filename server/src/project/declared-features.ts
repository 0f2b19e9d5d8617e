import type { Catalog } from '../factory/injection/component';
import { featureType } from '../induction/features/feature-type';
import type { DeclaredFeature } from '../protocol/authored-features';
import { isFactoryFile } from './authored-types';

/** The features among the user's types, in the order of their files and lines. */
export function declaredFeatures({ components, files }: Catalog): DeclaredFeature[] {
  const features = [...components].flatMap(([declaration, component]): DeclaredFeature[] => {
    if (declaration.kind !== 'concrete' || declaration.abstractType !== featureType.name) return [];
    const { name, location, methods } = component;
    const scoring = methods.get('scoreBatch') ?? methods.get('score');
    const own = [location.file, component.export.file, scoring?.file];
    return [
      {
        name,
        file: location.file,
        line: location.line,
        column: location.column,
        members: declaration.members.map(({ name, required }) => ({ name, required })),
        scoring,
        files: files.filter((file) => own.includes(file) || !isFactoryFile(file)),
      },
    ];
  });
  return features.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
}
