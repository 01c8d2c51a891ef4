import type { Graph } from '../../graph/graph.ts';
import { factorial } from '../../numbers/counting.ts';
import { Rational } from '../../numbers/rational.ts';
import type { Work } from '../../numbers/work.ts';
import { StateTable } from './state-table.ts';

const LIMB = 2 ** 30;

const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

/**
 * E(G) = 1 + the mean over v of E(G − v − first(v)), memoised on connected residual graphs.
 *
 * A residual graph is a bit set of vertices, the online ones first and in order of arrival. A value is E times
 * (number of offline vertices)!, which is an integer, in limbs of 30 bits.
 */
export class ResidualRecursion {
  private readonly online: number;
  private readonly offline: number;
  private readonly width: number;
  private readonly scale: bigint;
  private readonly one: number[] = [];
  private readonly adjacency: Int32Array;
  private readonly table: StateTable;
  private readonly work: Work;
  /** For each depth of the recursion, three sets: the component, the vertices left over, and a flood's front. */
  private readonly sets: Int32Array;
  /** For each depth, the limbs of a running sum. */
  private readonly sums: Float64Array;
  /** A stack of triples: an offline vertex, its first neighbour, and the size of its class of twins. */
  private readonly moves: number[] = [];

  constructor({ neighbours, offline }: Graph, work: Work) {
    const online = neighbours.length;
    const width = (online + offline + 31) >> 5;
    const depths = Math.min(online, offline) + 2;
    this.online = online;
    this.offline = offline;
    this.width = width;
    this.work = work;
    this.scale = factorial(offline);
    for (let rest = this.scale; rest > 0n; rest >>= 30n) this.one.push(Number(rest & BigInt(LIMB - 1)));
    if ((this.one[this.one.length - 1] + 1) * offline > LIMB) this.one.push(0);
    this.table = new StateTable(width, this.one.length);
    this.sets = new Int32Array(3 * width * depths);
    this.sums = new Float64Array(this.one.length * depths);
    this.adjacency = new Int32Array((online + offline) * width);
    neighbours.forEach((row, u) => {
      for (const column of row) {
        const v = online + column;
        this.adjacency[u * width + (v >> 5)] |= 1 << v;
        this.adjacency[v * width + (u >> 5)] |= 1 << u;
      }
    });
  }

  expectation(): Rational {
    for (let x = 0; x < this.online + this.offline; x++) this.sets[this.width + (x >> 5)] |= 1 << x;
    this.addComponents(0, 1, 0);
    const total = this.one.reduceRight((high, _, limb) => (high << 30n) + BigInt(this.sums[limb]), 0n);
    return Rational.of(total, this.scale);
  }

  /** Adds `times` the value of each component of this depth's left-over vertices to this depth's sum. */
  private addComponents(depth: number, times: number, movesTop: number): void {
    const { sums, table } = this;
    const limbs = this.one.length;
    const component = 3 * this.width * depth;
    while (this.takeComponent(component)) {
      let value = table.find(this.sets, component);
      if (value < 0) value = this.solve(depth, movesTop);
      for (let limb = 0; limb < limbs; limb++)
        sums[depth * limbs + limb] += times * table.words[value + limb];
    }
  }

  /** Moves one component with an edge out of the left-over vertices; false if there is none. */
  private takeComponent(component: number): boolean {
    const { sets, adjacency, width } = this;
    const rest = component + width;
    const front = rest + width;
    for (let seedWord = 0; seedWord < width; seedWord++) {
      while (sets[rest + seedWord] !== 0) {
        const seed = sets[rest + seedWord] & -sets[rest + seedWord];
        if (32 * seedWord + lowestBit(seed) >= this.online) return false;
        for (let w = 0; w < width; w++) sets[component + w] = sets[front + w] = w === seedWord ? seed : 0;
        sets[rest + seedWord] ^= seed;
        let visited = 0;
        for (let word = 0; word < width;) {
          const waiting = sets[front + word];
          if (waiting === 0) {
            word++;
            continue;
          }
          sets[front + word] = waiting & (waiting - 1);
          const row = (32 * word + lowestBit(waiting)) * width;
          for (let w = 0; w < width; w++) {
            const fresh = adjacency[row + w] & sets[rest + w];
            sets[rest + w] ^= fresh;
            sets[front + w] |= fresh;
            sets[component + w] |= fresh;
          }
          visited++;
          word = 0;
        }
        if (visited > 1) return true;
      }
    }
    return false;
  }

  /** Computes and stores the value of this depth's component, and returns where it lies in the table. */
  private solve(depth: number, movesTop: number): number {
    const { sets, sums, moves, width, one } = this;
    const component = 3 * width * depth;
    const rest = component + 4 * width;
    const sum = (depth + 1) * one.length;
    const movesEnd = this.listMoves(component, movesTop);
    let count = 0;
    for (let limb = 0; limb < one.length; limb++) sums[sum + limb] = 0;
    for (let move = movesTop; move < movesEnd; move += 3) {
      for (let w = 0; w < width; w++) sets[rest + w] = sets[component + w];
      sets[rest + (moves[move] >> 5)] ^= 1 << moves[move];
      sets[rest + (moves[move + 1] >> 5)] ^= 1 << moves[move + 1];
      count += moves[move + 2];
      this.addComponents(depth + 1, moves[move + 2], movesEnd);
    }
    this.work.spend(((movesEnd - movesTop) / 3) * (count + 8) * width);

    const value = this.table.insert(sets, component);
    for (let limb = one.length - 1, remainder = 0; limb >= 0; limb--) {
      const dividend = remainder * LIMB + sums[sum + limb];
      sums[sum + limb] = Math.floor(dividend / count);
      remainder = dividend - sums[sum + limb] * count;
    }
    for (let limb = 0, carry = 0; limb < one.length; limb++) {
      const total = sums[sum + limb] + one[limb] + carry;
      carry = Math.floor(total / LIMB);
      this.table.words[value + limb] = total - carry * LIMB;
    }
    return value;
  }

  /** Pushes one move for each class of offline vertices with the same residual neighbours; returns the new top. */
  private listMoves(component: number, movesTop: number): number {
    const { sets, adjacency, moves, width, online } = this;
    let end = movesTop;
    for (let word = online >> 5; word < width; word++) {
      let waiting = sets[component + word] & (word === online >> 5 ? -1 << online : -1);
      for (; waiting !== 0; waiting &= waiting - 1) {
        const v = 32 * word + lowestBit(waiting);
        let w = 0;
        while ((adjacency[v * width + w] & sets[component + w]) === 0) w++;
        const first = 32 * w + lowestBit(adjacency[v * width + w] & sets[component + w]);
        let move = movesTop;
        while (move < end && !(moves[move + 1] === first && this.areTwins(v, moves[move], component)))
          move += 3;
        if (move < end) moves[move + 2]++;
        else {
          moves[end++] = v;
          moves[end++] = first;
          moves[end++] = 1;
        }
      }
    }
    return end;
  }

  private areTwins(a: number, b: number, component: number): boolean {
    const { sets, adjacency, width } = this;
    for (let w = 0; w < width; w++) {
      if (((adjacency[a * width + w] ^ adjacency[b * width + w]) & sets[component + w]) !== 0) return false;
    }
    return true;
  }
}
