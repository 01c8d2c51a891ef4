import { containsDiagonal } from '../../src/analysis/proofs/normal-form.ts';
import { fromSetNotation } from '../../src/graph/set-notation.ts';

/** Whether the editor can reach this graph from the first. Both are in set notation. */
export function isDrawable(answer: string, start: string): boolean {
  try {
    const graph = fromSetNotation(answer);
    return containsDiagonal(graph) && graph.offline === fromSetNotation(start).offline;
  } catch {
    return false;
  }
}
