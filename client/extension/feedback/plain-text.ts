/**
 * Notifications and prompts turn `[text](command:...)` into a link that runs the command, and have no escape for it.
 * An invisible joiner between the brackets keeps it text.
 */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u2060(');
}

/** Quick picks draw `$(name)` as an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '$\u2060(');
}
