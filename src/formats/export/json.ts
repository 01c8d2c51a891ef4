import { JSON_VERSION, type LabelledGraph } from '../reading.ts';

/** JSON that `readGraph` reads back as the same graph, with vertices counted from 1. `more` adds fields. */
export function toJson({ graph, labels }: LabelledGraph, more: object = {}): string {
  const neighbours = graph.neighbours.map((row) => row.map((v) => v + 1));
  const { offline } = graph;
  const fields = Object.entries({ version: JSON_VERSION, ...more, offline, labels, neighbours });
  return `{\n${fields.map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`).join(',\n')}\n}\n`;
}
