/** Replaces the digits of any script with 0 to 9. */
export function latinDigits(text: string): string {
  return text.replace(/(?![0-9])[\p{Nd}]/gu, (digit) => {
    // Unicode lays digits out in runs of ten that start at zero.
    const code = digit.codePointAt(0)!;
    let start = code;
    while (/[\p{Nd}]/u.test(String.fromCodePoint(start - 1))) start--;
    return `${(code - start) % 10}`;
  });
}

/** Evens out what keyboards and pasting bring along. NFKC on the whole text would turn "12²" into 122. */
export function plainText(text: string): string {
  return latinDigits(text)
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\p{Cf}]/gu, '')
    .replace(/〜/g, '~')
    .replace(/[\p{Pd}−ー]/gu, '-')
    .replace(/。/g, '.')
    .replace(/[’‘´]/g, "'")
    .replace(/\s+/g, ' ')
    .trim();
}

/**
 * The numbers, words and hyphens of a date or a time, without case and accents. Whatever is not the punctuation of a
 * date is part of a word, so that nothing goes unnoticed.
 */
export function tokensOf(text: string): string[] {
  return (
    plainText(text)
      .toLowerCase()
      .normalize('NFD')
      // From Devanagari on, marks are vowels. Thai and Lao have points inside their abbreviations.
      .replace(/(?=[\p{M}])[^\u0900-\uffff]|(?<=[\u0e00-\u0eff])\./gu, '')
      .replace(/ı/g, 'i')
      .match(/\d+|[-~]|[^-~\d .,،፣/()']+/g) ?? []
  );
}
