import * as v from 'valibot';

const amount = v.nullish(v.number());

/** The answers so far. The wizard asks before all of them are given. */
export const Answers = v.object({
  carValue: amount,
  kilometres: amount,
  drivers: amount,
  claims: amount,
  use: v.nullish(v.string()),
  cover: v.nullish(v.string()),
  breakdown: v.nullish(v.boolean()),
});

/** In euros a year, or `null` while the car's value is unknown or an answer is negative. */
export function premiumFor(answers: v.InferOutput<typeof Answers>): number | null {
  const { carValue, kilometres, drivers, claims, use, cover, breakdown } = answers;
  if (!carValue || [carValue, kilometres, drivers, claims].some((number) => (number ?? 0) < 0)) return null;
  const share = cover === 'full' ? 0.03 : cover === 'partial' ? 0.015 : 0.005;
  const risk = 150 + carValue * share + (kilometres ?? 0) * 0.005 + (drivers ?? 1) * 50 + (claims ?? 0) * 80;
  return Math.round((risk * (use === 'business' ? 1.25 : 1) + (breakdown ? 36 : 0)) * 100) / 100;
}
