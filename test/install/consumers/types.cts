// Only compiled. Each expected error shows that a type has not decayed to `any`.
import { abstractType, concreteType, construct, InputError, member, openLexicon, primitive, train } from 'rerank-lab';
import type { Feature, Problem } from 'rerank-lab';

export const sameLength: Feature = { score: (word, candidate) => Number(word.length === candidate.length) };
// @ts-expect-error A score is a number.
export const wordy: Feature = { score: (word) => word };

export async function bestTranslation(signal: AbortSignal): Promise<string | readonly Problem[]> {
  try {
    // @ts-expect-error The output is required.
    await train({ config: 'rerank.config', language: 'id' });
    const { folder } = await train({ config: 'rerank.config', language: 'id', output: 'results', signal });
    return (await openLexicon(folder)).lookup('halaman')[0].word;
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
}

const Size = abstractType<{ metres: number }>('Size');
const Small = concreteType(Size, 'Small', { create: () => ({ metres: 1 }) });
const Twice = concreteType(Size, 'Twice', {
  members: { of: member(Size, { default: Small }) },
  create: ({ of }) => ({ metres: 2 * of.metres }),
});
concreteType(Size, 'Given', {
  members: { metres: member(primitive.double) },
  // @ts-expect-error It may be left out.
  create: ({ metres }) => ({ metres }),
});
// @ts-expect-error A default has its member's type.
member(primitive.int, { default: 'two' });

export const size: Promise<{ metres: number }> = construct({ text: 'Twice()' }, Size, { types: [Twice] });
// @ts-expect-error An int is a number.
export const count: Promise<{ n?: string | undefined }> = construct({ text: 'n = 1;' }, { n: primitive.int });
