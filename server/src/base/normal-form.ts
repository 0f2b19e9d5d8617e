/** No language stacks this many marks on a letter. */
const MAX_MARKS = 256;
const MANY_MARKS = new RegExp(`(\\p{M}{${MAX_MARKS}})`, 'u');

/** `text.normalize(form)` in linear time. Sorting a run of combining marks is quadratic, so a very long run is sorted in parts. */
export function toNormalForm(text: string, form: 'NFC' | 'NFD' = 'NFC'): string {
  if (text.length < MAX_MARKS) return text.normalize(form);
  return text
    .split(MANY_MARKS)
    .map((part) => part.normalize(form))
    .join('');
}
