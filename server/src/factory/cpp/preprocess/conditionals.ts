import type { Line } from '../text/tokenize';

interface Conditional {
  isLive: boolean;
  /** True if all later branches must be skipped. */
  isSettled: boolean;
  /** The number of enclosing conditionals whose value is unknown, including this one. */
  undecided: number;
  bracesBefore: number;
}

/**
 * Drops the branches that no build compiles, such as `#if 0`. The build flags are unknown, so if a condition cannot be
 * evaluated, every branch is kept. The exception is a branch with unbalanced braces: the branches after it are
 * alternative ways to open or close the same block, and are dropped.
 */
export function liveLines(lines: readonly Line[]): Line[] {
  const live: Line[] = [];
  const open: Conditional[] = [];
  let braces = 0;
  for (const line of lines) {
    const directive = line[0].text === '#' ? (line[1]?.text ?? '') : undefined;
    const current = open.at(-1);
    if (directive?.startsWith('if')) {
      const undecided = current?.undecided ?? 0;
      open.push(
        enterBranch({ isLive: false, isSettled: current?.isLive === false, undecided, bracesBefore: braces }, line),
      );
    } else if (directive?.startsWith('el') && current) {
      const isSettled = current.isSettled || braces !== current.bracesBefore;
      open[open.length - 1] = enterBranch({ ...current, isSettled }, line);
    } else if (directive === 'endif') {
      open.pop();
    } else if (current?.isLive !== false) {
      for (const token of directive === undefined ? line : []) {
        token.conditions = current?.undecided ?? 0;
        braces += Number(token.text === '{') - Number(token.text === '}');
      }
      live.push(line);
    }
  }
  return live;
}

function enterBranch(conditional: Conditional, directive: Line): Conditional {
  const holds = conditional.isSettled ? false : evaluateCondition(directive);
  if (holds === false) return { ...conditional, isLive: false };
  return {
    ...conditional,
    isLive: true,
    isSettled: holds === true,
    undecided: conditional.undecided + (holds ? 0 : 1),
  };
}

function evaluateCondition([, { text: directive }, ...tokens]: Line): boolean | undefined {
  if (directive === 'else') return true;
  const words = tokens.map(({ text }) => text).filter((text) => !['(', ')', 'defined'].includes(text));
  const condition = `${directive.endsWith('ndef') ? '!' : ''}${words.join('')}`;
  if (/^((0|false|!__cplusplus)(&&[^|]*)?|!1)$/.test(condition)) return false;
  return /^((1|true|__cplusplus)(\|\|.*)?|!0)$/.test(condition) ? true : undefined;
}
