import { depthChange, isLetter, isNumber, isWord } from '../spellings.ts';
import { Doubt, type Option, prefix, replace, wrap } from './doubt.ts';
import {
  closerOf,
  everyToken,
  findOutside,
  HIDDEN_CLOSE,
  HIDDEN_OPEN,
  isApart,
  isRelation,
  isSign,
  isSum,
  texOf,
  type Token,
  type Tokens,
} from './token.ts';

/** Looks at the tokens from one place on, and throws if they display something that their author may not mean. */
type Slip = (rest: Tokens, previous: Token | undefined, inList: boolean, everywhere: Tokens) => void;

const KEYBOARD_SIGNS: Record<string, string | undefined> = {
  '>=': '\\ge',
  '<=': '\\le',
  '=<': '\\le',
  '=>': '\\ge',
  '==': '=',
  '<>': '\\ne',
  '/=': '\\ne',
};

/** Whether the side that starts `after` could be the value of a factorial, as in 0!=1, 4!=24 and n!=n(n-1)!. */
function suitsFactorial(base: Token, after: Tokens): boolean {
  const side = everyToken(
    after.slice(
      0,
      findOutside(after, 0, (token) => isRelation(token) || token.text === ',' || isWord(token.text)),
    ),
  );
  const value = side.map(({ text }) => text).join('');
  if (/^\d+$/.test(value)) return value !== base.text && (Number(value) >= 6 || base.text + value === '01');
  return !/^[\p{L}\d.^_+-]+$/u.test(value);
}

const keyboardSign: Slip = ([first, second, ...after], previous) => {
  const [third] = after;
  const pair = first.text + (second?.text ?? '');
  const meant = KEYBOARD_SIGNS[pair];
  if (meant && second.gap !== 'line') {
    const implies: Option[] =
      pair === '=>' ? [['an implication', replace([first, second], '\\implies')]] : [];
    throw new Doubt(
      `TeX displays "${pair}" as two signs. Write ${meant}.`,
      [first, second],
      [[`${pair} as ${meant}`, replace([first, second], meant)], ...implies],
    );
  }
  if (
    pair === '!=' &&
    second.gap === 'none' &&
    previous &&
    (first.gap !== 'none' || !suitsFactorial(previous, after))
  ) {
    throw new Doubt(
      '"!=" could be "is not equal to", or a factorial and "=". Write \\ne, or put a space after "!".',
      [first, second],
      [
        ['!= as ≠', replace([first, second], '\\ne')],
        ['a factorial', prefix(second, ' ')],
      ],
    );
  }
  if (pair === '··' && third) {
    const rest = isNumber(third.text) || isLetter(third.text) ? [third] : [];
    const options: Option[] =
      rest.length > 0 ? [['a power', replace([first, second, third], `^{${texOf(rest)}}`)]] : [];
    throw new Doubt(
      'Two multiplication signs stand together. Write a power with ^.',
      [first, second],
      options,
    );
  }
};

/** In a programming language 1e-6 is a millionth. But 2e-1 is 2e − 1, unless it stands alone where a tenth would fit. */
const exponentNotation: Slip = (rest, previous, _, everywhere) => {
  const [mantissa, e] = rest;
  if (!isNumber(mantissa.text) || !/^[eE]$/.test(e?.text ?? '')) return;
  const run = rest.slice(0, isSign(rest[2]) ? 4 : 3);
  const exponent = run[run.length - 1];
  if (run.length < 3 || !/^\d+$/.test(exponent.text)) return;
  const isSpaced = run.slice(2).some(({ gap }) => gap !== 'none');
  const isSmall = exponent.text === '1' || (exponent.text === '2' && mantissa.text === '2');
  const isSide = [previous, rest[run.length]].every(
    (token) => !token || isRelation(token) || /^[,.]$/.test(token.text),
  );
  const usesE = everywhere.some((token) => token !== e && token.text === 'e');
  const fitsTenth =
    mantissa.text !== '2' || everywhere.some(({ text }) => /^(?:0?\.\d+|\/|\\frac)$/.test(text));
  const isPlain =
    !mantissa.text.includes('.') &&
    (e.gap !== 'none' ? isSmall || usesE : isSmall && (usesE || !isSide || !fitsTenth));
  if (mantissa.text !== '1' && run.length === 4 && (isSpaced || isPlain)) return;
  const power = `10^{${run[2].text === '-' ? '-' : ''}${Number(exponent.text)}}`;
  throw new Doubt(
    `This could be a power of ten, or use the number e. Write ${power}, or \\cdot before the e.`,
    run,
    [
      ['a power of ten', replace(run, mantissa.text === '1' ? power : `(${mantissa.text} \\cdot ${power})`)],
      ['the number e', prefix(e, ' \\cdot ')],
    ],
  );
};

