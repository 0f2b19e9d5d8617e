import type ts from 'typescript';
import { distanceBetween, isBelow, nearestTo } from '../folder-distance';
import type { ParsedComponent, ReadState } from './read-state';
import { fileTagsOf, tagsOf } from './tags';
import type { AuthoredKind } from './vocabulary';

/**
 * Sets a factory's wrappers, innermost first: the type's, the file's, then each `@wrapper all` in the same folder or an
 * ancestor folder.
 */
export function readWrappers(state: ReadState, factory: ParsedComponent, kind: AuthoredKind | undefined): void {
  const { declaration, component, factoryFile } = factory;
  const own = tagsOf(declaration, 'wrap');
  if (kind?.wrappedAs === undefined) {
    for (const { node } of own) state.report('bad-tag', node, 'Only a feature can be wrapped.', factory);
    return;
  }
  const wrappers = state.withRole('wrapper');
  for (const { node, text } of [...own, ...fileTagsOf(declaration, 'wrap')]) {
    for (const name of text.split(/[\s,]+/)) {
      const named = wrappers.filter((each) => each.component.name === name);
      const wrapper =
        nearestTo(factoryFile, named, (each) => each.factoryFile).at(0)?.component ??
        state.vocabulary.wrappers.find((each) => each === name);
      if (wrapper) {
        component.wrappers.push(wrapper);
        continue;
      }
      const advice = name.includes('(') ? ' Wrappers take no arguments.' : '';
      const known = [...state.vocabulary.wrappers, ...wrappers.map((each) => each.component.name)];
      state.report(
        'bad-tag',
        node,
        `There is no wrapper "${name}". Available wrappers: ${known.join(', ')}.${advice}`,
        factory,
      );
    }
  }
  const general = wrappers
    .filter((each) => tagsOf(each.declaration, 'wrapper')[0].text === 'all' && isBelow(factoryFile, each.factoryFile))
    .sort(
      (left, right) => distanceBetween(factoryFile, left.factoryFile) - distanceBetween(factoryFile, right.factoryFile),
    );
  component.wrappers = [...new Set([...component.wrappers, ...general.map((each) => each.component)])];
}

export function checkWrapper(state: ReadState, wrapper: ParsedComponent): void {
  const { checker, vocabulary } = state;
  const name = vocabulary.kinds.find(({ wrappedAs }) => wrappedAs)?.wrappedAs ?? '';
  const scoring = state.typeNamed(name) as ts.Type;
  const first = wrapper.signature?.parameters.at(0);
  const acceptsScoring = first !== undefined && checker.isTypeAssignableTo(scoring, checker.getTypeOfSymbol(first));
  if (acceptsScoring && checker.isTypeAssignableTo(wrapper.instanceType, scoring)) return;
  state.report(
    'not-implemented',
    wrapper.nameNode,
    `A @wrapper must take a ${name} as its first parameter and return a ${name}. To apply a wrapper, use @wrap.`,
    wrapper,
  );
}
