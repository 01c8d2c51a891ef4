import type { Graph } from '../graph/graph.ts';

/** Remembers a result for as long as its graph lives. Further arguments must not affect the result. */
export function perGraph<T, Rest extends unknown[] = []>(
  compute: (graph: Graph, ...rest: Rest) => T,
): (graph: Graph, ...rest: Rest) => T {
  const known = new WeakMap<Graph, T>();
  return (graph, ...rest) => {
    if (!known.has(graph)) known.set(graph, compute(graph, ...rest));
    return known.get(graph) as T;
  };
}

/** Remembers a result for each key. Further arguments must not affect the result. */
export function perKey<K, T, Rest extends unknown[] = []>(
  compute: (key: K, ...rest: Rest) => T,
): (key: K, ...rest: Rest) => T {
  const known = new Map<K, T>();
  return (key, ...rest) => {
    if (!known.has(key)) known.set(key, compute(key, ...rest));
    return known.get(key) as T;
  };
}
