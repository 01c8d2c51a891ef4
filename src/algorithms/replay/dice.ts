import type { RandomSource } from '../interface.ts';
import type { Tape } from './protocol.ts';

/** What an algorithm sees as `random`, and the controls that it does not see. */
export interface Dice {
  readonly random: RandomSource;
  /** From now on, draws are pseudo-random. */
  seed(words: readonly number[]): void;
  /** From now on, draws follow the tape. */
  follow(tape: Tape): void;
  /** Ends a run on a tape: appends its odds, and moves to the next sequence of outcomes. */
  advance(odds: (number | string)[]): 'more' | 'last' | 'unbounded' | 'diverged';
  tape(): Tape;
  /** Whether `real` has ever been called. */
  drewReal(): boolean;
}

/** The sandbox runs this function's own text, so it must refer to nothing outside itself. */
export function createDice(): Dice {
  const MOST_DRAWS = 512;
  let [a, b, c, d] = [1, 2, 3, 4];
  let following = false;
  let diverged = false;
  let outcomes: number[] = [];
  let counts: number[] = [];
  let weightsAt: (number[] | null)[] = [];
  let drawn = 0;
  let shared = 0;
  let drewReal = false;

  /** Blackman and Vigna's xoshiro128**. */
  function word(): number {
    const scaled = Math.imul(b, 5);
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = (d << 11) | (d >>> 21);
    return Math.imul((scaled << 7) | (scaled >>> 25), 9) >>> 0;
  }
  const wideWord = (): number => (word() >>> 11) * 4294967296 + word();

  function uniform(count: number): number {
    const range = count > 4294967296 ? 2 ** 53 : 4294967296;
    for (;;) {
      const draw = count > 4294967296 ? wideWord() : word();
      const outcome = draw % count;
      // A draw in the last, incomplete run of residues would favour the small ones.
      if (draw - outcome <= range - count) return outcome;
    }
  }

  function draw(count: number): number {
    if (count === 1) return 0;
    if (drawn === MOST_DRAWS) following = false;
    if (!following) return uniform(count);
    if (drawn === counts.length) {
      outcomes.push(0);
      counts.push(count);
      weightsAt[drawn] = null;
    } else if (counts[drawn] !== count) diverged = true;
    return outcomes[drawn++] % count;
  }

  function requireCount(name: string, count: number, least: number): void {
    if (Number.isSafeInteger(count) && count >= least) return;
    throw new RangeError(`random.${name} was given ${String(count)}. Give a whole number, ${least} or more.`);
  }
  const total = (weights: number[]): number => weights.reduce((sum, weight) => sum + weight, 0);
  const areWhole = (weights: number[]): boolean =>
    weights.every(Number.isSafeInteger) && Number.isSafeInteger(total(weights));

  /** The chance of one of these positive weights. Each is a whole number times a power of 2, so it is a fraction. */
  function chanceOf(outcome: number, weights: number[]): (number | string)[] {
    if (areWhole(weights)) return [weights[outcome], total(weights)];
    const bits = new BigUint64Array(Float64Array.from(weights).buffer);
    const exponents = Array.from(bits, (word) => word >> 52n || 1n);
    const least = exponents.reduce((low, exponent) => (exponent < low ? exponent : low));
    const whole = exponents.map(
      (exponent, at) => (bits[at] - ((exponent - 1n) << 52n)) << (exponent - least),
    );
    return [`${whole[outcome]}`, `${whole.reduce((sum, weight) => sum + weight)}`];
  }

  const random: RandomSource = {
    below(count) {
      requireCount('below', count, 1);
      return draw(count);
    },
    pick(list) {
      const count = list?.length;
      if (Number.isSafeInteger(count) && count > 0) return list[draw(count)];
      throw new RangeError('random.pick has nothing to pick from. Give a list with at least one item.');
    },
    permutation(count) {
      requireCount('permutation', count, 0);
      const order: number[] = [];
      for (let placed = 0; placed < count; placed++) {
        const place = placed - draw(placed + 1);
        order[placed] = order[place];
        order[place] = placed;
      }
      return order;
    },
    shuffle(list) {
      if (!Number.isSafeInteger(list?.length)) throw new RangeError('random.shuffle needs a list.');
      const before = Array.from(list);
      random.permutation(list.length).forEach((from, to) => (list[to] = before[from]));
      return list;
    },
    weighted(weights) {
      const all = Array.from(weights ?? []);
      const bad = all.findIndex((weight) => !(Number.isFinite(weight) && weight >= 0));
      if (bad >= 0 || total(all) === 0) {
        const given = bad >= 0 ? `the weight ${String(all[bad])}` : 'no weight above 0';
        throw new RangeError(
          `random.weighted was given ${given}. Give a list of finite numbers, none negative and not all 0.`,
        );
      }
      const possible = all.flatMap((weight, index) => (weight > 0 ? [index] : []));
      if (possible.length === 1) return possible[0];
      if (following && drawn < MOST_DRAWS) {
        const outcome = draw(possible.length);
        weightsAt[drawn - 1] = possible.map((index) => all[index]);
        return possible[outcome];
      }
      following = false;
      // Scaled down by the largest, weights cannot add up to infinity.
      const isWhole = areWhole(all);
      const unit = isWhole ? 1 : all.reduce((most, weight) => Math.max(most, weight));
      let rest = isWhole ? uniform(total(all)) : (wideWord() / 2 ** 53) * total(all.map((w) => w / unit));
      return possible.find((index) => (rest -= all[index] / unit) < 0) ?? possible[possible.length - 1];
    },
    real() {
      following = false;
      drewReal = true;
      return wideWord() / 2 ** 53;
    },
  };
  // Every run gets this one object, so none may leave a note on it.
  Object.values(Object.freeze(random)).forEach(Object.freeze);

  return {
    random,
    seed(words) {
      [a, b, c, d] = words;
      following = false;
    },
    follow(tape) {
      [outcomes, counts, weightsAt] = [[...tape.outcomes], [...tape.counts], []];
      [following, diverged, drawn, shared] = [true, false, 0, 0];
    },
    advance(odds) {
      if (!following) return 'unbounded';
      if (diverged || drawn < counts.length) return 'diverged';
      odds.push(shared, drawn - shared);
      for (let at = shared; at < drawn; at++) {
        const weights = weightsAt[at];
        if (weights) odds.push(...chanceOf(outcomes[at], weights));
        else odds.push(1, counts[at]);
      }
      shared = drawn - 1;
      while (shared >= 0 && ++outcomes[shared] === counts[shared]) shared--;
      outcomes.length = counts.length = shared + 1;
      drawn = 0;
      return shared < 0 ? 'last' : 'more';
    },
    tape: () => ({ outcomes, counts }),
    drewReal: () => drewReal,
  };
}
