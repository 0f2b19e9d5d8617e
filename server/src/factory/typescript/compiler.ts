import path from 'node:path';
import ts from 'typescript';
import type { Sources } from '../injection/component';
import { renameClashes } from './global-names';

/** Returns undefined for a file that cannot be read. */
export type ReadText = (file: string) => string | undefined;

/** A user's copy of this file may be outdated, so the bundled version is compiled instead. */
const TYPINGS_NAME = 'rerank.d.ts';
const BUNDLED_TYPINGS_PATH = `/rerank-lab/${TYPINGS_NAME}`;

/** `tsconfig.json` is ignored, so that a file compiles in the same way in every folder. */
const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2023.d.ts'],
  types: [],
  strict: true,
  allowImportingTsExtensions: true,
  noEmit: true,
};

export interface Compilation {
  program: ts.Program;
  typings: ts.SourceFile;
  /** The API's types that have another name in `typings`, because the user declares theirs globally. */
  renamed: ReadonlyMap<string, string>;
  /** The user's files in the program. */
  files: ts.SourceFile[];
  sources: Sources;
}

/** Parses a file again only if its text has changed. */
export class Compiler {
  private parsed = new Map<string, ts.SourceFile>();

  constructor(
    private readonly typings: string,
    private readonly reservedNames: ReadonlySet<string>,
  ) {}

  compile(roots: readonly string[], textOf: ReadText): Compilation {
    const compilation = this.compileWith(new Map(), roots, textOf);
    const renamed = renameClashes(compilation.typings, compilation.files, this.reservedNames);
    return renamed.size > 0 ? this.compileWith(renamed, roots, textOf) : compilation;
  }

  private compileWith(renamed: Compilation['renamed'], roots: readonly string[], textOf: ReadText): Compilation {
    const host = ts.createCompilerHost(options);
    const libraries = path.dirname(path.resolve(ts.getDefaultLibFilePath(options)));
    const isLibrary = (file: string): boolean => path.dirname(path.resolve(file)) === libraries;
    const earlier = this.parsed;
    this.parsed = new Map();
    host.getSourceFile = (file, version) => {
      const known = earlier.get(file);
      const text = isLibrary(file) ? (known?.text ?? host.readFile(file)) : this.textOf(file, textOf, renamed);
      if (text === undefined) return undefined;
      const language = typeof version === 'object' ? version : { languageVersion: version };
      const jsDocParsingMode = isLibrary(file) ? ts.JSDocParsingMode.ParseNone : ts.JSDocParsingMode.ParseAll;
      const source = known?.text === text ? known : ts.createSourceFile(file, text, { ...language, jsDocParsingMode });
      this.parsed.set(file, source);
      return source;
    };
    const program = ts.createProgram([BUNDLED_TYPINGS_PATH, ...roots], options, host);
    const files = program
      .getSourceFiles()
      .filter(({ fileName }) => !isLibrary(fileName) && path.basename(fileName) !== TYPINGS_NAME);
    const typings = program.getSourceFile(BUNDLED_TYPINGS_PATH) as ts.SourceFile;
    return { program, typings, renamed, files, sources: sourcesOf(files, host) };
  }

  private textOf(file: string, textOf: ReadText, renamed: Compilation['renamed']): string | undefined {
    if (path.basename(file) !== TYPINGS_NAME) return textOf(path.resolve(file));
    return file === BUNDLED_TYPINGS_PATH ? this.typings.replace(/\w+/g, (word) => renamed.get(word) ?? word) : '';
  }
}

function sourcesOf(files: readonly ts.SourceFile[], host: ts.CompilerHost): Sources {
  const runnable = files.filter(({ isDeclarationFile, fileName }) => !isDeclarationFile && !fileName.endsWith('.json'));
  const texts = new Map(runnable.map(({ fileName, text }) => [path.resolve(fileName), text]));
  return {
    resolve(specifier, importer) {
      const found = ts.resolveModuleName(specifier, importer, options, host).resolvedModule?.resolvedFileName;
      return found !== undefined && texts.has(path.resolve(found)) ? path.resolve(found) : undefined;
    },
    compile(file) {
      const { outputText, sourceMapText = '' } = ts.transpileModule(texts.get(file) ?? '', {
        fileName: file,
        compilerOptions: {
          target: options.target,
          module: ts.ModuleKind.CommonJS,
          sourceMap: true,
          // Lets a field's initialiser use the constructor's parameter properties.
          useDefineForClassFields: false,
        },
      });
      return { code: outputText, map: sourceMapText };
    },
  };
}
