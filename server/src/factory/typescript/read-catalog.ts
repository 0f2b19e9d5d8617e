import path from 'node:path';
import ts from 'typescript';
import type { ConcreteDeclaration, Declaration } from '../declarations';
import { reachableFrom, type Catalog, type Component } from '../injection/component';
import { builtInPipes } from '../pipes';
import { readImplemented, type Implemented } from './abstract-types';
import { checkContexts, checkCycles, readReplacements } from './check-graph';
import { checkLoading } from './check-source';
import { Compiler, type TextOf } from './compiler';
import { discover } from './discover';
import { readParameters } from './parameters';
import { Providers } from './providers';
import { Reading, type Found } from './reading';
import type { AuthoringVocabulary } from './vocabulary';
import { checkWrapper, readWrappers } from './wrapper-tags';

export type CatalogReader = (factoryFiles: readonly string[], textOf: TextOf) => Catalog;

/** The reader analyses files without running them. Reuse it: each call parses only the files that changed. */
export function createCatalogReader(vocabulary: AuthoringVocabulary): CatalogReader {
  const compiler = new Compiler(vocabulary.typings);
  return (factoryFiles, textOf) => {
    const compilation = compiler.compile(factoryFiles, textOf);
    const reading = new Reading(compilation, vocabulary);
    for (const source of compilation.files) checkFile(reading, source);
    discover(
      reading,
      factoryFiles.flatMap((file) => compilation.program.getSourceFile(file) ?? []),
    );
    const implemented = new Map<Found, Implemented>();
    for (const factory of reading.withRole('factory')) {
      const type = readImplemented(reading, factory);
      if (type) implemented.set(factory, type);
    }
    connect(reading, implemented);

    const components = new Map<Declaration, Component>();
    for (const [factory, { abstractType }] of implemented) {
      if (isNameFree(reading, factory)) components.set(declare(reading, factory, abstractType), factory.component);
    }
    for (const pipe of reading.withRole('pipe')) isNameFree(reading, pipe);
    const abstractTypes = new Map([...implemented.values()].map(({ own }) => [JSON.stringify(own?.location), own]));
    // Remove duplicates: a tag on a file or a type is read once per member.
    const problems = new Map(reading.problems.map((each) => [JSON.stringify(each), each]));
    return {
      declarations: [...[...abstractTypes.values()].filter((own) => own !== undefined), ...components.keys()],
      components,
      problems: [...problems.values()],
      files: compilation.files.map(({ fileName }) => path.resolve(fileName)),
    };
  };
}

/** Resolves the dependency of each parameter, and checks the resulting graph. */
function connect(reading: Reading, implemented: ReadonlyMap<Found, Implemented>): void {
  const providers = new Providers(reading);
  const abstractTypes = new Map([
    ...reading.vocabulary.kinds.map(({ tag, abstractType }) => [tag, abstractType] as const),
    ...reading.vocabulary.kinds.flatMap(({ wrappedAs, abstractType }) =>
      wrappedAs ? [[wrappedAs, abstractType] as const] : [],
    ),
    ...[...implemented.values()].flatMap(({ own }) => (own ? [[own.name, own.name] as const] : [])),
  ]);
  for (const found of reading.found) readParameters(found, { reading, providers, abstractTypes });
  for (const wrapper of reading.withRole('wrapper')) checkWrapper(reading, wrapper);
  for (const [factory, { kind }] of implemented) readWrappers(reading, factory, kind);
  for (const found of reading.found) {
    readReplacements(reading, found, providers);
    checkCycles(reading, found);
    checkContexts(reading, found, implemented.get(found)?.kind);
  }
}

function isNameFree(reading: Reading, found: Found): boolean {
  const { name, role } = found.component;
  const first = reading
    .withRole(role)
    .find(({ component, home }) => component.name === name && path.dirname(home) === path.dirname(found.home));
  const isBuiltIn = (role === 'pipe' ? builtInPipes : reading.vocabulary.takenNames).has(name);
  if (first === found && !isBuiltIn) return true;
  const conflict = isBuiltIn ? 'is built in' : `is also declared in ${path.basename(first?.home ?? '')}`;
  reading.report('name-taken', found.nameNode, `${name} ${conflict}. Rename this declaration.`);
  return false;
}

function declare(reading: Reading, factory: Found, abstractType: string): ConcreteDeclaration {
  const { name, location, parameters } = factory.component;
  const needed = reachableFrom(factory.component);
  const involved = reading.found.filter(({ component }) => needed.has(component));
  const files = new Set(involved.flatMap(({ home }) => [...importedBy(reading, home)]));
  const faults = [
    ...reading.fileFaults.filter(({ file }) => files.has(file)),
    ...involved.flatMap((each) => each.faults),
  ];
  const documentation = reading.checker.getSymbolAtLocation(factory.nameNode)?.getDocumentationComment(reading.checker);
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
function importedBy({ compilation: { program, sources } }: Reading, file: string): Set<string> {
  const files = new Set([file]);
  for (const importer of files) {
    for (const { fileName } of ts.preProcessFile(program.getSourceFile(importer)?.text ?? '').importedFiles) {
      files.add(sources.resolve(fileName, importer) ?? file);
    }
  }
  return files;
}

/** Reports only the first syntax error, because it often causes the later ones. */
function checkFile(reading: Reading, source: ts.SourceFile): void {
  const error = reading.compilation.program.getSyntacticDiagnostics(source).at(0);
  if (!error) return checkLoading(reading, source);
  const message = ts.flattenDiagnosticMessageText(error.messageText, ' ');
  reading.fileFaults.push(reading.reportAt('typescript-syntax', source, error.start, error.length, message));
}
