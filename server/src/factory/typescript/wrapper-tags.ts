import type ts from 'typescript';
import { distanceBetween, isBelow, nearestTo } from '../nearness';
import type { Found, Reading } from './reading';
import { fileTagsOf, tagsOf } from './tags';
import type { AuthoredKind } from './vocabulary';

/**
 * Sets a factory's wrappers, innermost first: the type's, the file's, then each `@wrapper all` in the same folder or an
 * ancestor folder.
 */
export function readWrappers(reading: Reading, factory: Found, kind: AuthoredKind | undefined): void {
  const { declaration, component, home } = factory;
  const own = tagsOf(declaration, 'wrap');
  if (kind?.wrappedAs === undefined) {
    for (const { node } of own) reading.report('bad-tag', node, 'Only a feature can be wrapped.', factory);
    return;
  }
  const wrappers = reading.withRole('wrapper');
  for (const { node, text } of [...own, ...fileTagsOf(declaration, 'wrap')]) {
    for (const name of text.split(/[\s,]+/)) {
      const named = wrappers.filter((each) => each.component.name === name);
      const wrapper =
        nearestTo(home, named, (each) => each.home).at(0)?.component ??
        reading.vocabulary.wrappers.find((each) => each === name);
      if (wrapper) {
        component.wrappers.push(wrapper);
        continue;
      }
      const advice = name.includes('(') ? ' Wrappers take no arguments.' : '';
      const known = [...reading.vocabulary.wrappers, ...wrappers.map((each) => each.component.name)];
      reading.report(
        'bad-tag',
        node,
        `There is no wrapper "${name}". Available wrappers: ${known.join(', ')}.${advice}`,
        factory,
      );
    }
  }
  const general = wrappers
    .filter((each) => tagsOf(each.declaration, 'wrapper')[0].text === 'all' && isBelow(home, each.home))
    .sort((left, right) => distanceBetween(home, left.home) - distanceBetween(home, right.home));
  component.wrappers = [...new Set([...component.wrappers, ...general.map((each) => each.component)])];
}

export function checkWrapper(reading: Reading, wrapper: Found): void {
  const { checker, vocabulary } = reading;
  const name = vocabulary.kinds.find(({ wrappedAs }) => wrappedAs)?.wrappedAs ?? '';
  const scoring = reading.typeNamed(name) as ts.Type;
  const first = wrapper.signature?.parameters.at(0);
  const acceptsScoring = first !== undefined && checker.isTypeAssignableTo(scoring, checker.getTypeOfSymbol(first));
  if (acceptsScoring && checker.isTypeAssignableTo(wrapper.product, scoring)) return;
  reading.report(
    'not-implemented',
    wrapper.nameNode,
    `A @wrapper must take a ${name} as its first parameter and return a ${name}. To apply a wrapper, use @wrap.`,
    wrapper,
  );
}
