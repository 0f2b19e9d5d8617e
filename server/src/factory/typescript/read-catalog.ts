import path from 'node:path';
import ts from 'typescript';
import { PROVIDER_TYPE_NAME, type ConcreteDeclaration, type Declaration } from '../declarations';
import { reachableFrom, type Catalog, type Component } from '../injection/component';
import { builtInPipes } from '../pipes';
import { readImplementedType, type ImplementedType } from './abstract-types';
import { checkContexts, checkCycles, readReplacements } from './check-graph';
import { checkLoading } from './check-source';
import { Compiler, type ReadText } from './compiler';
import { discoverComponents } from './discover';
import { readParameters } from './parameters';
import { Providers } from './providers';
import { ReadState, type ParsedComponent } from './read-state';
import type { AuthoringVocabulary } from './vocabulary';
import { checkWrapper, readWrappers } from './wrapper-tags';

export type CatalogReader = (factoryFiles: readonly string[], textOf: ReadText) => Catalog;

/** The reader analyses files without running them. Reuse it: each call parses only the files that changed. */
export function createCatalogReader(vocabulary: AuthoringVocabulary): CatalogReader {
  const compiler = new Compiler(vocabulary.typings, vocabulary.reservedNames);
  return (factoryFiles, textOf) => {
    const compilation = compiler.compile(factoryFiles, textOf);
    const state = new ReadState(compilation, vocabulary);
    for (const source of compilation.files) checkFile(state, source);
    discoverComponents(
      state,
      factoryFiles.flatMap((file) => compilation.program.getSourceFile(file) ?? []),
    );
    const implemented = new Map<ParsedComponent, ImplementedType>();
    for (const factory of state.withRole('factory')) {
      const type = readImplementedType(state, factory);
      if (type) implemented.set(factory, type);
    }
    resolveDependencies(state, implemented);

    const components = new Map<Declaration, Component>();
    for (const [factory, { abstractType }] of implemented) {
      if (checkNameIsFree(state, factory)) components.set(declare(state, factory, abstractType), factory.component);
    }
    for (const provider of state.withRole('provider').filter(({ component }) => component.form !== 'constant'))
      components.set(declare(state, provider, PROVIDER_TYPE_NAME), provider.component);
    for (const pipe of state.withRole('pipe')) checkNameIsFree(state, pipe);
    const abstractTypes = new Map(
      [...implemented.values()].map(({ userType }) => [JSON.stringify(userType?.location), userType]),
    );
    // Remove duplicates: a tag on a file or a type is read once per member.
    const problems = new Map(state.problems.map((each) => [JSON.stringify(each), each]));
    return {
      declarations: [...[...abstractTypes.values()].filter((userType) => userType !== undefined), ...components.keys()],
      components,
      problems: [...problems.values()],
      files: compilation.files.map(({ fileName }) => path.resolve(fileName)),
    };
  };
}

/** Resolves the dependency of each parameter, and checks the resulting graph. */
function resolveDependencies(state: ReadState, implemented: ReadonlyMap<ParsedComponent, ImplementedType>): void {
  const providers = new Providers(state);
  const abstractTypes = new Map([
    ...state.vocabulary.kinds.map(({ tag, abstractType }) => [tag, abstractType] as const),
    ...state.vocabulary.kinds.flatMap(({ wrappedAs, abstractType }) =>
      wrappedAs ? [[wrappedAs, abstractType] as const] : [],
    ),
    ...[...implemented.values()].flatMap(({ userType }) => (userType ? [[userType.name, userType.name] as const] : [])),
  ]);
  for (const parsed of state.components) readParameters(parsed, { state, providers, abstractTypes });
  for (const wrapper of state.withRole('wrapper')) checkWrapper(state, wrapper);
  for (const [factory, { kind }] of implemented) readWrappers(state, factory, kind);
  for (const parsed of state.components) {
    readReplacements(state, parsed, providers);
    checkCycles(state, parsed);
    checkContexts(state, parsed, implemented.get(parsed)?.kind);
  }
}

function checkNameIsFree(state: ReadState, parsed: ParsedComponent): boolean {
  const { name, role } = parsed.component;
  const first = state
    .withRole(role)
    .find(
      ({ component, factoryFile }) =>
        component.name === name && path.dirname(factoryFile) === path.dirname(parsed.factoryFile),
    );
  const isBuiltIn = (role === 'pipe' ? builtInPipes : state.vocabulary.builtInTypeNames).has(name);
  if (first === parsed && !isBuiltIn) return true;
  const conflict = isBuiltIn ? 'is built in' : `is also declared in ${path.basename(first?.factoryFile ?? '')}`;
  state.report('name-taken', parsed.nameNode, `${name} ${conflict}. Rename this declaration.`);
  return false;
}

function declare(state: ReadState, factory: ParsedComponent, abstractType: string): ConcreteDeclaration {
  const { name, location, parameters } = factory.component;
  const needed = reachableFrom(factory.component);
  const involved = state.components.filter(({ component }) => needed.has(component));
  const files = new Set(involved.flatMap(({ factoryFile }) => [...importedBy(state, factoryFile)]));
  const faults = [
    ...state.fileErrors.filter(({ file }) => files.has(file)),
    ...involved.flatMap((each) => each.errors),
  ];
  const documentation = state.checker.getSymbolAtLocation(factory.nameNode)?.getDocumentationComment(state.checker);
  return {
    kind: 'concrete',
    origin: 'typescript',
    name,
    abstractType,
    location,
    description: ts.displayPartsToString(documentation) || undefined,
    members: parameters.flatMap(({ member }) => member ?? []),
    ...(faults.length > 0 && { faults }),
  };
}

/** Returns the file and all the sources that it imports, transitively. */
function importedBy({ compilation: { program, sources } }: ReadState, file: string): Set<string> {
  const files = new Set([file]);
  for (const importer of files) {
    for (const { fileName } of ts.preProcessFile(program.getSourceFile(importer)?.text ?? '').importedFiles) {
      files.add(sources.resolve(fileName, importer) ?? file);
    }
  }
  return files;
}

/** Reports only the first syntax error, because it often causes the later ones. */
function checkFile(state: ReadState, source: ts.SourceFile): void {
  const error = state.compilation.program.getSyntacticDiagnostics(source).at(0);
  if (!error) return checkLoading(state, source);
  const message = ts.flattenDiagnosticMessageText(error.messageText, ' ');
  state.fileErrors.push(state.reportAt('typescript-syntax', source, error.start, error.length, message));
}
