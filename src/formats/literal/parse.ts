import { type Token, Tokens } from './tokens.ts';
import { Dict, isDict, isScalar, itemsOf, type Literal, Tuple } from './value.ts';

const DEEPEST_NESTING = 32;

export interface Parse {
  /** What stands outside all brackets: a list of values, or a dict of assignments. */
  readonly top: readonly Literal[] | Dict;
  /** An array is written as only a matrix or a table is: with spaces or semicolons, or by name as in `array(…)`. */
  readonly notation: 'lists' | 'array' | 'LaTeX';
}

const CLOSERS: Partial<Record<Token, Token>> = { '[': ']', '(': ')', '{': '}', '<': '>' };

/** One grammar for JSON, Python, NumPy, Sage, MATLAB, Mathematica and LaTeX. Nothing is evaluated. */
export function parseLiteral(text: string): Parse {
  const tokens = new Tokens(text);
  let notation: Parse['notation'] = 'lists';
  // Open lists share one stack, so that each finished list is a copy with no spare capacity.
  const stack: Literal[] = [];
  // Records repeat their keys, and can share them.
  let lastKeys: Literal[] = [];
  const noteArray = (): void => void (notation = notation === 'lists' ? 'array' : notation);

  function value(token: Token, depth: number): Literal {
    if (token === 'value') return tokens.value;
    if (token === '∅') return [];
    if (token === 'call') return call(depth);
    const json = token === '[' && tokens.jsonList();
    if (json) return json;
    const closer = CLOSERS[token];
    if (!closer) throw tokens.error('has a mark where a name, a number or a list should be. Correct it.');
    if (token === '<') notation = 'LaTeX';
    const inside = sequence(closer, depth + 1);
    return token === '(' && !isDict(inside) ? new Tuple(inside) : inside;
  }

  /** `array([…], dtype=int)` and `np.int64(3)` stand for what they wrap, and `Edge(1, 2)` for a tuple. */
  function call(depth: number): Literal {
    const name = String(tokens.value);
    if (/array|matrix|tensor/i.test(name)) noteArray();
    const inside = sequence(CLOSERS[tokens.next()] ?? ')', depth + 1, true);
    if (isDict(inside)) return inside;
    const nested = inside.filter((item) => !isScalar(item));
    if (nested.length > 1) throw tokens.error('ends a call with several lists. Give only the list of edges.');
    if (/^matrix$/i.test(name) && itemsOf(nested[0])?.every(isScalar))
      throw tokens.error('ends a matrix given as one flat list. Print the matrix, and give that.');
    return nested[0] ?? (inside.length === 1 && name !== 'c' ? inside[0] : new Tuple(inside));
  }

  function sequence(closer: Token, depth: number, isCall = false): readonly Literal[] | Dict {
    if (depth > DEEPEST_NESTING)
      throw tokens.error(`nests brackets more than ${DEEPEST_NESTING} deep, which is the limit.`);
    const base = stack.length;
    let rows: Literal[][] | undefined, keys: Literal[] | undefined, values: Literal[] | undefined;
    let previous: Token = ';';
    let hasCommas = false;
    let hasSpaces = false;

    for (let token = tokens.next(); ; previous = token, token = tokens.next()) {
      const follows = previous !== ',' && previous !== ';' && previous !== '&';
      const spaced = follows && token === 'value' && stack.length > base && isScalar(stack.at(-1));
      // LaTeX leaves a zero blank.
      if ((previous === '&' && (token === ';' || token === closer)) || (token === '&' && !follows))
        stack.push(0);
      if (token === closer) break;
      // In MATLAB a line ends a row. NumPy wraps long rows, but inside a second bracket.
      if (token === ';' || (spaced && tokens.onNewLine && depth === 1 && closer === ']')) {
        if (stack.length > base && isScalar(stack[base])) (rows ??= []).push(stack.splice(base));
      } else hasSpaces ||= spaced && depth > 0;

      if ((token === ',' && follows) || token === '&') hasCommas = true;
      else if ((token === ':' || token === '→') && follows && stack.length > base) {
        const [key = null, next] = [stack.pop(), tokens.next()];
        const target =
          (key === 'edges' && depth === 1 && next === '[' && tokens.jsonRows()) || value(next, depth);
        if (token === '→' && isScalar(target)) stack.push(new Tuple([key, target]));
        else {
          (keys ??= []).push(key);
          (values ??= []).push(target);
        }
      } else if (token !== ';') stack.push(value(token, depth));
    }

    if (hasSpaces && hasCommas && !keys)
      throw tokens.error('ends a list that mixes spaces and commas. Put names in quotes.');
    if (rows || (hasSpaces && !keys)) noteArray();
    const items = stack.splice(base);
    if (rows) return items.length > 0 ? [...rows, items] : rows;
    if (!keys || !values || (isCall && items.length > 0)) return items;
    if (items.length > 0) throw tokens.error('ends a list in which only some items have keys. Correct it.');
    if (keys.length !== lastKeys.length || keys.some((key, i) => key !== lastKeys[i])) lastKeys = keys;
    return new Dict(lastKeys, values.slice());
  }

  return { top: sequence('end', 0), notation };
}
