import type ts from 'typescript';
import { distanceBetween, isBelow, nearestTo } from '../folder-distance';
import type { Component } from '../injection/component';
import type { ParsedComponent, ReadState } from './read-state';
import { fileTagsOf, tagsOf, type Tag } from './tags';
import type { AuthoredKind } from './vocabulary';

/**
 * Sets a factory's wrappers, innermost first: the type's, the file's, then each `@wrapper all` in the same folder or an
 * ancestor folder. Of the last two groups, only those that are for the factory's kind apply.
 */
export function readWrappers(state: ReadState, factory: ParsedComponent, kind: AuthoredKind | undefined): void {
  const { declaration, component, factoryFile } = factory;
  const own = tagsOf(declaration, 'wrap');
  if (kind?.wrappedAs === undefined) {
    const message = `Only a ${formatChoices(wrappableKinds(state).map(({ tag }) => tag))} can be wrapped.`;
    for (const { node } of own) state.report('bad-tag', node, message, factory);
    return;
  }
  const all = state.withRole('wrapper');
  const fitting = all.filter((each) => (kindWrappedBy(state, each) ?? defaultKind(state)) === kind);
  const builtIn = kind.builtInWrappers ?? [];
  const exists = (name: string): boolean =>
    all.some((each) => each.component.name === name) ||
    state.vocabulary.kinds.some(({ builtInWrappers }) => builtInWrappers?.includes(name));

  const read = (tag: Tag): (Component | string)[] =>
    tag.text.split(/[\s,]+/).flatMap((name) => {
      const named = fitting.filter((each) => each.component.name === name);
      const wrapper =
        nearestTo(factoryFile, named, (each) => each.factoryFile).at(0)?.component ??
        builtIn.find((each) => each === name);
      if (wrapper) return wrapper;
      if (!own.includes(tag) && exists(name)) return [];
      const fault = exists(name) ? `The wrapper "${name}" is not for a ${kind.tag}.` : `There is no wrapper "${name}".`;
      const known = [...builtIn, ...fitting.map((each) => each.component.name)];
      const advice = name.includes('(') ? ' Wrappers take no arguments.' : '';
      state.report('bad-tag', tag.node, `${fault} Available wrappers: ${known.join(', ')}.${advice}`, factory);
      return [];
    });
  const tagged = [...own, ...fileTagsOf(declaration, 'wrap')].flatMap(read);
  const general = fitting
    .filter((each) => tagsOf(each.declaration, 'wrapper')[0].text === 'all' && isBelow(factoryFile, each.factoryFile))
    .sort(
      (left, right) => distanceBetween(factoryFile, left.factoryFile) - distanceBetween(factoryFile, right.factoryFile),
    );
  component.wrappers = [...new Set([...tagged, ...general.map((each) => each.component)])];
}

export function checkWrapper(state: ReadState, wrapper: ParsedComponent): void {
  if (kindWrappedBy(state, wrapper)) return;
  const names = formatChoices(wrappableKinds(state).map(({ wrappedAs = '' }) => wrappedAs));
  state.report(
    'not-implemented',
    wrapper.nameNode,
    `A @wrapper must take a ${names} as its first parameter, and return the same type. To apply a wrapper, use @wrap.`,
    wrapper,
  );
}

/** A wrapper is for one kind only, so that a loosely typed wrapper of features never gets a model. */
function kindWrappedBy(state: ReadState, wrapper: ParsedComponent): AuthoredKind | undefined {
  const { checker } = state;
  const first = wrapper.signature?.parameters.at(0);
  return wrappableKinds(state).find(({ wrappedAs = '' }) => {
    const type = state.typeNamed(wrappedAs) as ts.Type;
    const acceptsType = first !== undefined && checker.isTypeAssignableTo(type, checker.getTypeOfSymbol(first));
    return acceptsType && checker.isTypeAssignableTo(wrapper.instanceType, type);
  });
}

/** The kind that a wrapper with a wrong type counts as being for. */
function defaultKind(state: ReadState): AuthoredKind {
  return wrappableKinds(state)[0];
}

function wrappableKinds({ vocabulary }: ReadState): AuthoredKind[] {
  return vocabulary.kinds.filter(({ wrappedAs }) => wrappedAs !== undefined);
}

function formatChoices(names: readonly string[]): string {
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names);
}
