/** The finaliser of MurmurHash3, a bijection on 32-bit words. */
function mix(word: number): number {
  const a = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
  return b ^ (b >>> 16);
}

/** A generator state for one block of trials. Distinct pairs give distinct states, and none is all zero. */
export function blockState(seed: number, block: number): Int32Array {
  const a = mix(seed ^ 0x9e3779b9);
  const b = mix(a + mix(block ^ 0x7f4a7c15));
  const c = mix(b + 0x3c6ef372);
  return Int32Array.of(a, b, c, mix(a ^ c ^ 0x2545f491));
}

/**
 * Fills `order` with a uniform permutation of its indices, and advances `state`.
 * The generator, Blackman and Vigna's xoshiro128**, is written into the loop: a call for each draw would cost
 * more than the matching does.
 */
export function shuffle(order: Int32Array, state: Int32Array): void {
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  for (let placed = 0; placed < order.length;) {
    const scaled = Math.imul(b, 5);
    const draw = Math.imul((scaled << 7) | (scaled >>> 25), 9) >>> 1;
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = (d << 11) | (d >>> 21);

    const place = draw % (placed + 1);
    // A draw in the last, incomplete run of residues would favour the small ones.
    if (draw - place > 0x7fffffff - placed) continue;
    order[placed] = order[place];
    order[place] = placed++;
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;
}

/** Uniform on 0…count − 1, as a seeded `random.below` draws it. Advances `state`, unless there is one outcome. */
export function below(count: number, state: Int32Array): number {
  if (count === 1) return 0;
  for (;;) {
    const a = state[0];
    const b = state[1];
    const c = state[2] ^ a;
    const d = state[3] ^ b;
    const scaled = Math.imul(b, 5);
    const draw = Math.imul((scaled << 7) | (scaled >>> 25), 9) >>> 0;
    state[0] = a ^ d;
    state[1] = b ^ c;
    state[2] = c ^ (b << 9);
    state[3] = (d << 11) | (d >>> 21);
    const outcome = (draw % (count >>> 0)) | 0;
    if (draw - outcome <= 2 ** 32 - count) return outcome;
  }
}
