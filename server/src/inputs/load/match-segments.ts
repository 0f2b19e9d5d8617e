import path from 'node:path';
import { getOrCompute } from '../../base/collections/memoize';
import { InputError } from '../../base/input-error';
import type { Reading, SkipReason } from '../reading/reading';
import type { Segment } from '../reading/segment';
import { collapseSpaces } from '../reading/spaces';
import { referenceOfVerses } from '../text/ebible';
import { jsonTextFormat } from '../text/json-text';
import { plainTextFormat } from '../text/plain-text';
import { mapSides, type Sides } from '../words/sides';

const unmatchedVerse: SkipReason = {
  code: 'skipped-unmatched',
  nouns: ['segment that the other side lacks', 'segments that the other side lacks'],
};

/** One language's segments, by document. */
export interface SideText {
  readonly location: string;
  readonly format: string;
  readonly documents: readonly { readonly id: string; readonly segments: readonly Segment[] }[];
}

/** Pairs the segments of a text and its translation: by verse, by id, or else by position. */
export function matchSegments(sides: Sides<SideText>, reading: Reading): Segment[] {
  const all = mapSides(sides, ({ documents }) => documents.flatMap(({ segments }) => segments));
  const verses = mapSides(all, (segments) => segments.filter((segment) => segment.verses));
  if (verses.foreign.length > 0 && verses.english.length > 0) return matchByKeys(sides, verses, reading);
  if (verses.foreign.length > 0 || verses.english.length > 0) {
    const [scripture, other] =
      verses.foreign.length > 0 ? [sides.foreign, sides.english] : [sides.english, sides.foreign];
    const message = `This is ${other.format} without verse numbers, so it cannot be matched with the verses of ${scripture.location}. Use USFM, USX, or eBible's lines with vref.txt.`;
    throw InputError.at({ file: other.location }, 'not-parallel', message);
  }
  if (sides.foreign.format === jsonTextFormat.name && sides.english.format === jsonTextFormat.name && haveRealIds(all))
    return matchByKeys(
      sides,
      mapSides(all, (segments) => segments.map((each) => ({ ...each, verses: [each.reference] }))),
      reading,
    );
  return pairDocuments(sides, all).flatMap((pair) => matchByPosition(pair, reading));
}

/** Whether the records have distinct ids that the sides share, and that are more than their positions. */
function haveRealIds(all: Sides<readonly Segment[]>): boolean {
  const ids = mapSides(all, (segments) => new Set(segments.map(({ reference }) => reference)));
  const arePositions = all.foreign.every(({ reference }, index) => Number(reference) === index + 1);
  const shared = [...ids.foreign].filter((id) => ids.english.has(id)).length;
  return (
    !arePositions &&
    ids.foreign.size === all.foreign.length &&
    2 * shared > Math.min(ids.foreign.size, ids.english.size)
  );
}

/** A range on either side joins the verses that it covers on both. */
function matchByKeys(sides: Sides<SideText>, segments: Sides<readonly Segment[]>, reading: Reading): Segment[] {
  // A union-find forest over the verses.
  const parents = new Map<string, string>();
  const rootOf = (verse: string): string => {
    let root = verse;
    for (let parent; (parent = parents.get(root)) !== undefined;) root = parent;
    // Shortening the path keeps a long chain of ranges from taking quadratic time.
    for (let at = verse, parent; (parent = parents.get(at)) !== undefined; at = parent) parents.set(at, root);
    return root;
  };
  for (const { verses = [] } of [...segments.foreign, ...segments.english]) {
    for (const verse of verses.slice(1))
      if (rootOf(verse) !== rootOf(verses[0])) parents.set(rootOf(verse), rootOf(verses[0]));
  }
  const groups = mapSides(segments, (some) => {
    const byRoot = new Map<string, Segment[]>();
    for (const segment of some) getOrCompute(byRoot, rootOf(segment.verses?.[0] ?? ''), () => []).push(segment);
    return byRoot;
  });

  const matched: Segment[] = [];
  for (const [root, own] of groups.foreign) {
    const other = groups.english.get(root);
    if (!other) reading.skip(unmatchedVerse, { file: sides.foreign.location }, () => own[0].reference);
    else
      matched.push({
        reference: referenceOfVerses(own.flatMap(({ verses = [] }) => verses)),
        text: joinTexts(own),
        translation: joinTexts(other),
      });
  }
  if (matched.length > 0) return matched;
  const starts = mapSides(segments, ([first]) => first.reference);
  const message = `This text has no verse in common with ${sides.english.location}. They start at ${starts.foreign} and ${starts.english}.`;
  throw InputError.at({ file: sides.foreign.location }, 'not-parallel', message);
}

interface Run {
  readonly location: string;
  readonly format: string;
  readonly segments: readonly Segment[];
}

/** In two folders, files of the same name are a pair. Otherwise each side is one run of segments. */
function pairDocuments(sides: Sides<SideText>, all: Sides<readonly Segment[]>): Sides<Run>[] {
  const english = new Map(sides.english.documents.map((document) => [document.id, document]));
  const { documents } = sides.foreign;
  const haveSameNames =
    documents.length > 1 && documents.length === english.size && documents.every(({ id }) => english.has(id));
  if (!haveSameNames || sides.foreign.format === jsonTextFormat.name)
    return [mapSides(sides, (side, name) => ({ ...side, segments: all[name] }))];
  return documents.map((document) =>
    mapSides(sides, ({ location, format }, side) => ({
      format,
      location: path.join(location, document.id),
      segments: (side === 'foreign' ? document : english.get(document.id))?.segments ?? [],
    })),
  );
}

function matchByPosition(runs: Sides<Run>, reading: Reading): Segment[] {
  const { foreign, english } = mapSides(runs, ({ segments }) => segments);
  const shared = Math.min(foreign.length, english.length);
  // Blank lines at the end of one file do not put the two out of step.
  if (
    !reading.isPartial &&
    [...foreign.slice(shared), ...english.slice(shared)].some(({ text }) => text.trim() !== '')
  ) {
    const unit = runs.foreign.format === plainTextFormat.name ? 'line' : 'segment';
    const message = `This has ${foreign.length} ${unit}s, but ${runs.english.location} has ${english.length}. Each ${unit} must translate the ${unit} with the same number.`;
    throw InputError.at({ file: runs.foreign.location }, 'unequal-lines', message);
  }
  const matched: Segment[] = [];
  for (let first = 0, end = 1; first < shared; first = end++) {
    while (end < shared && (foreign[end].isContinued || english[end].isContinued)) end++;
    matched.push({
      reference: foreign[first].reference,
      text: joinTexts(foreign.slice(first, end)),
      translation: joinTexts(english.slice(first, end)),
    });
  }
  return matched;
}

function joinTexts(segments: readonly Segment[]): string {
  return collapseSpaces(segments.map(({ text }) => text).join(' '));
}
