import { existsSync } from 'node:fs';
import path from 'node:path';
import { distance } from 'fastest-levenshtein';
import ts from 'typescript';
import type { ReadState } from './read-state';
import { fileTagsOf, tagNames, tagPlaces, tagsOf, type TagName, type TagPlace } from './tags';

/** Reports code that will certainly fail when the file is loaded. */
export function checkLoading(state: ReadState, source: ts.SourceFile): void {
  const visit = (node: ts.Node, isTopLevel: boolean): void => {
    if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword)
      state.reportFileError('cannot-load', node, 'This file runs as CommonJS. Use __dirname in place of import.meta.');
    if (isTopLevel && ts.isAwaitExpression(node))
      state.reportFileError('cannot-load', node, 'This file runs as CommonJS. Move the await into an async @provider.');
    const specifier = ts.isImportDeclaration(node) || ts.isExportDeclaration(node) ? node.moduleSpecifier : undefined;
    if (specifier && isMissing(state, specifier))
      state.reportFileError('cannot-load', specifier, `There is no file ${specifier.getText()} to import.`);
    node.forEachChild((child) => visit(child, isTopLevel && !ts.isFunctionLike(node)));
  };
  if (!source.isDeclarationFile) visit(source, true);
}

/** Warns about misspelt and misplaced tags, which would otherwise be ignored silently. */
export function checkTags(state: ReadState, source: ts.SourceFile): void {
  const recognised = new Set<number>();
  const comments = new Map<number, ts.CommentRange>();
  const visit = (node: ts.Node): void => {
    for (const name of tagNames) {
      const places: readonly TagPlace[] = tagPlaces[name];
      const own = places.some((place) => isPlace(node, place)) ? tagsOf(node, name) : [];
      const ofFile = ts.isSourceFile(node) && places.includes('file') ? fileTagsOf(node, name) : [];
      for (const tag of [...own, ...ofFile]) recognised.add(tag.node.getStart());
    }
    for (const find of [ts.getLeadingCommentRanges, ts.getTrailingCommentRanges]) {
      for (const comment of find(source.text, node.pos) ?? []) comments.set(comment.pos, comment);
    }
    node.forEachChild(visit);
  };
  visit(source);

  for (const { pos, end } of comments.values()) {
    const text = source.text.slice(pos, end);
    // In a comment that is not JSDoc, only an `@word` at the start of a line counts as a tag.
    const pattern = text.startsWith('/**') ? /(?<=[\s*.])@(\w+)/g : /(?<=^[\s/*]*)@(\w+)/gm;
    for (const { index, 0: written, 1: name } of text.matchAll(pattern)) {
      const message = recognised.has(pos + index) ? undefined : diagnoseTag(name);
      if (message) state.reportAt('unknown-tag', source, pos + index, written.length, message);
    }
  }
}

function isMissing({ checker }: ReadState, specifier: ts.Expression): boolean {
  if (!ts.isStringLiteral(specifier) || !specifier.text.startsWith('.')) return false;
  const target = path.resolve(specifier.getSourceFile().fileName, '..', specifier.text);
  return !checker.getSymbolAtLocation(specifier) && !['', '.js', '.ts'].some((ending) => existsSync(target + ending));
}

function isPlace(node: ts.Node, place: TagPlace): boolean {
  switch (place) {
    case 'file':
      return false;
    case 'parameter':
      return ts.isParameter(node);
    case 'method':
      return ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElement(node);
    case 'export':
      return isExportable(node);
    default:
      return isExportable(node) && tagsOf(node, place).length > 0;
  }
}

function isExportable(node: ts.Node): boolean {
  return ts.isClassDeclaration(node) || ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node);
}

function diagnoseTag(name: string): string | undefined {
  if (tagNames.includes(name as TagName)) {
    const places = tagPlaces[name as TagName].map((place) => (place === 'export' ? 'an export' : `a ${place}`));
    return `@${name} has no effect here. Put it in the /** */ comment directly above ${places.join(' or ')}.`;
  }
  const suggestion = tagNames.find((each) => distance(each, name.toLowerCase()) <= (each.length > 6 ? 2 : 1));
  return suggestion && `Unknown tag @${name}. Did you mean @${suggestion}?`;
}
