import { quote } from '../../basics/wording.ts';
import { exchangeSides, type LabelledGraph } from '../reading.ts';
import { TOTAL } from './headings.ts';

/** A row of totals is named so, and is not 0 exactly where some other row is not. */
function withoutLastRow(matrix: LabelledGraph, what: string, notes: string[]): LabelledGraph {
  const { graph, labels } = matrix;
  const name = labels.online?.at(-1) ?? '';
  if (!TOTAL.test(name)) return matrix;
  const others = graph.neighbours.slice(0, -1);
  const [used, last] = [new Set(others.flat()), graph.neighbours[others.length]];
  if (others.length === 0 || last.length !== used.size || !last.every((v) => used.has(v))) {
    notes.push(`The last ${what}, ${quote(name)}, does not total the others, so it was kept as a vertex.`);
    return matrix;
  }
  notes.push(`Skipped the last ${what}, ${quote(name)}, as totals. Rename it if it is a vertex.`);
  const online = labels.online?.slice(0, -1) ?? null;
  return { graph: { ...graph, neighbours: others }, labels: { ...labels, online } };
}

export function withoutTotals(matrix: LabelledGraph, notes: string[]): LabelledGraph {
  const rows = withoutLastRow(matrix, 'row', notes);
  if (!TOTAL.test(rows.labels.offline?.at(-1) ?? '')) return rows;
  return exchangeSides(withoutLastRow(exchangeSides(rows), 'column', notes));
}
