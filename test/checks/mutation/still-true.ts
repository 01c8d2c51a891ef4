const SETTLED = 'Conjecture 5 holds for these sizes, so both inequalities are equalities.';
const ROOM = 'The bound is what the proof gives. It has room to spare, and the tighter one is true in range.';
const CONSTANT = 'The stated constant is not the least possible, and still covers the smaller order.';

/** Mutants that pass although they are neither weaker than their formula nor equal to it in value. */
export const STILL_TRUE = {
  'conjecture-squeeze': { mutants: ['\\le → \\ge', '\\le → \\ge'], because: SETTLED },
  'dn-bounds-game': { mutants: ['\\ge → \\le'], because: SETTLED },
  'saddle-point': { mutants: ['\\le → \\ge', '\\le → \\ge'], because: 'Theorem 7 makes both equalities.' },
  'any-algorithm-on-dn': { mutants: ['\\le → \\ge'], because: 'Balance attains the bound.' },
  'upper-bound': { mutants: ['\\le → \\ge'], because: 'By Theorem 1 the O(1) bounds from below too.' },
  'slack-below-one-over-e': {
    mutants: ['1 → 2', '24 → 25', '1 - 2/e → 1/2 - 1/(2e)', '1/e → 1/2 - 1/(2e)'],
    because: ROOM,
  },
  'balance-from-below': { mutants: ['2 → 3', 'r → r+1'], because: ROOM },
  'near-the-peak': { mutants: ['n → n+1'], because: ROOM },
  'upper-bound-explicit': { mutants: ['2 → 3', 'n → n+1'], because: ROOM },
  'cut-near-one-over-e': { mutants: ['n → n+1'], because: ROOM },
  'range-of-k': { mutants: ['4 → 5', 'n → n+1'], because: ROOM },
  'midpoint-error': {
    mutants: ['n → n-1', '1 → 2'],
    because: 'The middle bound moves, and stays between the two.',
  },
  'cut-by-midpoints': { mutants: ['24 → 25'], because: ROOM },
  'range-of-k-constant': {
    mutants: ['1.69 → 1.70', '4 → 5'],
    because: 'The left side is 0.191…, well below 1/5.',
  },
  'balance-in-alpha': { mutants: ['n → n+1'], because: CONSTANT },
  'entropy-is-flat': { mutants: ['n → n+1'], because: CONSTANT },
  'random-order-guarantee': {
    mutants: ['0.696 → 0.697'],
    because: 'The published bound is for every n, and graphs this small stay well above it.',
  },
  'search-bound-valid': { mutants: ['i → i+1'], because: 'The bound is valid after every round.' },
  'ranking-lower-bound-random': {
    mutants: ['n → n+1'],
    because: 'Random graphs are far from the worst case. The exhaustive check refutes the same change.',
  },
  'exchange-does-not-help': {
    mutants: ['i → i+1', 'j → j-1'],
    because:
      'These other exchanges also never help on any graph in range. The site claims nothing about them.',
  },
};
