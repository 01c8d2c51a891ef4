import { parsePart, parseSum } from './arithmetic.ts';
import { Cursor } from './cursor.ts';
import { FormulaError, type Span } from './error.ts';
import { isRelation, RELATIONS, type Scope } from './scope.ts';
import { requireSeparateClaims } from './separation.ts';
import { type Token, tokenize } from './tokens.ts';
import type { Expression, Formula, Link } from './tree.ts';
import type { Vocabulary } from './vocabulary.ts';

const whole = (tex: string): Span => ({ start: 0, end: tex.length });

export const parseExpression = (
  tex: string,
  vocabulary: Vocabulary,
  variables: readonly string[],
): Expression => parsePart(tokenize(tex), whole(tex), { vocabulary, variables, depth: 0 });

/** Where a closing "± O(…)", or a side that is just "O(…)", begins; −1 if the formula has neither. */
function remainderStart(tokens: readonly Token[]): number {
  const at = tokens.findIndex(({ text }) => text === 'O');
  if (at < 1 || tokens[at + 1]?.text !== '(') return -1;
  let depth = 0;
  const close = tokens.findIndex(
    ({ text }, i) => i > at && (depth += text === '(' ? 1 : text === ')' ? -1 : 0) === 0,
  );
  if (close !== tokens.length - 1) return -1;
  const before = tokens[at - 1].text;
  return before === '+' || before === '-' ? at - 1 : isRelation(tokens[at - 1]) ? at : -1;
}

function requireSoundLinks({ sides, links, remainder }: Formula, signs: readonly Token[], end: Span): void {
  for (let i = 0; i <= links.length; i++) {
    if ((links[i - 1] ?? ',') === ',' && (links[i] ?? ',') === ',') {
      const message = 'This claims nothing. Compare it with something, using =, <, \\le, >, \\ge or \\simeq.';
      throw new FormulaError(message, signs[i]?.span ?? end);
    }
    const right = sides[i + 1];
    const rounded = right?.kind === 'unary' && right.operator === 'negate' ? right.operands[0] : right;
    if (links[i] === '≃' && rounded.kind !== 'number') {
      const message = '\\simeq means "rounds to the digits shown". Put a decimal such as 0.264 after it.';
      throw new FormulaError(message, signs[i].span);
    }
  }
  if (remainder && !['=', '≤', '≥'].includes(links[links.length - 1])) {
    throw new FormulaError(
      'An O-term needs =, \\le or \\ge before it. Use one.',
      signs[signs.length - 1].span,
    );
  }
}

/** Reads one or more claims, each a chain of relations. Throws only FormulaError. */
export function parseFormula(tex: string, vocabulary: Vocabulary, variables: readonly string[]): Formula {
  const scope: Scope = { vocabulary, variables, depth: 0 };
  const all = tokenize(tex);
  const tokens = ['.', ',', ';'].includes(all[all.length - 1]?.text) ? all.slice(0, -1) : all;
  requireSeparateClaims(tokens);
  const cut = remainderStart(tokens);
  const cursor = new Cursor(cut < 0 ? tokens : tokens.slice(0, cut), whole(tex));
  const end = cut < 0 ? (all[tokens.length]?.span.start ?? tex.length) : tokens[cut].span.start;

  const sides: Expression[] = [];
  const signs: Token[] = [];
  for (;;) {
    const onlyRemainder = !cursor.token && tokens[cut]?.text === 'O';
    sides.push(
      onlyRemainder ? { kind: 'number', digits: '0', span: { start: end, end } } : parseSum(cursor, scope),
    );
    const sign = cursor.accept(...RELATIONS, ',');
    if (!sign) break;
    signs.push(sign);
  }
  cursor.expectEnd();

  const inside = tokens.slice(tokens.findIndex(({ text }) => text === 'O') + 2, -1);
  const formula: Formula = {
    sides,
    links: signs.map(({ text }) => text as Link),
    remainder: cut < 0 ? null : parsePart(inside, tokens[cut].span, scope),
    sideSpans: sides.map((_, i) => ({
      start: signs[i - 1]?.span.end ?? 0,
      end: signs[i]?.span.start ?? end,
    })),
  };
  requireSoundLinks(formula, signs, cursor.previous?.span ?? whole(tex));
  return formula;
}
