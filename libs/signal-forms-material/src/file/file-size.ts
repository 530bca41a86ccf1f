const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** A size as people write it, such as "1.2 MB". */
export function formatFileSize(bytes: number, locale: string): string {
  const step = Math.min(UNITS.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return (bytes / 1000 ** step).toLocaleString(locale, {
    style: 'unit',
    unit: UNITS[step],
    unitDisplay: step ? 'short' : 'long',
    maximumFractionDigits: 1,
  });
}
