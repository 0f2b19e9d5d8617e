import ts from 'typescript';
import type { Hooks } from '../injection/component';
import type { ReadState } from './read-state';
import { tagsOf } from './tags';

export function hooksOf(methods: readonly { name: string; node: ts.Node }[]): Hooks {
  const tagged = (tag: keyof Hooks): string[] =>
    methods.filter(({ node }) => tagsOf(node, tag).length > 0).map(({ name }) => name);
  return { init: tagged('init'), dispose: tagged('dispose') };
}

/**
 * Returns the hooks of every class, keyed by class name. If a function's return type is an interface, the class of its
 * result is known only at run time.
 */
export function readClassHooks(state: ReadState): Map<string, Hooks> {
  const byClass = new Map<string, Hooks>();
  const visit = (node: ts.Node): void => {
    if (ts.isClassLike(node) && node.name) {
      const methods = node.members.flatMap((member) =>
        member.name ? { name: member.name.getText(), node: member } : [],
      );
      const hooks = hooksOf(methods);
      const hooked = methods.filter(({ name }) => [...hooks.init, ...hooks.dispose].includes(name));
      if (hooked.length > 0) byClass.set(node.name.text, hooks);
      for (const method of hooked) checkHook(state, method.node);
    }
    node.forEachChild(visit);
  };
  state.compilation.files.forEach(visit);
  return byClass;
}

function checkHook(state: ReadState, method: ts.ClassElement): void {
  const parameter = ts.isMethodDeclaration(method) ? method.parameters.at(0) : undefined;
  if (parameter)
    state.reportFileError(
      'bad-parameter',
      parameter.name,
      'A hook cannot have parameters. Move this one to the constructor.',
    );
}
