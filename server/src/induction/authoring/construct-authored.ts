import { InputError } from '../../base/input-error';
import type { AuthoredConstructor } from '../../factory/construct';
import type { Catalog, Component, Parameter } from '../../factory/injection/component';
import type { Context } from '../../factory/injection/context';
import { build } from '../../factory/injection/injector';
import type { ProviderSetting } from '../../factory/injection/provider-settings';
import { readMembers } from '../../factory/injection/read-members';
import { printValue } from '../../factory/print';
import { elementTypeOf } from '../../factory/type-names';
import type { Authored } from './authored';
import { adaptFeatureMembers } from './feature-members';
import { authoredKinds } from './vocabulary';

/** Returns a function that builds the catalog's types in `context`, and adapts them to the core's interfaces. */
export function createAuthoredConstructor({ components }: Catalog, context: Context): AuthoredConstructor {
  const originals = new Map<unknown, Authored<object>>();

  /** Removes the adapter from a member's value, so that user code receives the original object. */
  function removeAdapter(value: unknown, parameter: Parameter): unknown {
    if (Array.isArray(value)) return value.map((element) => removeAdapter(element, parameter));
    const original = originals.get(value);
    if (!original) return value;
    const { instance, component } = original;
    if (
      elementTypeOf(parameter.member?.type ?? '') === 'Feature' &&
      ('scoreBatch' in instance || !('score' in instance) || component.wrappers.length > 0)
    ) {
      const message = `${component.name} scores batches, or has columns or wrappers, so "${parameter.name}" must have the type Scoring to accept it.`;
      throw InputError.at(parameter.location, 'wrong-type', message);
    }
    return instance;
  }

  return async (object, read) => {
    const { declaration } = object;
    const component = components.get(declaration) as Component;
    const given = await readMembers(component, read);
    if (component.role === 'provider') return { provider: component, members: given } satisfies ProviderSetting;
    const memberFeatures = await adaptFeatureMembers(component, given, context);
    const members = new Map(component.parameters.map((each) => [each.name, removeAdapter(given.get(each.name), each)]));
    const instance = (await build(component, context, { members })) as never;
    const kind = authoredKinds.find(({ abstractType }) => abstractType === declaration.abstractType);
    if (!kind) return instance;
    const authored = { instance, component, context, spec: printValue(object) };
    if (kind.wrap) authored.instance = (await kind.wrap(authored)) as never;
    const adapted = await kind.adapt({ ...authored, description: declaration.description, memberFeatures });
    originals.set(adapted, authored);
    return adapted;
  };
}
