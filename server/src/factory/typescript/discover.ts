import path from 'node:path';
import ts from 'typescript';
import type { Component, Export, Role } from '../injection/component';
import { checkTags } from './check-source';
import { hooksOf, readClassHooks } from './hooks';
import { locationOf, type ParsedComponent, type ReadState } from './read-state';
import { readChoice, roleTags, tagsOf } from './tags';

/** Finds the tagged exports of each `*.factory.ts`, and of the files and packages that it imports. */
export function discoverComponents(state: ReadState, roots: readonly ts.SourceFile[]): void {
  const seen = new Set<ts.Node>();
  const visit = (module: ts.Node, origin: Omit<Export, 'name' | 'sources'>): void => {
    const symbol = state.checker.getSymbolAtLocation(module);
    for (const exported of symbol ? state.checker.getExportsOfModule(symbol) : []) {
      const declaration = state.resolveAlias(exported).valueDeclaration;
      if (!declaration || seen.has(declaration) || !ts.getNameOfDeclaration(declaration)) continue;
      seen.add(declaration);
      const exportInfo = { ...origin, name: exported.name, sources: state.compilation.sources };
      for (const role of rolesOf(declaration))
        state.components.push(parseComponent(state, declaration, role, exportInfo));
    }
  };

  for (const root of roots) visit(root, { file: path.resolve(root.fileName) });
  for (const root of roots) {
    for (const { moduleSpecifier } of root.statements.filter(ts.isImportDeclaration)) {
      if (!ts.isStringLiteral(moduleSpecifier)) continue;
      visit(moduleSpecifier, { file: path.resolve(root.fileName), specifier: moduleSpecifier.text });
    }
    checkTags(state, root);
    reportUnexported(state, root, seen);
  }
  const classHooks = readClassHooks(state);
  for (const { component } of state.components) component.classHooks = classHooks;
}

function rolesOf(declaration: ts.Node): Role[] {
  return roleTags.filter((role) => tagsOf(declaration, role).length > 0);
}

function parseComponent(
  state: ReadState,
  declaration: ts.NamedDeclaration,
  role: Role,
  exportInfo: Export,
): ParsedComponent {
  const { checker } = state;
  const nameNode = declaration.name ?? declaration;
  const symbol = checker.getSymbolAtLocation(nameNode) as ts.Symbol;
  const type = checker.getTypeOfSymbol(symbol);
  const [construction, call] = [type.getConstructSignatures().at(0), type.getCallSignatures().at(0)];
  const signature = construction ?? call;
  const result = signature?.getReturnType() ?? type;
  const instanceType = checker.getAwaitedType(result) ?? result;
  const methods = instanceType.getProperties().flatMap(({ name, valueDeclaration }) => {
    return valueDeclaration ? [{ name, node: valueDeclaration }] : [];
  });
  const ownMethods = methods.filter(({ node }) => !node.getSourceFile().isDeclarationFile);

  const component: Component = {
    name: nameNode.getText(),
    role,
    form: construction ? 'class' : call ? 'function' : 'constant',
    location: locationOf(nameNode),
    methods: new Map(ownMethods.map(({ name, node }) => [name, locationOf(node)])),
    export: exportInfo,
    parameters: [],
    scope: 'singleton',
    context: 'run',
    replacements: new Map(),
    hooks: hooksOf(methods),
    classHooks: new Map(),
    wrappers: [],
  };
  const parsed = {
    component,
    declaration,
    nameNode,
    factoryFile: exportInfo.file,
    signature,
    instanceType,
    parameterNodes: [],
    errors: [],
  };
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract)
    state.report('not-implemented', nameNode, `An abstract class cannot be a @${role}. Tag its subclasses.`, parsed);
  if (role === 'provider') {
    component.scope = readChoice(state, parsed, 'scope', ['singleton', 'prototype']);
    component.context = readChoice(state, parsed, 'context', ['run', 'global']);
  }
  return parsed;
}

function reportUnexported(state: ReadState, root: ts.SourceFile, exported: ReadonlySet<ts.Node>): void {
  const declarations = root.statements.flatMap((statement): readonly ts.Node[] =>
    ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement],
  );
  for (const declaration of declarations) {
    const [role] = rolesOf(declaration);
    if (role === undefined || exported.has(declaration)) continue;
    const message = `A @${role} must be an exported class, function or constant with a name.`;
    const name = ts.getNameOfDeclaration(declaration as ts.Declaration);
    // Register the component anyway, so that a spec that uses it reports the missing export.
    const exportInfo = { file: path.resolve(root.fileName), name: '', sources: state.compilation.sources };
    const parsed =
      name && ts.isIdentifier(name)
        ? parseComponent(state, declaration as ts.NamedDeclaration, role, exportInfo)
        : undefined;
    if (parsed) state.components.push(parsed);
    state.report('not-exported', name ?? declaration, message, parsed);
  }
}
