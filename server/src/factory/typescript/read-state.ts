import path from 'node:path';
import ts from 'typescript';
import type { SourceLocation } from '../declarations';
import type { Component, SourceProblem } from '../injection/component';
import type { Compilation } from './compiler';
import { authoringCodes, type AuthoringCode } from './diagnostic-codes';
import type { AuthoringVocabulary } from './vocabulary';

/** A component, with its syntax nodes and types. */
export interface ParsedComponent {
  component: Component;
  declaration: ts.NamedDeclaration;
  /** The node to underline in a diagnostic about the whole component. */
  nameNode: ts.Node;
  /** The `*.factory.ts` file that declares or imports the component. */
  factoryFile: string;
  signature: ts.Signature | undefined;
  /** The type of the instances that the component creates. */
  instanceType: ts.Type;
  /** The declaration of each of the component's parameters. */
  parameterNodes: ts.ParameterDeclaration[];
  /** The component's errors. Warnings are not included. */
  errors: SourceProblem[];
}

/** The state shared by the steps that read a catalog. */
export class ReadState {
  readonly checker: ts.TypeChecker;
  readonly problems: SourceProblem[] = [];
  readonly fileErrors: SourceProblem[] = [];
  readonly components: ParsedComponent[] = [];

  constructor(
    readonly compilation: Compilation,
    readonly vocabulary: AuthoringVocabulary,
  ) {
    this.checker = compilation.program.getTypeChecker();
  }

  withRole(role: Component['role']): ParsedComponent[] {
    return this.components.filter(({ component }) => component.role === role);
  }

  /** Resolves a type name in the scope of `node`. The default scope is the authoring API. */
  typeNamed(name: string, node?: ts.Node): ts.Type | undefined {
    const { typings, renamed } = this.compilation;
    const actual = node ? name : (renamed.get(name) ?? name);
    const symbol = this.checker.resolveName(actual, node ?? typings, ts.SymbolFlags.Type, false);
    return symbol && this.checker.getDeclaredTypeOfSymbol(this.resolveAlias(symbol));
  }

  resolveAlias(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** An error prevents the construction of `owner` and of everything that depends on it. */
  report(code: AuthoringCode, node: ts.Node, message: string, owner?: Pick<ParsedComponent, 'errors'>): void {
    const [firstLine] = node.getText().split(/\r?\n/);
    const problem = this.reportAt(code, node.getSourceFile(), node.getStart(), firstLine.trimEnd().length, message);
    if (problem.severity === 'error') owner?.errors.push(problem);
  }

  /** Reports an error that prevents the node's file from loading. */
  reportFileError(code: AuthoringCode, node: ts.Node, message: string): void {
    this.report(code, node, message, { errors: this.fileErrors });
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
