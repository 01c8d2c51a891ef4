import { parseExpression } from '../formula/parse.ts';
import { isLetter } from '../formula/spellings.ts';
import { plainText, tokenize } from '../formula/tokens.ts';
import type { Expression } from '../formula/tree.ts';
import { fromSetNotation, toSetNotation } from '../graph/set-notation.ts';
import { InputError, requireInteger } from '../basics/errors.ts';
import { type Clause, MAX_READER_SIDE } from './clauses.ts';
import { FAMILIES, type FamilyName, matchingNumber } from './families.ts';
import { MOST_DRAWS } from './seeded.ts';
import { VOCABULARY } from './vocabulary.ts';

export interface Domain {
  /** The sizes n. Null for a formula about constants. */
  readonly sizes: { readonly from: number; readonly to: number } | null;
  readonly clauses: readonly Clause[];
}

const DOTS = /\.{2,3}|…/;
const SIZES = new RegExp(String.raw`^n\s*=\s*(\d+)(?:\s*(?:${DOTS.source})\s*(\d+))?$`);

const FIVE_RULES = {
  kind: 'every',
  name: 'A',
  words: 'five greedy rules',
  gap: 'Five rules stand in for every algorithm.',
} as const;

const COLLECTIONS: Record<string, Clause | undefined> = {
  'π in rank orders': { kind: 'every', name: 'π', words: 'every π' },
  'A in greedy rules': { ...FIVE_RULES, onlyGreedy: true },
  'A in online algorithms': FIVE_RULES,
  'p in price vectors': {
    kind: 'every',
    name: 'p',
    words: 'prices in every order',
    gap: 'Prices are real, and one set was tried for each order.',
  },
};

export const variablesOf = ({ sizes, clauses }: Domain): string[] => [
  ...(sizes ? ['n'] : []),
  ...clauses.filter(({ kind }) => ['range', 'value', 'side'].includes(kind)).map(({ name }) => name),
];

function parseGraphClause(right: string, { sizes }: Domain): Clause {
  if (right.startsWith('{')) {
    const graph = fromSetNotation(right);
    if (Math.max(graph.offline, graph.neighbours.length) > MAX_READER_SIDE) {
      throw new InputError(
        `The graph has more than ${MAX_READER_SIDE} vertices on a side. Give a smaller one.`,
      );
    }
    const n = matchingNumber(graph);
    if (sizes && (n < sizes.from || n > sizes.to)) {
      throw new InputError(
        `The graph’s maximum matching has size ${n}, which sets n. Remove the clause for n.`,
      );
    }
    return { kind: 'graph', name: 'G', graph, words: `G = ${toSetNotation(graph)}` };
  }
  if (!Object.hasOwn(FAMILIES, right)) {
    throw new InputError(
      `"${right}" is not a family of graphs. Use one of: ${Object.keys(FAMILIES).join(', ')}.`,
    );
  }
  if (!sizes) throw new InputError('A family of graphs needs a size. Begin with a clause such as n = 1..4.');
  const family = right as FamilyName;
  return { kind: 'family', name: 'G', family, words: FAMILIES[family].words };
}

function parseClause(text: string, domain: Domain): Clause {
  const [, left = '', sign, right] = /^(\S+?)\s*(=| in )\s*(.+)$/.exec(text) ?? [];
  const name = plainText(tokenize(left));
  if (!isLetter(name))
    throw new InputError(`"${text}" is not a clause. Write it like i = 1..n or G in all graphs.`);
  if (name === 'n') {
    throw new InputError(
      `"${text}" cannot bind n. Bind it first and once, to whole numbers from 0 in digits, as in n = 1..9.`,
    );
  }
  if (name === 'e' || domain.clauses.some((clause) => clause.name === name)) {
    throw new InputError(`${name} cannot be bound in "${text}". Bind each letter once, and never e.`);
  }
  if (name === 'G') return parseGraphClause(right, domain);
  if (sign === ' in ') {
    const side = right === 'U' || right === 'V';
    const clause = side
      ? ({ kind: 'side', name, side: right, words: `every ${name}` } as const)
      : COLLECTIONS[`${name} in ${right}`];
    if (!clause) {
      throw new InputError(
        `"${text}" is unknown. Use one of: i = 1..n, i in U, j in V, ${Object.keys(COLLECTIONS).join(', ')}.`,
      );
    }
    if ((side || name !== 'A') && !domain.clauses.some((earlier) => earlier.name === 'G')) {
      throw new InputError(`"${text}" needs a graph. Put a clause for G before it.`);
    }
    return clause;
  }
  const ends = right.split(DOTS);
  if (ends.length > 2 || ends.some((end) => /^\s*(\.|$)/.test(end) && ends.length > 1)) {
    throw new InputError(`"${text}" is not a range. Give two ends and no step, as in ${name} = 1..9.`);
  }
  const words = `${name} = ${ends.map((end) => plainText(tokenize(end))).join('…')}`;
  const [from, to] = ends.map((end): Expression => parseExpression(end, VOCABULARY, variablesOf(domain)));
  return to ? { kind: 'range', name, from, to, words } : { kind: 'value', name, value: from, words };
}

const SEEDING = /\s*\((\d+) seeded from n\s*=\s*(\d+)\)$/;

/** A clause, which may end like this: (20 seeded from n = 5). */
function parseSeededClause(text: string, domain: Domain): Clause {
  const [ending, ...numbers] = SEEDING.exec(text) ?? [];
  if (!ending) return parseClause(text, domain);
  const clause = parseClause(text.slice(0, -ending.length), domain);
  const canDraw =
    clause.kind === 'family'
      ? 'draw' in FAMILIES[clause.family]
      : clause.kind === 'every' && clause.name !== 'A';
  if (!canDraw) {
    throw new InputError(
      `"${text}" cannot be seeded. Only an exhaustive family of graphs, rank orders and price vectors can.`,
    );
  }
  const [count, from] = numbers.map(Number);
  requireInteger('The number of seeded draws', count, 1, MOST_DRAWS);
  return { ...clause, seeding: { count, from } };
}

/** Reads a check's `for` attribute: clauses separated by semicolons, with the sizes first. */
export function parseDomain(text: string): Domain {
  const parts = text
    .split(';')
    .map((part) => part.trim())
    .filter((part) => part !== '');
  const size = SIZES.exec(parts[0] ?? '');
  let domain: Domain = {
    sizes: size && { from: Number(size[1]), to: Number(size[2] ?? size[1]) },
    clauses: [],
  };
  if (domain.sizes && domain.sizes.to < domain.sizes.from) {
    throw new InputError(`The range "${parts[0]}" is empty. Put the smaller end first.`);
  }
  if (domain.sizes) requireInteger('The largest n', domain.sizes.to, 0, Number.MAX_SAFE_INTEGER - 1);
  for (const part of parts.slice(size ? 1 : 0)) {
    const clause = parseSeededClause(part, domain);
    const n = clause.kind === 'graph' ? matchingNumber(clause.graph) : null;
    domain = { sizes: n === null ? domain.sizes : { from: n, to: n }, clauses: [...domain.clauses, clause] };
  }
  return domain;
}
