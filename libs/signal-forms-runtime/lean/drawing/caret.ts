const SIGNIFICANT = /[\p{L}\p{N}]/u;

/** Where the caret belongs once a formatter has turned the typed text into the shown one. */
export function caretAfterFormatting(typed: string, caret: number, shown: string): number {
  if (caret === typed.length) return shown.length;
  if (shown.toLowerCase().startsWith(typed.slice(0, caret).toLowerCase())) return caret;
  if (shown.endsWith(typed.slice(caret))) return shown.length - typed.length + caret;
  // Separators may have moved anywhere, so keep as many letters and digits after the caret as there were.
  let left = [...typed.slice(caret)].filter((character) => SIGNIFICANT.test(character)).length;
  let position = shown.length;
  while (position && left) if (SIGNIFICANT.test(shown[--position])) left--;
  return position;
}
