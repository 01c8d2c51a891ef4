import type { Graph, Matching } from './graph.ts';

const NONE = -1;

/** Hopcroft–Karp. The search keeps its own stack, since an augmenting path can be a million edges long. */
export function maximumMatching({ neighbours, offline }: Graph): Matching {
  const online = neighbours.length;
  const partnerOfOnline = new Int32Array(online).fill(NONE);
  const partnerOfOffline = new Int32Array(offline).fill(NONE);
  const layer = new Int32Array(online);
  const nextEdge = new Int32Array(online);
  const pending = new Int32Array(online);

  /** Layers the online vertices by distance from the exposed ones; true if an augmenting path exists. */
  function buildLayers(): boolean {
    let tail = 0;
    for (let u = 0; u < online; u++) {
      layer[u] = partnerOfOnline[u] === NONE ? 0 : NONE;
      if (layer[u] === 0) pending[tail++] = u;
    }
    let found = false;
    for (let head = 0; head < tail; head++) {
      const u = pending[head];
      for (const v of neighbours[u]) {
        const owner = partnerOfOffline[v];
        if (owner === NONE) found = true;
        else if (layer[owner] === NONE) {
          layer[owner] = layer[u] + 1;
          pending[tail++] = owner;
        }
      }
    }
    return found;
  }

  function augmentFrom(root: number): void {
    let depth = 0;
    pending[0] = root;
    while (depth >= 0) {
      const u = pending[depth];
      if (nextEdge[u] === neighbours[u].length) {
        depth--;
        continue;
      }
      const owner = partnerOfOffline[neighbours[u][nextEdge[u]++]];
      if (owner === NONE) break;
      if (layer[owner] === layer[u] + 1) pending[++depth] = owner;
    }
    for (; depth >= 0; depth--) {
      const u = pending[depth];
      partnerOfOnline[u] = neighbours[u][nextEdge[u] - 1];
      partnerOfOffline[partnerOfOnline[u]] = u;
      layer[u] = NONE;
    }
  }

  while (buildLayers()) {
    nextEdge.fill(0);
    for (let u = 0; u < online; u++) if (partnerOfOnline[u] === NONE) augmentFrom(u);
  }
  return Array.from(partnerOfOnline, (v) => (v === NONE ? null : v));
}
