import type { Arrivals } from '../../src/analysis/expectation/limits.ts';

export const WORKBENCH_ID = 'workbench';
export const LINK_VERSION = 1;

/** The largest graphs that the page scores or searches. */
export const LARGEST_N = 8;
export const FIRST_N = 5;

export const isSize = (n: unknown): n is number =>
  Number.isInteger(n) && Number(n) >= 2 && Number(n) <= LARGEST_N;

export interface Settings {
  readonly arrivals: Arrivals;
  /** The vertices a side of the graphs that are scored, and of the worst graph that is shown. */
  readonly n: number;
  readonly worstN: number;
}

export const areSettings = ({ arrivals, n, worstN }: Record<string, unknown>): boolean =>
  (arrivals === 'given' || arrivals === 'random') && isSize(n) && isSize(worstN);

export const FIRST_SETTINGS: Settings = { arrivals: 'given', n: FIRST_N, worstN: 4 };

/** What a link holds. */
export interface LinkedWork extends Omit<Settings, 'worstN'> {
  readonly version: typeof LINK_VERSION;
  readonly source: string;
  /** Absent if it is the first setting. */
  readonly worstN?: number;
}
