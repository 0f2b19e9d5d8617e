import ts from 'typescript';

/**
 * Gives a new name to each of the API's types that the user's files also declare globally. TypeScript would merge the two
 * declarations, and the user's code would no longer fit its own type.
 */
export function renameClashes(
  typings: ts.SourceFile,
  files: readonly ts.SourceFile[],
  reservedNames: ReadonlySet<string>,
): Map<string, string> {
  const own = new Set(files.flatMap(globalTypeNamesOf));
  const clashes = globalTypeNamesOf(typings).filter((name) => own.has(name) && !reservedNames.has(name));
  return new Map(clashes.map((name) => [name, `Rerank$${name}`]));
}

function globalTypeNamesOf(file: ts.SourceFile): string[] {
  const statements = ts.isExternalModule(file) ? file.statements.flatMap(globalBlockOf) : file.statements;
  return statements.flatMap((node) =>
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node)
      ? (node.name?.text ?? [])
      : [],
  );
}

/** The statements in `declare global { }`. */
function globalBlockOf(node: ts.Statement): readonly ts.Statement[] {
  const isGlobal = ts.isModuleDeclaration(node) && (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
  return isGlobal && node.body && ts.isModuleBlock(node.body) ? node.body.statements : [];
}
