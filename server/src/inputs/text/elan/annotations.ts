import type { InputFile } from '../../../base/files/input-file';
import { InputError } from '../../../base/input-error';
import type { Reading } from '../../reading/reading';
import { childElements, readXml, textOf } from '../../reading/xml';

/** Far more than a recording needs. Choosing among the tiers takes quadratic time. */
const MAX_TIERS = 2000;

export interface Annotation {
  readonly id: string;
  /** The annotation on the parent tier, unless this one is aligned to time itself. */
  readonly parent?: string;
  readonly text: string;
  /** In milliseconds. NaN where the time is not known. */
  start: number;
  end: number;
}

export interface Tier {
  readonly id: string;
  /** The id without its speaker: `tx` for `tx@A`. */
  readonly name: string;
  readonly speaker: string;
  readonly type: string;
  readonly parent?: string;
  readonly language: string;
  readonly annotations: Annotation[];
}

/** Reads the tiers of an .eaf file. An annotation that refers to another gets that one's time. */
export async function readTiers(file: InputFile, reading: Reading): Promise<Tier[]> {
  const times = new Map<string | undefined, number>();
  const tiers: Tier[] = [];
  let lastTime = 0;
  await readXml(file, reading, {
    TIME_SLOT({ attributes: { TIME_SLOT_ID, TIME_VALUE } }) {
      // Slots are listed in order, so one that is not aligned to the recording comes just after the one before it.
      lastTime = TIME_VALUE === undefined ? lastTime + 0.001 : Number(TIME_VALUE);
      times.set(TIME_SLOT_ID, lastTime);
    },
    TIER(tier) {
      if (tiers.length === MAX_TIERS)
        throw InputError.at(
          { file: file.path, line: tier.line },
          'too-large',
          `This file has more than ${MAX_TIERS} tiers.`,
        );
      const {
        TIER_ID: id = '',
        LINGUISTIC_TYPE_REF: type = '',
        PARENT_REF: parent,
        LANG_REF: language = '',
        PARTICIPANT = '',
      } = tier.attributes;
      const annotations = childElements(tier, 'ANNOTATION')
        .flatMap((wrapper) => childElements(wrapper))
        .map((annotation) => {
          const { ANNOTATION_ID = '', ANNOTATION_REF, TIME_SLOT_REF1, TIME_SLOT_REF2 } = annotation.attributes;
          const [start, end] = [times.get(TIME_SLOT_REF1) ?? NaN, times.get(TIME_SLOT_REF2) ?? NaN];
          return { id: ANNOTATION_ID, parent: ANNOTATION_REF, text: textOf(annotation), start, end };
        });
      tiers.push({ id, ...splitSpeaker(id, PARTICIPANT), type, parent, language, annotations });
    },
  });

  const byId = new Map(tiers.flatMap(({ annotations }) => annotations.map((each) => [each.id, each])));
  for (const annotation of byId.values()) {
    let root: Annotation | undefined = annotation;
    // The count of tiers bounds the walk, even if the references form a loop.
    for (let steps = 0; root?.parent !== undefined && steps < tiers.length; steps++) root = byId.get(root.parent);
    if (root) [annotation.start, annotation.end] = [root.start, root.end];
  }
  return tiers;
}

/** Speakers are marked as in `tx@A`, or as in `A_phrase-gls-en` in a file that came from FLEx. */
function splitSpeaker(id: string, participant: string): Pick<Tier, 'name' | 'speaker'> {
  const [, name, speaker] = /^(.+)@(.*)$/.exec(id) ?? [];
  if (name !== undefined) return { name, speaker };
  const prefix =
    /^[A-Z]{1,2}_(?=(phrase|word|morph|paragraph)-)/.exec(id)?.[0] ??
    (participant && id.startsWith(`${participant}_`) ? `${participant}_` : '');
  return { name: id.slice(prefix.length), speaker: prefix || participant };
}
