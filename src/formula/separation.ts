import { FormulaError } from './error.ts';
import { isRelation } from './scope.ts';
import { depthChange } from './spellings.ts';
import type { Token } from './tokens.ts';

const isApart = (token: Token | undefined): boolean => token?.gap === 'wide' || token?.gap === 'line';
const isDigit = (token: Token | undefined): boolean => /^\d$/.test(token?.text ?? '');
const direction = (token: Token | undefined): string | undefined =>
  ({ '<': 'up', '≤': 'up', '>': 'down', '≥': 'down' })[token?.text ?? ''];

/** Refuses the layouts in which a reader and the parser could disagree about where one claim ends. */
export function requireSeparateClaims(tokens: readonly Token[]): void {
  let depth = 0;
  let lastRelation: Token | undefined;
  tokens.forEach((token, at) => {
    const { text, span } = token;
    depth += depthChange(text);
    if (depth !== 0) return;
    if (isRelation(token)) lastRelation = token;
    const rest = tokens.slice(at + 1);

    if ((text === '+' || text === '-') && isApart(token) && lastRelation) {
      const next = rest.find((later) => later.gap === 'line' || later.text === ',' || isRelation(later));
      if (next && next.gap !== 'line' && isRelation(next)) {
        const remedy = 'Put a comma before a new claim, or start a new row at the next relation.';
        throw new FormulaError(`This could continue the claim before it, or begin another. ${remedy}`, span);
      }
    }
    if (text !== ',') return;
    if (isDigit(tokens[at - 1]) && isDigit(rest[0]) && rest[0].gap === 'none') {
      throw new FormulaError(
        'A comma stands inside a number. Write 1000 or 0.5, or \\quad between claims.',
        span,
      );
    }
    const way = direction(lastRelation);
    if (way && way === direction(rest.find(isRelation)) && !isApart(rest[0])) {
      const remedy = 'Write out each chain, with ", \\quad" between them.';
      throw new FormulaError(`"a ≤ x, y ≤ b" could be two claims or four. ${remedy}`, span);
    }
    lastRelation = undefined;
  });
}
