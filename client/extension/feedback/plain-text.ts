/**
 * Notifications and prompts turn `[text](command:...)` into a link that runs the command, and there is no escape
 * syntax. An invisible word joiner between `]` and `(` prevents the link.
 */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u2060(');
}

/** Stops quick picks from rendering `$(name)` as an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '$\u2060(');
}
