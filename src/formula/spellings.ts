const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega';

/** The one character that stands for each way of typing a sign. */
export const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ...GREEK_NAMES.split(' ').map((name, i): [string, string] => [`\\${name}`, String.fromCharCode(0x3b1 + i)]),
  ...Object.entries({
    ε: '\\varepsilon',
    ℓ: '\\ell',
    '≤': '\\le \\leq \\leqslant \\leqq ⩽',
    '≥': '\\ge \\geq \\geqslant \\geqq ⩾',
    '<': '\\lt',
    '>': '\\gt',
    '≃': '\\simeq \\approx ≈',
    '·': '\\cdot \\times \\ast * × ⋅ ∗',
    '-': '−',
    "'": '\\prime',
    '|': '\\vert',
    '[': '\\lbrack',
    ']': '\\rbrack',
    '{': '\\{ \\lbrace',
    '}': '\\} \\rbrace',
    '⌊': '\\lfloor',
    '⌋': '\\rfloor',
    '⌈': '\\lceil',
    '⌉': '\\rceil',
    '∈': '\\in',
    '↔': '\\leftrightarrow',
    sum: '\\sum ∑',
    prod: '\\prod ∏',
    max: '\\max',
    min: '\\min',
    ln: '\\ln',
    exp: '\\exp',
  }).flatMap(([sign, ways]) => ways.split(' ').map((way): [string, string] => [way, sign])),
]);

/** The closing sign of each opening one. A plain | is left out, since it can be either. */
export const CLOSERS: ReadonlyMap<string, string> = new Map(
  Object.entries({ '(': ')', '[': ']', '{': '}', '⌊': '⌋', '⌈': '⌉', '\\lvert': '\\rvert' }),
);

export const isLetter = (text: string): boolean => /^[A-Za-zα-ωℓ]$/.test(text);

const CLOSING = new Set(CLOSERS.values());

/** 1 for an opening bracket, −1 for a closing one, and otherwise 0. */
export const depthChange = (text: string): number => (CLOSERS.has(text) ? 1 : CLOSING.has(text) ? -1 : 0);
