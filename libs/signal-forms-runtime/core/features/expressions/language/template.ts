/** Splits a text at its `{{ expression }}` holes. Braces that do not close, or that hold nothing, stay text. */
export function splitTemplate(text: string): (string | { source: string })[] {
  const parts: (string | { source: string })[] = [];
  let done = 0;
  let balanced = true;
  for (let open = text.indexOf('{{'); open >= 0;) {
    let close: number = balanced ? findClose(text, open + 2) : -1;
    // One search that runs to the end is enough: another for each later hole would take the square of the length.
    balanced = close >= 0;
    if (!balanced) close = text.indexOf('}}', open + 2);
    if (close < 0) break;
    const source = text.slice(open + 2, close).trim();
    if (source) {
      parts.push(text.slice(done, open), { source });
      done = close + 2;
    }
    open = text.indexOf('{{', close + 2);
  }
  return [...parts, text.slice(done)].filter((part) => part);
}

/** The first `}}` outside the expression's own quotes and braces. */
function findClose(text: string, from: number): number {
  let depth = 0;
  let quote = '';
  for (let i = from; i < text.length; i++) {
    const char = text[i];
    if (char === '\\') i++;
    else if (quote) quote = char === quote ? '' : quote;
    else if ('\'"`'.includes(char)) quote = char;
    else if (char === '{') depth++;
    else if (char === '}' && depth) depth--;
    else if (char === '}' && text[i + 1] === '}') return i;
  }
  return -1;
}