const spacedDigits: Slip = ([first, second, third, fourth]) => {
  if (!isNumber(first.text) || isApart(second)) return;
  if (second?.text === '.' && isNumber(third?.text) && !isApart(third)) {
    const run = [first, second, third];
    throw new Doubt('A space stands beside a decimal point. Remove it.', run, [
      ['one number', replace(run, `${first.text}.${third.text}`)],
    ]);
  }
  if (!isNumber(second?.text)) return;
  const isMixed = third?.text === '/' && isNumber(fourth?.text);
  const mixed: Option[] = isMixed
    ? [['a mixed number', [...wrap([first, second, third, fourth]), ...prefix(second, '+ ')]]]
    : [];
  throw new Doubt(
    'Two numbers stand side by side. Join them, or put + or \\cdot between them.',
    [first, second],
    [
      ...mixed,
      ['one number', replace([first, second], first.text + second.text)],
      ['a product', prefix(second, '\\cdot ')],
    ],
  );
};

/** The meanings of a comma between two numbers, as one number. */
export function commaReadings([first, comma, second]: Tokens): Option[] {
  const run = [first, comma, second];
  const thousands: Option[] =
    /^[1-9]\d*$/.test(first.text) && /^\d{3}(?!\d)/.test(second.text)
      ? [['thousands', replace(run, first.text + second.text)]]
      : [];
  return [...thousands, ['a decimal comma', replace(run, `${first.text}.${second.text}`)]];
}

export const COMMA_IN_NUMBER = 'A comma stands inside a number. Write 1000 or 0.5, or \\quad between claims.';

const commaInNumber: Slip = (rest, _, inList) => {
  const [first, comma, second] = rest;
  if (!isNumber(first.text) || !isNumber(second?.text) || !/^(?:none|tight)$/.test(second.gap)) return;
  const isGrouped = /^0\d/.test(second.text) || (second.gap === 'tight' && /^\d{3}$/.test(second.text));
  if (comma.text === '{,}' || (comma.text === ',' && (!inList || isGrouped))) {
    const list: Option[] = inList && comma.text === ',' ? [['a list', prefix(second, '\\ ')]] : [];
    throw new Doubt(COMMA_IN_NUMBER, [comma], [...commaReadings(rest), ...list]);
  }
};

const ENCLOSING: Record<string, readonly [string, string] | undefined> = {
  sqrt: ['\\sqrt{', '}'],
  floor: ['\\lfloor ', '\\rfloor'],
  ceil: ['\\lceil ', '\\rceil'],
  abs: ['\\lvert ', '\\rvert'],
  factorial: ['(', ')!'],
};

const missingBackslash: Slip = (rest, previous) => {
  const isLatin = (token: Token | undefined): boolean => /^[A-Za-z]$/.test(token?.text ?? '');
  if (/^(?:\\Sigma|\\Pi|Σ|Π)$/.test(rest[0].text) && rest[1]?.text === '_') {
    const command = /Sigma|Σ/.test(rest[0].text) ? '\\sum' : '\\prod';
    throw new Doubt(
      `This is a Greek letter. Write ${command}.`,
      [rest[0]],
      [[command, replace([rest[0]], command)]],
    );
  }
  if (!isLatin(rest[0]) || (isLatin(previous) && rest[0].gap === 'none')) return;
  const length = rest.findIndex((token, i) => i > 0 && !(isLatin(token) && token.gap === 'none'));
  const run = length < 0 ? rest : rest.slice(0, length);
  const name = run.map(({ text }) => text).join('');
  const enclosing = Object.hasOwn(ENCLOSING, name) && rest[length]?.text === '(' && ENCLOSING[name];
  const message = `TeX displays "${name}" as a product of letters.`;
  if (enclosing) {
    const closer = rest.slice(closerOf(rest, length)).slice(0, 1);
    const edits = [...replace(rest.slice(0, length + 1), enclosing[0]), ...replace(closer, enclosing[1])];
    throw new Doubt(`${message} Write ${enclosing[0]}…${enclosing[1]}.`, run, [
      [`the function ${name}`, edits],
    ]);
  }
  const command = /^(?:ln|log|exp|max|min|gcd|sum|prod|pi|gamma)$/.test(name)
    ? `\\${name}`
    : { mod: '\\bmod', for: '\\text{ for }', and: '\\text{ and }' }[name];
  if (typeof command === 'string')
    throw new Doubt(`${message} Write ${command}.`, run, [[`${name} as ${command}`, replace(run, command)]]);
};

/** {a+b}c displays as a + bc, though its author may well mean (a + b)c. */
const hiddenGroup: Slip = (rest, previous) => {
  if (rest[0].text !== HIDDEN_OPEN) return;
  let depth = 0;
  const close = rest.findIndex(
    ({ text }) => (depth += text === HIDDEN_OPEN ? 1 : text === HIDDEN_CLOSE ? -1 : 0) === 0,
  );
  const [inside, next] = [rest.slice(1, close), rest[close + 1]];
  const isFactor = (token: Token | undefined, opens: number): boolean =>
    token !== undefined &&
    !isRelation(token) &&
    !/^(?:[+,;.:≔⟦⟧|]|for|if|and|where)$/.test(token.text) &&
    depthChange(token.text) !== opens;
  const matters = isSum(inside)
    ? (isFactor(previous, 1) && !isApart(inside[0])) ||
      (isFactor(next, -1) && next.text !== '-' && !isApart(next))
    : /^[!^]$/.test(next?.text ?? '') || isWord(previous?.text);
  if (!matters) return;
  throw new Doubt(
    'Braces are invisible, so this does not display as one term. Use round brackets, or drop the braces.',
    inside,
    [
      ['the braces as brackets', [...replace([rest[0]], '('), ...replace([rest[close]], ')')]],
      ['as it is displayed', replace([rest[0], rest[close]], '')],
    ],
  );
};

