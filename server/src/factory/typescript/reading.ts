import path from 'node:path';
import ts from 'typescript';
import type { SourceLocation } from '../declarations';
import type { Component, SourceProblem } from '../injection/component';
import type { Compilation } from './compiler';
import { authoringCodes, type AuthoringCode } from './findings';
import type { AuthoringVocabulary } from './vocabulary';

/** A component, with what only the compiler knows of it. */
export interface Found {
  component: Component;
  declaration: ts.NamedDeclaration;
  /** What a diagnostic about all of it underlines. */
  nameNode: ts.Node;
  /** The `*.factory.ts` that it was found through. */
  home: string;
  signature: ts.Signature | undefined;
  /** The type of what it makes. */
  product: ts.Type;
  /** The declaration of each of the component's parameters. */
  parameterNodes: ts.ParameterDeclaration[];
  /** Errors only. */
  faults: SourceProblem[];
}

/** What the steps of reading a catalog share. */
export class Reading {
  readonly checker: ts.TypeChecker;
  readonly problems: SourceProblem[] = [];
  readonly fileFaults: SourceProblem[] = [];
  readonly found: Found[] = [];

  constructor(
    readonly compilation: Compilation,
    readonly vocabulary: AuthoringVocabulary,
  ) {
    this.checker = compilation.program.getTypeChecker();
  }

  withRole(role: Component['role']): Found[] {
    return this.found.filter(({ component }) => component.role === role);
  }

  /** The type that `name` means at `node`; by default, one of the API's. */
  typeNamed(name: string, node: ts.Node = this.compilation.typings): ts.Type | undefined {
    const symbol = this.checker.resolveName(name, node, ts.SymbolFlags.Type, false);
    return symbol && this.checker.getDeclaredTypeOfSymbol(this.throughAlias(symbol));
  }

  throughAlias(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** An error keeps `owner`, and all that depends on it, from being constructed. */
  report(code: AuthoringCode, node: ts.Node, message: string, owner?: Pick<Found, 'faults'>): void {
    const [firstLine] = node.getText().split(/\r?\n/);
    const problem = this.reportAt(code, node.getSourceFile(), node.getStart(), firstLine.trimEnd().length, message);
    if (problem.severity === 'error') owner?.faults.push(problem);
  }

  /** For an error that keeps the node's file from being loaded. */
  reportOfFile(code: AuthoringCode, node: ts.Node, message: string): void {
    this.report(code, node, message, { faults: this.fileFaults });
  }

  reportAt(code: AuthoringCode, source: ts.SourceFile, start: number, length: number, message: string): SourceProblem {
    const problem = { ...locationIn(source, start), length, severity: authoringCodes[code][0], code, message };
    this.problems.push(problem);
    return problem;
  }
}

export function locationOf(node: ts.Node): SourceLocation {
  return locationIn(node.getSourceFile(), node.getStart());
}

function locationIn(source: ts.SourceFile, offset: number): SourceLocation {
  const { line, character } = source.getLineAndCharacterOfPosition(offset);
  return { file: path.resolve(source.fileName), line: line + 1, column: character + 1 };
}
