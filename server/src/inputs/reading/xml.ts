import { peekBytes } from '../../base/files/byte-input';
import type { InputFile } from '../../base/files/input-file';
import { knownCodePage } from '../../base/files/text-encoding';
import { InputError } from '../../base/input-error';
import type { Reading } from './reading';
import { collapseSpaces } from './spaces';

/** Deeper nesting could overflow the stack of the functions that walk an element. */
const MAX_DEPTH = 200;

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: (XmlElement | string)[];
  readonly line: number;
}

/** Gets a whole element, and the elements around it, outermost first. Those have attributes, but no children. */
type OnElement = (element: XmlElement, ancestors: readonly XmlElement[]) => void;

/** Streams an XML file, and builds only the elements that have a handler, one at a time. No DTD is ever loaded. */
export async function readXml(file: InputFile, reading: Reading, handlers: Record<string, OnElement>): Promise<void> {
  const { SaxesParser } = await import('saxes');
  const parser = new SaxesParser({ xmlns: false } as const);
  const wanted = new Map(Object.entries(handlers));
  const open: XmlElement[] = [];
  /** The depth of the element that is being built, or -1. */
  let recordDepth = -1;

  function refuse(code: string, message: string): never {
    throw InputError.at({ file: file.path, line: parser.line, column: parser.column || 1 }, code, message);
  }
  const addText = (text: string): void => void (recordDepth >= 0 && open[open.length - 1].children.push(text));

  parser.on('error', ({ message }) =>
    refuse('bad-xml', `This XML is not well-formed: ${message.replace(/^[\d:]+ /, '').slice(0, 200)}`),
  );
  parser.on('doctype', (doctype) => {
    // Old TEI files switch parts of their DTD on and off with entities, which is harmless.
    if (!/<!ENTITY(?!\s+%\s+\S+\s+["'](INCLUDE|IGNORE)["'])/.test(doctype)) return;
    refuse(
      'xml-entity',
      'This XML declares entities, which can expand without limit or read other files. Remove them, or write their text in place.',
    );
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length === MAX_DEPTH) refuse('too-large', `This XML is nested more than ${MAX_DEPTH} levels deep.`);
    const element = { name: name.slice(name.indexOf(':') + 1), attributes, children: [], line: parser.line };
    if (recordDepth >= 0) open[open.length - 1].children.push(element);
    else if (wanted.has(element.name)) recordDepth = open.length;
    open.push(element);
  });
  parser.on('closetag', () => {
    const element = open.pop();
    if (!element || open.length !== recordDepth) return;
    recordDepth = -1;
    wanted.get(element.name)?.(element, open);
  });

  const start = (await peekBytes(file)).toString('latin1', 0, 200);
  const encoding = await knownCodePage(/^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(start)?.[1]);
  let isFirst = true;
  const write = (text: string): void => {
    // Blank lines before the declaration are not valid XML, but are common in files that were pasted together.
    parser.write(isFirst ? text.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1') : text);
    isFirst = false;
  };
  await reading.pieces(file, write, { encoding });
  if (!reading.hasReadEnough) parser.close();
}

export function childElements(element: XmlElement | undefined, name?: string): XmlElement[] {
  return (element?.children ?? []).filter(
    (child): child is XmlElement => typeof child !== 'string' && (name === undefined || child.name === name),
  );
}

export function firstChild(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((child): child is XmlElement => typeof child !== 'string' && child.name === name);
}

/** The outermost elements with this name, at any depth. */
export function descendants(element: XmlElement, name: string): XmlElement[] {
  return childElements(element).flatMap((child) => (child.name === name ? child : descendants(child, name)));
}

/** All the text inside, except that of the elements named in `without`. */
export function rawTextOf(element: XmlElement | undefined, without: readonly string[] = []): string {
  let text = '';
  for (const child of element?.children ?? []) {
    if (typeof child === 'string') text += child;
    else if (!without.includes(child.name)) text += rawTextOf(child, without);
  }
  return text;
}

/** Like `rawTextOf`, on one line. */
export function textOf(element: XmlElement | undefined, without?: readonly string[]): string {
  return collapseSpaces(rawTextOf(element, without));
}
