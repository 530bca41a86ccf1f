export const CONTENDERS = ['floor', 'reactive', 'signal-forms', 'formly', 'ours', 'lean', 'html', 'surveyjs'] as const;
export type Contender = (typeof CONTENDERS)[number];

/** One sample of each of some figures, by name. */
export type Sample = Record<string, number>;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Every sample of a run. */
export class Figures {
  readonly samples: Record<string, Partial<Record<Contender, number[]>>> = {};

  add(contender: Contender, sample: Sample): void {
    for (const [name, value] of Object.entries(sample)) ((this.samples[name] ??= {})[contender] ??= []).push(value);
  }

  median(name: string, contender: Contender): number | undefined {
    const values = this.samples[name]?.[contender];
    return values && median(values);
  }
}
