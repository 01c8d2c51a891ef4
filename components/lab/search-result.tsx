import type { JSX } from 'preact';
import { isMonotone } from '../../src/graph/against-monotone.ts';
import { count, Gallery } from './gallery.tsx';
import type { SearchOutcome } from './jobs.ts';
import { DRAWN } from './limits.ts';

export const SOURCES = {
  build: 'Computed at build time',
  browser: 'Computed in your browser',
};

interface Props {
  outcome: SearchOutcome;
  source: keyof typeof SOURCES;
}

export function SearchResult({ outcome, source }: Props): JSX.Element {
  const { n, orders, monotone, graphs, margin, nodes } = outcome;
  const least = graphs[0].total;
  const worst = graphs.filter(({ total }) => total === least).length;
  const others = graphs.length - 1;
  const ordered = graphs.toSorted((a, b) => a.total - b.total || +isMonotone(b.graph) - +isMonotone(a.graph));
  return (
    <div class="om-lab-result" data-source={source} data-n={n} data-minimum={least}>
      <p class="om-eyebrow">{SOURCES[source]}</p>
      <p aria-live="polite">
        <b>
          For <var>n</var> = {n},{' '}
          {least < monotone
            ? 'Ranking does worse on another graph than on MonotoneG.'
            : worst === 1
              ? 'MonotoneG is the only worst triangular graph.'
              : `MonotoneG is one of ${worst} worst triangular graphs.`}
        </b>{' '}
        The least total is {count(least)} over {count(orders)} rank orders, an expectation of{' '}
        {+(least / orders).toFixed(6)}. The search covered all {count(2 ** ((n * (n - 1)) / 2))} triangular
        graphs in {count(nodes)} steps. It found {others === 1 ? 'one other' : `${others} others`} within{' '}
        {margin} of MonotoneG’s total{others > DRAWN && `, of which the lowest ${DRAWN} are shown`}.
      </p>
      <Gallery {...outcome} graphs={ordered} />
    </div>
  );
}
