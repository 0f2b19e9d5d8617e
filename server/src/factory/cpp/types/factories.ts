import { remember } from '../../../base/collections/once-each';
import { qualifiedName, type Class, type MacroUse } from '../outline/outline';
import { lastName, type TypeName } from '../outline/type-name';
import { contextOf, type Names, type Written } from './names';

export interface Factory {
  /** The interpreter calls an abstract type exactly what `IMPLEMENT_FACTORY` was given, namespaces and all. */
  name: string;
  base: Class | undefined;
  use: MacroUse;
}

const primitives = new Map([
  ['bool', 'bool'],
  ['int', 'int'],
  ['int32', 'int'],
  ['int32_t', 'int'],
  ['double', 'double'],
  ['string', 'string'],
]);

/** The abstract types, and with them the InFact name of any C++ type. */
export class Factories {
  /** By class, or by name where the class is not in the workspace. */
  private readonly factories = new Map<Class | string, Factory>();

  constructor(private readonly names: Names) {}

  all(): Factory[] {
    return [...this.factories.values()];
  }

  /** The first spelling of a base is the one that stays. */
  add(type: TypeName, use: MacroUse): Factory {
    const written = { type, context: contextOf(use) };
    const base = this.names.classOf(written)?.entity;
    return remember(this.factories, this.identify(written) ?? '', () => ({ name: spell(type), base, use }));
  }

  /** Undefined for a type that we cannot work out, or that InFact cannot set. */
  inFactType(written: Written): string | undefined {
    const element = this.argumentOf('vector', written);
    const name = this.scalarType(element ?? written);
    return element && name !== undefined ? `${name}[]` : name;
  }

  private scalarType(written: Written): string | undefined {
    const pointee = this.argumentOf('shared_ptr', written);
    if (pointee) return this.factories.get(this.identify(pointee) ?? '')?.name;
    const { type, found } = this.names.resolve(written);
    return type && !found ? primitives.get(lastName(type)) : undefined;
  }

  private argumentOf(template: string, written: Written): Written | undefined {
    const { type, context } = this.names.resolve(written);
    return type && lastName(type) === template ? { type: type.templateArguments[0], context } : undefined;
  }

  private identify(written: Written): Class | string | undefined {
    const { type, found } = this.names.resolve(written);
    if (!found || !type) return type && lastName(type);
    // Each instance of a template has a factory of its own.
    return type.templateArguments.length > 0 ? spell({ ...type, path: [lastName(type)] }) : found.entity;
  }
}

function spell(type: TypeName | undefined): string {
  if (!type) return '';
  const { path, templateArguments } = type;
  return qualifiedName(path) + (templateArguments.length > 0 ? `<${templateArguments.map(spell).join(',')}>` : '');
}
