import { expect } from 'vitest';

/** Every pair is an edge, no offline vertex is used twice, and no edge joins two exposed vertices. */
export function expectMatching(graph, matching) {
  const used = matching.filter((v) => v !== null);
  expect(matching).toHaveLength(graph.neighbours.length);
  expect(new Set(used).size).toBe(used.length);
  graph.neighbours.forEach((row, u) => {
    if (matching[u] === null) expect(used).toEqual(expect.arrayContaining(row));
    else expect(row).toContain(matching[u]);
  });
}
