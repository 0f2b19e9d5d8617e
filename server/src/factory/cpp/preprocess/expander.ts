import { getOrCompute } from '../../../base/collections/memoize';
import { locationOf, type Token } from '../text/tokenize';
import type { Macro } from './macro';

export type FindMacro = (name: Token, next: Token | undefined) => Macro | undefined;

interface Pending extends Token {
  /** The macros whose expansion produced this token. The token cannot expand to them again. */
  expandedFrom?: readonly string[];
}

/** Macro expansion can grow exponentially, so the work is limited both per macro use and per file. */
const limits = { nesting: 64, stepsPerUse: 50_000, stepsPerFile: 1_000_000, tokenLength: 1000 };

/** Expands the macros of one file. Tokens from a macro's body get the location where the macro is used. */
export class Expander {
  private steps = 0;
  private stepLimit = 0;

  constructor(private readonly findMacro: FindMacro) {}

  expand(tokens: readonly Pending[], nesting = 0): Pending[] {
    const output: Pending[] = [];
    const stack = tokens.toReversed();
    for (let token = stack.pop(); token; token = stack.pop()) {
      if (nesting === 0 && !token.expandedFrom) {
        this.stepLimit = Math.min(this.steps + limits.stepsPerUse, limits.stepsPerFile);
      }
      const macro = this.mayExpand(token, nesting) ? this.findMacro(token, stack.at(-1)) : undefined;
      const call = macro && this.takeCall(macro, stack);
      if (!macro || !call) {
        output.push(token);
        continue;
      }
      const expandedFrom = [...(token.expandedFrom ?? []), macro.name];
      const made = this.substitute(macro, token, call.values, nesting);
      const { commentAfter } = call.closer ?? token;
      for (const [index, each] of made.toReversed().entries()) {
        stack.push({ ...each, expandedFrom, commentAfter: index === 0 ? commentAfter : undefined });
      }
      const first = stack.pop();
      if (first) stack.push({ ...first, commentBefore: first.commentBefore ?? token.commentBefore });
    }
    return output;
  }

  private mayExpand({ kind, text, expandedFrom = [] }: Pending, nesting: number): boolean {
    const isWithinLimits = this.steps < this.stepLimit && nesting + expandedFrom.length < limits.nesting;
    return kind === 'word' && isWithinLimits && !expandedFrom.includes(text);
  }

  /** Pops a macro call's arguments off the stack. Pops nothing if the argument list is missing or unclosed. */
  private takeCall(macro: Macro, stack: Pending[]): { values: Pending[][]; closer?: Token } | undefined {
    if (!macro.parameters) return { values: [] };
    if (stack.at(-1)?.text !== '(') return undefined;
    const values: Pending[][] = [[]];
    for (let index = stack.length - 2, depth = 0; index >= 0 && this.steps++ < this.stepLimit; index--) {
      const token = stack[index];
      depth += Number(token.text === '(') - Number(token.text === ')');
      if (depth < 0) {
        stack.length = index;
        return { values, closer: token };
      }
      const takesTheRest = macro.isVariadic && values.length === macro.parameters.length;
      if (token.text === ',' && depth === 0 && !takesTheRest) values.push([]);
      else values[values.length - 1].push(token);
    }
    return undefined;
  }

  private substitute({ parameters = [], body }: Macro, use: Token, values: Pending[][], nesting: number): Pending[] {
    const made: Pending[] = [];
    const expanded = new Map<Pending[], Pending[]>();
    let canPaste = false;
    for (const [index, token] of body.entries()) {
      if (this.steps++ >= this.stepLimit) break;
      if (token.text === '##' || token.text === '#') continue;
      const [before, after] = [body[index - 1]?.text, body[index + 1]?.text];
      const own = { ...token, ...locationOf(use), conditions: use.conditions, commentBefore: undefined };
      const position = parameters.indexOf(token.text);
      const value = position < 0 ? undefined : (values[position] ?? []);
      let pieces: Pending[] = value ?? [own];
      if (value && before === '#') pieces = [stringise(value, own)];
      else if (value && before !== '##' && after !== '##') {
        pieces = getOrCompute(expanded, value, () => this.expand(value, nesting + 1));
      }
      this.steps += value?.length ?? 0;
      const left: Pending | undefined = before === '##' && canPaste ? made.at(-1) : undefined;
      // `, ##__VA_ARGS__` pastes nothing: it drops the comma if there are no arguments.
      if (left?.text === ',' && pieces.length === 0) made.pop();
      else if (left && left.text !== ',' && pieces.length > 0) {
        made[made.length - 1] = { ...left, text: (left.text + pieces[0].text).slice(0, limits.tokenLength) };
        pieces = pieces.slice(1);
      }
      canPaste = left !== undefined || pieces.length > 0;
      this.steps += pieces.length;
      for (const piece of pieces) made.push(piece);
    }
    return made;
  }
}

function stringise(tokens: readonly Token[], place: Token): Token {
  const spelling = tokens.map(({ text, spaced }) => (spaced ? ' ' : '') + text.slice(0, limits.tokenLength)).join('');
  return { ...(tokens[0] ?? place), kind: 'string', text: JSON.stringify(spelling.trim()) };
}
