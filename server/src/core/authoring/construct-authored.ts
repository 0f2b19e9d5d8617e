import type { AuthoredConstructor } from '../../factory/construct';
import type { Catalog, Component } from '../../factory/injection/component';
import type { Context } from '../../factory/injection/context';
import { build } from '../../factory/injection/injector';
import { readMembers } from '../../factory/injection/read-members';
import { printValue } from '../../factory/print';
import { authoredKinds } from './vocabulary';

/** Builds the catalog's types in `context`, in the form that the core works with. */
export function authoredConstructor({ components }: Catalog, context: Context): AuthoredConstructor {
  const instances = new Map<unknown, unknown>();
  /** One of the user's objects gets another as it was written. */
  const unadapted = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(unadapted) : (instances.get(value) ?? value);

  return async (object, read) => {
    const { declaration } = object;
    const component = components.get(declaration) as Component;
    const given = await readMembers(component, read);
    const members = new Map([...given].map(([name, value]) => [name, unadapted(value)]));
    const instance = await build(component, context, { members });
    const kind = authoredKinds.find(({ abstractType }) => abstractType === declaration.abstractType);
    if (!kind) return instance;
    const adapted = await kind.adapt({ instance: instance as never, component, context, spec: printValue(object) });
    instances.set(adapted, instance);
    return adapted;
  };
}
