import { grouped } from '../basics/wording.ts';
import { refuse } from './messages.ts';

export const FILE_LIMITS = { bytes: 400_000_000, edges: 10_000_000, 'vertices a side': 5_000_000 } as const;

/** `subject` starts the sentence: "Line 2 declares", "The file has". */
export function requireWithinLimit(subject: string, count: number, unit: keyof typeof FILE_LIMITS): void {
  if (count <= FILE_LIMITS[unit]) return;
  const limit = grouped(FILE_LIMITS[unit]);
  refuse(`${subject} ${grouped(count)} ${unit}, and the limit is ${limit}. Use a part of the graph.`);
}
