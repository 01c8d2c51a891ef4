import { Rational } from '../numbers/rational.ts';

/** One arrival of Balance: raises the lowest loads among `row` together, in place, by at most 1 in all. */
export function pour(loads: Rational[], row: readonly number[]): { level: Rational; poured: Rational } {
  // Vertices raised together share one Rational, so grouping by identity saves most of the arithmetic.
  const counts = new Map<Rational, number>();
  for (const v of row) counts.set(loads[v], (counts.get(loads[v]) ?? 0) + 1);
  const heights = [...counts.keys()].sort((a, b) => a.compare(b));

  const submerged = new Set<Rational>();
  let width = 0;
  let volume = Rational.ZERO;
  let level = Rational.ONE;
  for (const height of heights) {
    if (width > 0 && level.compare(height) <= 0) break;
    const count = counts.get(height) ?? 0;
    submerged.add(height);
    width += count;
    volume = volume.add(height.multiply(Rational.of(count)));
    level = volume.add(Rational.ONE).divide(Rational.of(width));
  }
  const overflows = width === 0 || level.compare(Rational.ONE) > 0;
  if (overflows) level = Rational.ONE;
  for (const v of row) if (submerged.has(loads[v])) loads[v] = level;
  return { level, poured: overflows ? Rational.of(width).subtract(volume) : Rational.ONE };
}
