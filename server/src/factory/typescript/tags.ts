import ts from 'typescript';
import type { PipeCall } from '../declarations';
import type { ParsedComponent, ReadState } from './read-state';

export const roleTags = ['factory', 'provider', 'wrapper', 'pipe'] as const;

export type TagPlace = 'export' | 'factory' | 'provider' | 'parameter' | 'method' | 'file';

/** The places where each tag is allowed. */
export const tagPlaces = {
  factory: ['export'],
  provider: ['export'],
  wrapper: ['export'],
  pipe: ['export'],
  qualifier: ['provider', 'parameter'],
  scope: ['provider'],
  context: ['provider'],
  replace: ['factory', 'provider'],
  init: ['method'],
  dispose: ['method'],
  wrap: ['factory', 'file'],
  pipes: ['parameter', 'factory', 'provider', 'file'],
} as const satisfies Record<string, readonly TagPlace[]>;

export type TagName = keyof typeof tagPlaces;
export const tagNames = Object.keys(tagPlaces) as TagName[];

export interface Tag {
  node: ts.JSDocTag;
  /** The rest of the tag's line. Later lines are documentation. */
  text: string;
}

export function tagsOf(node: ts.Node, name: TagName): Tag[] {
  return named(ts.getJSDocTags(node), name);
}

/** Returns the tags of the `@file` comment above the file's first statement. */
export function fileTagsOf(node: ts.Node, name: TagName): Tag[] {
  const comments = node.getSourceFile().statements.at(0)?.getChildren().filter(ts.isJSDoc) ?? [];
  const header = comments.find(({ tags }) => tags?.some(({ tagName }) => tagName.text === 'file'));
  return named(header?.tags ?? [], name);
}

/** Reads a tag whose text must be one of `choices`. The first choice is the default. */
export function readChoice<const Choice extends string>(
  state: ReadState,
  owner: ParsedComponent,
  name: TagName,
  choices: readonly Choice[],
): Choice {
  const tag = tagsOf(owner.declaration, name).at(-1);
  const choice = choices.find((each) => each === tag?.text);
  if (tag && !choice) state.report('bad-tag', tag.node, `Expected @${name} ${choices.join(' or ')}.`, owner);
  return choice ?? choices[0];
}

/** Parses a list such as `trim, range(0, 10)`. Returns undefined if the syntax is invalid. */
export function parseCalls(text: string): PipeCall[] | undefined {
  const matches = [...text.matchAll(/([\p{ID_Continue}$]+)(?:\(((?:"(?:\\.|[^"\\])*"|[^)"])*)\))?[\s,]*/guy)];
  if (text === '' || matches.map(([whole]) => whole).join('') !== text) return undefined;
  try {
    return matches.map(([, name, list = '']) => ({
      name,
      parameters: JSON.parse(`[${list}]`) as PipeCall['parameters'],
    }));
  } catch {
    return undefined;
  }
}

function named(tags: readonly ts.JSDocTag[], name: TagName): Tag[] {
  return tags
    .filter(({ tagName }) => tagName.text === name)
    .map((node) => ({ node, text: (ts.getTextOfJSDocComment(node.comment) ?? '').split('\n')[0].trim() }));
}
