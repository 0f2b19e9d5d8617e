import { getOrCompute } from '../../../base/collections/memoize';
import { buildTrees, findOutsideAngles, looksLikeMacro, splitAtCommas, type Tree } from '../text/token-trees';
import type { Token } from '../text/tokenize';
import { qualifiedName, type Entity, type Method, type Outline } from './outline';
import { isRegistration, splitStatements, type Statement } from './statements';
import { parseTypeName, trailingName } from './type-name';
import { parseVariables } from './variables';

/** Reads the declarations in a file, and skips unsupported syntax. */
export function readOutline(tokens: readonly Token[]): Outline {
  const outline: Outline = { entities: new Map(), definitions: new Map(), usedNamespaces: [], macroUses: [] };
  readBlock(outline, buildTrees(tokens), []);
  return outline;
}

interface Parsed extends Statement {
  scope: readonly string[];
  templateParameters: readonly string[];
}

const MAX_SCOPE_DEPTH = 50;

function readBlock(outline: Outline, trees: readonly Tree[] = [], scope: readonly string[]): void {
  if (scope.length > MAX_SCOPE_DEPTH) return;
  for (const statement of splitStatements(trees, scope.at(-1))) {
    readStatement(outline, { ...statement, ...splitTemplateHead(statement.trees), scope });
  }
}

function readStatement(outline: Outline, statement: Parsed): void {
  const { trees, scope, commentBefore: comment } = statement;
  const [first, last] = [trees.at(0), trees[trees.length - 1]];
  if (!first || first.text === 'friend' || first.text === 'enum') return;
  const keyword = trees[findOutsideAngles(trees, ['using', 'namespace', 'typedef', '(', '=', '{'])]?.text;
  const keyAt = findOutsideAngles(trees, ['class', 'struct']);
  if (isRegistration(trees, 0)) {
    outline.macroUses.push({ name: first, scope, comment, values: splitAtCommas(last.children) });
  } else if (keyword === 'namespace' && last.text === '{') {
    const path = first.text === 'inline' ? [] : (parseTypeName(trailingName(trees.slice(1, -1)))?.path ?? []);
    readBlock(outline, last.children, [...scope, ...path]);
  } else if (keyword === 'using' || keyword === 'namespace') readUsing(outline, statement);
  else if (keyword === 'typedef') readTypedef(outline, statement);
  else if (keyword === '(') readFunction(outline, statement);
  else if (keyword === '{' && (first === last || first.text === 'extern')) readBlock(outline, last.children, scope);
  else if (keyword === '{' && keyAt < trees.length) readClass(outline, { ...statement, trees: trees.slice(keyAt + 1) });
  else if (keyAt > 0) for (const variable of parseVariables(statement, scope)) add(outline, variable);
}

function readClass(outline: Outline, statement: Parsed): void {
  const { trees, templateParameters, commentBefore: comment } = statement;
  const bodyAt = findOutsideAngles(trees, ['{']);
  const basesAt = findOutsideAngles(trees, [':', '{']);
  const head = trees.slice(0, basesAt);
  const last = head.at(-1);
  if (last?.text === 'final' || (head.length > 1 && looksLikeMacro(last) && last?.text.endsWith('FINAL'))) head.pop();
  const path = parseTypeName(trailingName(head))?.path;
  if (!path) return;
  const name = head[head.length - 1];
  const scope = [...statement.scope, ...path.slice(0, -1)];
  // A second class head before the body belongs to another `#if` branch, so ignore it.
  const basesEnd = Math.min(findOutsideAngles(trees, ['class', 'struct', 'template']), bodyAt);
  const bases = splitAtCommas(trees.slice(basesAt + 1, basesEnd)).map(parseTypeName);
  add(outline, { kind: 'class', name, scope, comment, templateParameters, bases });
  readBlock(outline, trees[bodyAt]?.children, [...scope, name.text]);
  const variables = parseVariables({ ...statement, trees: [name, ...trees.slice(bodyAt + 1)] }, statement.scope);
  for (const variable of variables) add(outline, variable);
}

function readUsing(outline: Outline, { trees, scope, templateParameters }: Parsed): void {
  const isAssignment = trees[2]?.text === '=';
  const isDirective = trees[1]?.text === 'namespace';
  const target = parseTypeName(trees.slice(isAssignment ? 3 : isDirective ? 2 : 1));
  const name = isAssignment ? trees[1] : trees[trees.length - 1];
  if (isDirective && target) outline.usedNamespaces.push(target.path.filter((part) => part !== ''));
  // `using Base::Base` inherits constructors, and does not declare a new name.
  else if (isAssignment || name.text !== target?.path.at(-2)) {
    add(outline, { kind: 'alias', name, scope, comment: undefined, templateParameters, target });
  }
}

function readTypedef(outline: Outline, statement: Parsed): void {
  const trees = statement.trees.filter(({ text }) => text !== 'typedef');
  for (const { name, scope, type: target } of parseVariables({ ...statement, trees }, statement.scope)) {
    add(outline, { kind: 'alias', name, scope, comment: undefined, templateParameters: [], target });
  }
}

function readFunction(outline: Outline, { trees, scope, commentBefore: comment }: Parsed): void {
  const parametersAt = findOutsideAngles(trees, ['(']);
  const fullName = trailingName(trees.slice(0, parametersAt));
  const name = fullName.at(-1);
  if (!name || trees[parametersAt - 2]?.text === '~') return;
  const body = trees.at(-1)?.text === '{' ? trees.at(-1) : undefined;
  const colonAt = findOutsideAngles(trees, [':']);
  const method: Method = {
    kind: 'method',
    name,
    scope,
    comment,
    parameters: splitAtCommas(trees[parametersAt].children),
    memberInitialisers: splitAtCommas(trees.slice(colonAt + 1, -1)),
    body,
  };
  const owner = parseTypeName(fullName.slice(0, -2));
  if (owner) getOrCompute(outline.definitions, name.text, () => []).push({ ...method, owner });
  else add(outline, method);
  // Types may also be registered inside a function, to keep the linker from dropping them.
  if (body?.children?.some((_, index, all) => isRegistration(all, index))) readBlock(outline, body.children, scope);
}

function splitTemplateHead(trees: Tree[]): Pick<Parsed, 'trees' | 'templateParameters'> {
  if (trees[0].text !== 'template') return { trees, templateParameters: [] };
  const end = findOutsideAngles(trees, ['>']);
  const parameters = splitAtCommas(trees.slice(2, end));
  const templateParameters = parameters.map((each) => each[findOutsideAngles(each, ['=']) - 1]?.text ?? '');
  return { trees: trees.slice(end + 1), templateParameters };
}

function add(outline: Outline, entity: Entity): void {
  getOrCompute(outline.entities, qualifiedName([...entity.scope, entity.name.text]), () => []).push(entity);
}
