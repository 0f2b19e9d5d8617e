import { getOrCompute } from '../../../base/collections/memoize';
import { qualifiedName, type Class, type MacroUse } from '../outline/outline';
import { lastName, type TypeName } from '../outline/type-name';
import { contextOf, type NameResolver, type TypeInContext } from './name-resolver';

export interface Factory {
  /** The InFact name of the abstract type: the exact argument of `IMPLEMENT_FACTORY`, including namespaces. */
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

/** Holds the abstract types, and uses them to map C++ types to InFact type names. */
export class Factories {
  /** Keyed by class, or by name if the class is not in the workspace. */
  private readonly factories = new Map<Class | string, Factory>();

  constructor(private readonly names: NameResolver) {}

  all(): Factory[] {
    return [...this.factories.values()];
  }

  /** Adds a base class. If it is added under several names, the first name is kept. */
  add(type: TypeName, use: MacroUse): Factory {
    const written = { type, context: contextOf(use) };
    const base = this.names.classOf(written)?.entity;
    return getOrCompute(this.factories, this.identify(written) ?? '', () => ({
      name: formatTypeName(type),
      base,
      use,
    }));
  }

  /** Returns undefined for a type that cannot be resolved, or that InFact cannot set. */
  inFactType(written: TypeInContext): string | undefined {
    const element = this.argumentOf('vector', written);
    const name = this.scalarType(element ?? written);
    return element && name !== undefined ? `${name}[]` : name;
  }

  private scalarType(written: TypeInContext): string | undefined {
    const pointee = this.argumentOf('shared_ptr', written);
    if (pointee) return this.factories.get(this.identify(pointee) ?? '')?.name;
    const { type, found } = this.names.resolve(written);
    return type && !found ? primitives.get(lastName(type)) : undefined;
  }

  private argumentOf(template: string, written: TypeInContext): TypeInContext | undefined {
    const { type, context } = this.names.resolve(written);
    return type && lastName(type) === template ? { type: type.templateArguments[0], context } : undefined;
  }

  private identify(written: TypeInContext): Class | string | undefined {
    const { type, found } = this.names.resolve(written);
    if (!found || !type) return type && lastName(type);
    // Each instantiation of a template has its own factory.
    return type.templateArguments.length > 0 ? formatTypeName({ ...type, path: [lastName(type)] }) : found.entity;
  }
}

function formatTypeName(type: TypeName | undefined): string {
  if (!type) return '';
  const { path, templateArguments } = type;
  return (
    qualifiedName(path) + (templateArguments.length > 0 ? `<${templateArguments.map(formatTypeName).join(',')}>` : '')
  );
}
