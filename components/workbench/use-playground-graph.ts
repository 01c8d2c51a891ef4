import { useEffect, useState } from 'preact/hooks';
import type { Graph } from '../../src/graph/graph.ts';

/** Undefined until it has been looked for. It is read again when the reader comes back from another tab or page. */
export function usePlaygroundGraph(): Graph | null | undefined {
  const [graph, setGraph] = useState<Graph | null>();
  useEffect(() => {
    const read = (): Promise<void> =>
      import('../playground/from-other-pages.ts')
        .then(({ playgroundGraph }) => playgroundGraph())
        .then(
          (held) => setGraph(held?.graph ?? null),
          () => setGraph(null),
        );
    const listening = new AbortController();
    void read();
    for (const type of ['focus', 'pageshow']) addEventListener(type, read, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return graph;
}
