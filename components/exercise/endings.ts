const SIGN = /\\(?:approx|simeq)(?![a-z])|[≈≃]|[<>]=|\\.|[={}]/gi;
const MATH_SHIFT = /\$|(?<!\\)\\[[\]()]/g;

const blank = (text: string): string => ' '.repeat(text.length);

/**
 * An answer may name itself, show its working, and end on a decimal: P = … = 1/e ≈ 0.37. These are the stretches
 * that may be its expression, longest first. The rest is blanked, so that an error still points at the right place.
 */
export function endingsOf(answer: string): string[] {
  const starts = [0];
  let [depth, end] = [0, answer.length];
  for (const { 0: sign, index } of answer.matchAll(SIGN)) {
    depth += Number(sign === '{') - Number(sign === '}');
    if (depth !== 0 || index > end) continue;
    if (sign === '=') starts.push(index + 1);
    else if (/approx|simeq|[≈≃]/.test(sign)) end = index;
  }
  return starts.map((start) =>
    start === 0 && end === answer.length
      ? answer
      : blank(answer.slice(0, start)) + answer.slice(start, end).replace(MATH_SHIFT, blank),
  );
}
