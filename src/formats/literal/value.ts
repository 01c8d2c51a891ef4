export type Scalar = string | number | boolean | null;

/** Round brackets. A tuple is an edge or a name, where a list would be neighbours. */
export class Tuple {
  readonly items: Items;

  constructor(items: Items) {
    this.items = items;
  }
}

/** Unlike an object, it keeps its keys in the order written, which is the order of arrival. */
export class Dict {
  readonly keys: Items;
  readonly values: Items;

  constructor(keys: Items, values: Items) {
    this.keys = keys;
    this.values = values;
  }

  get(key: Literal): Literal | undefined {
    return this.values[this.keys.indexOf(key)];
  }
}

/** A JSON list of edges, each parsed when it is wanted. A million small lists would take most of the memory. */
export class LazyRows {
  readonly length: number;
  readonly row: (index: number) => Items;

  /** `cuts` are the places just after the opening bracket, each comma between rows, and the closing bracket. */
  constructor(text: string, cuts: readonly number[]) {
    this.length = cuts.length - 1;
    this.row = (index) => JSON.parse(text.slice(cuts[index], cuts[index + 1] - 1));
  }
}

export type Literal = Scalar | readonly Literal[] | Tuple | Dict | LazyRows;
export type Items = readonly Literal[];

export const isScalar = (value: Literal | undefined): value is Scalar =>
  typeof value !== 'object' || value === null;
export const isDict = (value: Literal | undefined): value is Dict => value instanceof Dict;
export const isName = (value: Literal): boolean =>
  typeof value === 'number' || typeof value === 'string' || value instanceof Tuple;

/** The items of a list, a set or a tuple; null for anything else. */
export function itemsOf(value: Literal | undefined): Items | null {
  if (Array.isArray(value)) return value;
  if (value instanceof LazyRows) return Array.from({ length: value.length }, (_, i) => value.row(i));
  return value instanceof Tuple ? value.items : null;
}

export const cellsOf = (value: Literal): Items =>
  isDict(value) ? value.values : (itemsOf(value) ?? [value]);

function written(value: Literal): string {
  if (isScalar(value)) return JSON.stringify(value);
  if (isDict(value))
    return `{${value.keys.map((key, i) => `${written(key)}: ${written(value.values[i])}`).join(', ')}}`;
  const inside = itemsOf(value)?.map(written).join(', ');
  return value instanceof Tuple ? `(${inside})` : `[${inside}]`;
}

/** As it would stand in a cell of a table. */
export function textOf(value: Literal | undefined): string {
  if (typeof value === 'string') return value.trim();
  return isScalar(value) ? String(value ?? '') : written(value ?? null);
}
