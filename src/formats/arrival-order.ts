import { quote } from '../basics/wording.ts';
import { stemOf } from './cells.ts';
import { choiceOf } from './choices.ts';
import type { Verdict } from './judge.ts';
import { refuse } from './messages.ts';
import type { LabelledGraph, ReadOptions } from './reading.ts';

/** The numbers in names like 3, 1, 2 or u3, u1, u2; null if the names are of another kind. */
function numbersOf(names: readonly string[]): Float64Array | null {
  const stem = stemOf(names[0] ?? '');
  if (stem === null) return null;
  const rest = (name: string): string => (name.startsWith(stem) ? name.slice(stem.length) : '');
  const numbers = new Float64Array(names.length).map((_, u) => Number(rest(names[u]) || NaN));
  return numbers.every(Number.isInteger) ? numbers : null;
}

function sortedBy(numbers: Float64Array, { graph, labels }: LabelledGraph): LabelledGraph {
  const order = new Int32Array(numbers.length).map((_, u) => u).sort((a, b) => numbers[a] - numbers[b]);
  const sorted = <T>(items: readonly T[]): T[] => items.map((_, place) => items[order[place]]);
  const [neighbours, online] = [sorted(graph.neighbours), labels.online && sorted(labels.online)];
  return { graph: { ...graph, neighbours }, labels: { ...labels, online } };
}

/** The order of arrival changes every answer, so numbered vertices that come out of order are pointed out. */
export function inOrderOfArrival(verdict: Verdict, order: ReadOptions['order']): Verdict {
  const names = verdict.labels.online;
  if (!names || order === 'file') return verdict;
  const numbers = numbersOf(names);
  if (!numbers && order) refuse('The online vertices are not all numbered. Leave the order as in the file.');
  if (!numbers) return verdict;
  if (order) {
    const details = [...verdict.details, 'then the arrivals were put in numerical order'];
    return { ...verdict, ...sortedBy(numbers, verdict), details };
  }
  const late = numbers.findIndex((one, u) => one < numbers[u - 1] && verdict.graph.neighbours[u].length > 0);
  if (late < 0) return verdict;
  const note =
    `The online vertices are numbered, but arrive out of order: ${quote(names[late - 1])} comes before ` +
    `${quote(names[late])}. The order changes the results. For numerical order, set the order to numerical.`;
  const sorted = sortedBy(numbers, verdict);
  const offer = choiceOf('they arrive in numerical order', { order: 'numerical' }, sorted);
  return { ...verdict, notes: [...verdict.notes, note], offers: [...verdict.offers, offer] };
}
