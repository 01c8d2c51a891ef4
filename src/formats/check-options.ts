import { requireOptions, shown } from '../basics/errors.ts';
import { refuse } from './messages.ts';
import { FORMATS, ORDERS, type ReadOptions, SEPARATORS } from './reading.ts';

type Rule = readonly [accepts: (value: unknown) => boolean, what: string, remedy: string];

const oneOf = (what: string, known: object): Rule => [
  (value) => typeof value === 'string' && Object.hasOwn(known, value),
  what,
  `Use one of ${Object.keys(known).join(', ')}.`,
];
const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;
const isGiven = (value: unknown): boolean => value !== undefined && value !== null;
const isText = (value: unknown): boolean => typeof value === 'string';
const listOf = (accepts: Rule[0], length?: number) => (value: unknown) =>
  Array.isArray(value) && value.length === (length ?? value.length) && value.every(accepts);
const SWITCH: Rule = [(value) => typeof value === 'boolean', 'a truth value', 'Give true or false.'];

const RULES: Readonly<Record<keyof ReadOptions, Rule>> = {
  format: oneOf('a format', FORMATS),
  separator: oneOf('a separator', SEPARATORS),
  order: oneOf('an order', ORDERS),
  encoding: [isText, 'an encoding', 'Try utf-8.'],
  skip: [isCount, 'a number of lines', 'Give a whole number.'],
  weight: [isCount, 'a column', 'Give its number, from 1.'],
  columns: [listOf(isCount, 2), 'a pair of columns', 'Write it like [2, 1].'],
  ignore: [listOf(isCount), 'a list of columns', 'Write it like [2].'],
  nonEdge: [listOf(isText), 'a list of strings', "Write it like ['-1', 'NA']."],
  header: SWITCH,
  rowLabels: SWITCH,
  comments: SWITCH,
  keepZeros: SWITCH,
  undirected: SWITCH,
  transpose: SWITCH,
};

/** The options that concern reading. A null counts as none. */
export function checkedOptions(options: object): ReadOptions {
  requireOptions(options, "{ format: 'edges' }");
  const given = Object.entries(options).filter(([key, one]) => Object.hasOwn(RULES, key) && isGiven(one));
  for (const [key, value] of given) {
    const [accepts, what, remedy] = RULES[key as keyof ReadOptions];
    if (!accepts(value)) refuse(`For ${key}, ${shown(value)} is not ${what}. ${remedy}`);
  }
  return Object.fromEntries(given);
}