/** Without braces a script takes one sign, so 2^10, 2^-1, 2^(n+1) and H_2n do not display as they were meant. */
const shortScript: Slip = (rest, previous) => {
  const [script, next, third] = rest;
  const [only, ...more] = /^[_^]$/.test(script.text) ? script.parts[0] : [];
  if (!only || more.length > 0 || only.end !== script.end || !next) return;
  const isDigit = /^\d$/.test(only.text) && next.gap === 'none';
  const isNumeral = isDigit && isNumber(next.text) && third?.text !== '^';
  const isMultiple =
    isDigit &&
    isLetter(next.text) &&
    (script.text === '_' ? previous?.text !== 'log' : isNumber(previous?.text));
  const isSigned = only.text === '-' && (isNumber(next.text) || isLetter(next.text));
  const end =
    only.text === '(' ? findOutside(rest, 1, () => false) : isNumeral || isMultiple || isSigned ? 1 : 0;
  if (end === 0 || end === rest.length) return;
  const run = rest.slice(0, end + 1);
  const meant = only.text === '(' ? texOf(run.slice(1, -1)) : only.text + texOf([next]);
  const isLimit = previous?.text === 'log' || previous?.text === '_';
  const displayed: Option = isLimit
    ? ['as it is displayed', replace([script], `${script.text}{${only.text}}`)]
    : ['a product', prefix(next, '\\cdot ')];
  throw new Doubt(
    `Only one sign follows ${script.text} unless it has braces. Write ${script.text}{${meant}}.`,
    run,
    [
      [
        isNumeral
          ? 'one number'
          : `all of ${meant} in the ${script.text === '_' ? 'subscript' : 'superscript'}`,
        replace(run, `${script.text}{${meant}}`),
      ],
      ...(isDigit ? [displayed] : []),
    ],
  );
};

/** 0.1(6) and 0.1\overline{6} are ways to write a sixth. */
const recurringDecimal: Slip = (rest) => {
  const point = rest[1]?.text === '.' ? 2 : 1;
  const start = /^(\d*)\.(\d*)$/.exec(rest[0].text + (point === 2 ? '.' : ''));
  const mark: Token | undefined = rest[point];
  if (!start || !isNumber(rest[0].text) || mark?.gap !== 'none') return;
  const isBracket = mark.text === '(' && rest[point + 2]?.text === ')';
  const period = texOf(isBracket ? [rest[point + 1]] : mark.text === '\\overline' ? mark.parts[0] : []);
  if (!/^\d+$/.test(period)) return;
  const run = rest.slice(0, point + (isBracket ? 3 : 1));
  const [, whole, decimals] = start;
  const numerator = BigInt(whole + decimals + period) - BigInt(whole + decimals);
  const fraction = `\\frac{${numerator}}{${'9'.repeat(period.length)}${'0'.repeat(decimals.length)}}`;
  throw new Doubt('This could be a recurring decimal. Write a fraction, or \\cdot for a product.', run, [
    ['a recurring decimal', replace(run, fraction)],
    ['a product', prefix(mark, '\\cdot ')],
  ]);
};

/** Two pairs of brackets that are drawn together count multisets. */
const multisetCoefficient: Slip = ([open, binomial, close]) => {
  if (open.text !== '(' || binomial?.text !== '\\binom' || binomial.gap !== 'tight' || close?.text !== ')')
    return;
  const run = [open, binomial, close];
  const [top, bottom] = binomial.parts.map((part) => texOf(part));
  throw new Doubt('Double brackets may count multisets. Write a single \\binom.', run, [
    [
      'a multiset coefficient',
      replace(
        run,
        `\\binom{${top} + ${binomial.parts[1].length === 1 ? bottom : `(${bottom})`} - 1}{${bottom}}`,
      ),
    ],
    ['a binomial coefficient', replace(run, texOf([binomial]))],
  ]);
};

const SLIPS = [
  shortScript,
  recurringDecimal,
  multisetCoefficient,
  keyboardSign,
  exponentNotation,
  spacedDigits,
  commaInNumber,
  missingBackslash,
  hiddenGroup,
];

/** Refuses what was typed as for a calculator or a program, and displays as something else. */
export function requireNoSlip(
  tokens: Tokens,
  mayList: boolean = true,
  everywhere: Tokens = everyToken(tokens),
): void {
  let depth = 0;
  tokens.forEach((token, at) => {
    const rest = tokens.slice(at);
    for (const slip of SLIPS) slip(rest, tokens[at - 1], mayList || depth > 0, everywhere);
    depth += depthChange(token.text);
    for (const part of token.parts)
      requireNoSlip(part, !/^\\(?:frac|binom|sqrt|root)$/.test(token.text), everywhere);
  });
}
