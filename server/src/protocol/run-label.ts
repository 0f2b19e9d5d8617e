// A run's label is the name that the user gave it. `name` is taken: it is that of the language.

const MAX_LENGTH = 100;

/** An error message, or undefined if this can be a run's name. A blank text removes the name. */
export function validateRunLabel(label: string): string | undefined {
  if (/[\p{Cc}\p{Zl}\p{Zp}]/u.test(label)) return "A run's name must be one line, with no control characters.";
  if ([...label.trim()].length > MAX_LENGTH) return `A run's name can have at most ${MAX_LENGTH} characters.`;
  return undefined;
}
