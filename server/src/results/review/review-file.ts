import { existsSync } from 'node:fs';
import path from 'node:path';
import { getOrCompute } from '../../base/collections/memoize';
import { tabbedCells } from '../../base/files/tabbed-cells';
import { readText } from '../../base/files/text-input';
import { portableName } from '../../base/files/windows-names';
import { InputError } from '../../base/input-error';
import type { Place } from '../../base/problem';
import { quote } from '../../base/quote';
import { type Decision, type DecisionKind, decisionKinds, marks, type ReviewChange } from '../../protocol/review';
import type { TrainSettings } from '../../settings/train-settings';
import { Review, subjectOf } from './decisions';

// The review file has one decision on each line, sorted by word, so that git can merge the work of two people.

const HEADER = 'word\tdecision\tgloss or note\tdetails';
const ADDED_ROW = 'added-row';
const BATCH = /^batch-(\d{1,9})$/;
const CONFLICT_MARKER = /^(<{7}|={7}|>{7}|\|{7})( |$)/;
/** A spreadsheet would read such a cell as a formula or as a quotation, so it is written after an apostrophe. */
const NEEDS_ESCAPE = /^'*[=+\-@"]/;

/** The name is the same on every system, because the file is shared. */
export function reviewFileOf({ configFile, language }: Pick<TrainSettings, 'configFile' | 'language'>): string {
  return path.join(path.dirname(configFile), portableName(`${language}.review.tsv`));
}

/** The text of a review file, and its decisions. A file that does not exist has none. */
export class ReviewFile {
  readonly review: Review;
  private readonly lines: readonly { text: string; decision?: Decision }[];

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    const texts = text.trim() === '' ? [HEADER] : text.replace(/[\r\n]+$/, '').split(/\r\n|\r|\n/);
    this.lines = texts.map((line, index) => ({ text: line, decision: parseLine(line, { file, line: index + 1 }) }));
    this.refuseContradictions();
    this.review = new Review(this.lines.flatMap(({ decision }) => decision ?? []));
  }

  static async read(file: string): Promise<ReviewFile> {
    return new ReviewFile(file, existsSync(file) ? await readText(file) : '');
  }

  /** The text after a change that `Review.resolve` gave. Other lines, comments too, stay as they are. */
  textAfter({ add, remove }: ReviewChange): string {
    const removed = new Set(remove.map(subjectOf));
    const waiting = add.toSorted((a, b) => compareWords(a.word, b.word));
    const texts: string[] = [];
    let next = 0;
    for (const { text, decision } of this.lines) {
      while (decision && next < waiting.length && compareWords(waiting[next].word, decision.word) < 0)
        texts.push(formatLine(waiting[next++]));
      if (!decision || !removed.has(subjectOf(decision))) texts.push(text);
    }
    const lineEnd = this.text.includes('\r\n') ? '\r\n' : '\n';
    return [...texts, ...waiting.slice(next).map(formatLine), ''].join(lineEnd);
  }

  private refuseContradictions(): void {
    const first = new Map<string, { line: number; decision: Decision }>();
    this.lines.forEach(({ decision }, index) => {
      if (!decision) return;
      const earlier = getOrCompute(first, subjectOf(decision), () => ({ line: index + 1, decision }));
      const isOtherNote = decision.kind === 'note' && decision.text !== earlier.decision.text;
      if (earlier.decision.kind === decision.kind && !isOtherNote) return;
      const message = `This line and line ${earlier.line} say different things about ${quote(decision.word)}. Keep one of them.`;
      throw InputError.at({ file: this.file, line: index + 1 }, 'conflicting-decisions', message);
    });
  }
}

/** Returns the decision with its text on one line. Throws an `InputError` if the file could not hold it. */
export function checkDecision(decision: Decision, place: Place): Decision {
  const [word, text] = [decision.word, decision.text].map((each) =>
    each.replace(/[\p{Cc}\u2028\u2029 ]+/gu, ' ').replace(/^ | $/g, ''),
  );
  const refuse = (message: string): InputError => InputError.at(place, 'bad-decision', message);
  if (word === '') throw refuse('The word is missing.');
  if (!decisionKinds.includes(decision.kind))
    throw refuse(`${quote(decision.kind)} is not a decision. Expected one of: ${decisionKinds.join(', ')}.`);
  if (marks.some((mark) => mark === decision.kind)) return { ...decision, word, text: '' };
  if (text === '') throw refuse(`The ${decision.kind === 'note' ? 'note' : 'gloss'} for ${quote(word)} is missing.`);
  return { ...decision, word, text };
}

function parseLine(line: string, place: Place): Decision | undefined {
  if (/^[ \t]*$|^#[^\t]*\t*$|^word\tdecision(\t|$)/.test(line)) return undefined;
  if (CONFLICT_MARKER.test(line)) {
    const message = "A merge left a conflict here. Delete the lines of <, = and >, and keep both sides' decisions.";
    throw InputError.at(place, 'merge-conflict', message);
  }
  const [word, kind, text = '', details = ''] = tabbedCells(line).map(unescapeCell) as [
    string,
    string?,
    string?,
    string?,
  ];
  if (kind === undefined) throw InputError.at(place, 'bad-decision', 'Expected a word, a tab and a decision.');
  const flags = details.split(' ');
  const batch = flags.map((flag) => BATCH.exec(flag)?.[1]).find(Boolean);
  const extras = {
    ...(flags.includes(ADDED_ROW) && { addedRow: true as const }),
    ...(batch && { batch: Number(batch) }),
  };
  return checkDecision({ word, kind: kind.toLowerCase() as DecisionKind, text, ...extras }, place);
}

function formatLine({ word, kind, text, addedRow, batch }: Decision): string {
  const details = [addedRow && ADDED_ROW, batch && `batch-${batch}`].filter(Boolean).join(' ');
  return [escapeCell(word), kind, escapeCell(text), details].join('\t').replace(/\t+$/, '');
}

function escapeCell(cell: string): string {
  return NEEDS_ESCAPE.test(cell) ? `'${cell}` : cell;
}

function unescapeCell(cell: string): string {
  return cell.startsWith("'") && NEEDS_ESCAPE.test(cell) ? cell.slice(1) : cell;
}

/** By code unit, so that the order is the same on every machine. */
function compareWords(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
