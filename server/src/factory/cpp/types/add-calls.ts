import type { Class, Method, Variable } from '../outline/outline';
import { lastName, parseTypeName, trailingName } from '../outline/type-name';
import { parseVariables } from '../outline/variables';
import { memberMacros, registerInitializers, type MemberMacro } from '../text/infact-macros';
import { looksLikeMacro, splitAtCommas, type Tree } from '../text/token-trees';
import type { Token } from '../text/tokenize';
import { constantsIn, evaluate, unwrapScalar, type Constants, type Literal } from './literals';
import { findMethod, type Implementation } from './methods';
import type { Found, NameResolver, TypeInContext } from './name-resolver';
import { findField, parsePointer } from './pointers';
import { stepsOf, type Step } from './steps';

/** A call of `Initializers::Add`, either direct or through a macro. */
export interface AddCall {
  name: string;
  token: Token;
  required: boolean;
  temporary: boolean;
  field: Found<Variable> | undefined;
  /** A type given explicitly in the call. It overrides the field's type. */
  type: TypeInContext | undefined;
  comment: string | undefined;
}

export interface AddCalls {
  addCalls: AddCall[];
  /** The methods that were followed, callers first. */
  methods: Implementation[];
  isComplete: boolean;
}

/** Finds the `Add` calls in a class's `RegisterInitializers`, and in the methods that it passes `Initializers` to. */
export function findAddCalls(self: Found<Class>, names: NameResolver): AddCalls {
  const result: AddCalls = { addCalls: [], methods: [], isComplete: true };
  follow({ names, result, self, isConditional: false, budget: { steps: limits.steps } }, self, registerInitializers, 0);
  return result;
}

interface Call {
  names: NameResolver;
  result: AddCalls;
  /** The dynamic class of the object, used to resolve virtual calls. */
  self: Found<Class>;
  isConditional: boolean;
  budget: { steps: number };
}

interface Frame extends Call {
  method: Implementation;
  /** The name of the method's `Initializers` parameter. */
  parameter: string | undefined;
  locals: Map<string, Literal | undefined>;
}

/** Guards against endless recursion between methods. */
const limits = { calls: 100, steps: 5000 };

function follow(call: Call, owner: Found<Class>, name: string, position: number): void {
  const { names, result } = call;
  const fits = ({ parameters }: Method): boolean => parameters[position]?.some(({ text }) => '&*'.includes(text));
  const method = findMethod(owner, name, fits, names);
  if (method === 'none' && name === registerInitializers) return;
  if (typeof method === 'string' || !method.entity.body || result.methods.length >= limits.calls) {
    result.isComplete = false;
    return;
  }
  result.methods.push(method);
  const parameter = method.entity.parameters[position].findLast(({ kind }) => kind === 'word')?.text;
  const locals = new Map<string, Literal | undefined>();
  for (const step of stepsOf(method.entity.body)) {
    if (call.budget.steps-- <= 0) {
      result.isComplete = false;
      return;
    }
    runStep({ ...call, method, parameter, locals, isConditional: call.isConditional || step.isConditional }, step);
  }
}

function runStep(frame: Frame, step: Step): void {
  const { trees } = step;
  const [first, second, third] = trees;
  if (!first || trees[0].children?.[0]?.text === 'void') return;
  const values = splitAtCommas(trees.at(-1)?.children);
  const position = values.findIndex((value) => value.length <= 2 && value.at(-1)?.text === frame.parameter);
  if (memberMacros.has(first.text)) runMacros(frame, step);
  else if (first.text === frame.parameter && third?.text === 'Add') runAdd(frame, step, values);
  else if (position >= 0 && !looksLikeMacro(first)) runCall(frame, trees.slice(0, -1), position);
  else if (mayAddMembers(trees, frame.parameter)) frame.result.isComplete = false;
  else if (second?.text === '=') {
    frame.locals.set(first.text, step.isConditional ? undefined : valueOf(trees.slice(2), frame));
  } else {
    for (const { name, initialiser = [] } of parseVariables(step, [])) {
      frame.locals.set(name.text, valueOf(initialiser, frame));
    }
  }
}

function runMacros(frame: Frame, step: Step): void {
  for (const [index, { text }] of step.trees.entries()) {
    const macro = memberMacros.get(text);
    if (macro) runMacro(frame, step, macro, splitAtCommas(step.trees[index + 1]?.children));
  }
}

function runMacro(frame: Frame, step: Step, { required, fieldOf }: MemberMacro, values: Tree[][]): void {
  const { names, method } = frame;
  const token = values.at(-1)?.[0];
  if (token?.kind !== 'word') return;
  const field = fieldOf && findField([fieldOf(token.text)], method.owner, names);
  const type = fieldOf ? undefined : { type: parseTypeName(values[0]), context: method.context };
  add(frame, step, { name: token.text, token, required, temporary: !fieldOf, field, type });
}

function runAdd(frame: Frame, step: Step, [nameValue = [], pointerValue = [], requiredValue = []]: Tree[][]): void {
  const { names, method, result } = frame;
  const name = valueOf(nameValue, frame);
  if (typeof name !== 'string') {
    result.isComplete = false;
    return;
  }
  const pointer = parsePointer(pointerValue);
  const given = step.trees[3]?.text === '<' ? step.trees.slice(4, -2) : pointer.cast;
  add(frame, step, {
    name,
    token: nameValue[0],
    required: Boolean(valueOf(requiredValue, frame)),
    temporary: pointer.isNull,
    field: findField(pointer.fields, method.owner, names),
    type: given && { type: parseTypeName(given), context: method.context },
  });
}

/** Follows `Parent::RegisterInitializers(...)`, `AddCommonMembers(...)` or `part_.RegisterInitializers(...)`. */
function runCall(frame: Frame, callee: readonly Tree[], position: number): void {
  const { names, method } = frame;
  const name = callee.at(-1)?.text ?? '';
  const receiver = callee.slice(0, -2);
  if (callee.length === 1) return follow(frame, frame.self, name, position);
  if (trailingName(callee).length >= callee.length - 1) {
    const type = parseTypeName(receiver);
    if (type && lastName(type) === 'FactoryConstructible') return;
    const owner = names.classOf({ type, context: method.context });
    if (owner) return follow(frame, owner, name, position);
  } else {
    const field = findField(parsePointer(receiver).fields, method.owner, names);
    const part = field && names.classOf({ type: field.entity.type, context: field.context });
    if (part) return follow({ ...frame, self: part }, part, name, position);
  }
  frame.result.isComplete = false;
}

function add({ result, isConditional }: Frame, step: Step, addCall: Omit<AddCall, 'comment'>): void {
  if (result.addCalls.some(({ name }) => name === addCall.name)) return;
  const comment = step.commentAfter ?? step.commentBefore;
  result.addCalls.push({ ...addCall, required: addCall.required && !isConditional, comment });
}

/** True if a statement uses the `Initializers` parameter, or a macro whose name suggests that it adds members. */
function mayAddMembers(trees: readonly Tree[] = [], parameter: string | undefined): boolean {
  return trees.some(
    (tree) =>
      tree.text === parameter ||
      (looksLikeMacro(tree) && /ADD|PARAM|MEMBER|FIELD|OPTION|REGISTER/.test(tree.text)) ||
      mayAddMembers(tree.children, parameter),
  );
}

function valueOf(trees: readonly Tree[], { locals, method, names }: Frame): Literal | undefined {
  const outer = constantsIn(method.context, names);
  const constants: Constants = (name) =>
    name.length === 1 && locals.has(name[0].text) ? locals.get(name[0].text) : outer(name);
  return unwrapScalar(evaluate(trees, constants));
}
