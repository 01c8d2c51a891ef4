import type { JSX } from 'preact';
import { isSampled, type SampledSize } from '../../../src/analysis/expectation/size.ts';
import { grouped } from '../../../src/basics/wording.ts';
import { withBase } from '../../../src/site/address.ts';
import type { Score, Scores } from '../work/scores.ts';
import { ShownSize } from './size.tsx';

const NAMES: Record<Score['on'], JSX.Element> = {
  monotone: <a href={withBase('/monotone-graph/')}>MonotoneG</a>,
  dn: (
    <a href={withBase('/monotone-graph/')}>
      <var>
        D<sub>n</sub>
      </var>
    </a>
  ),
  playground: <a href={withBase('/playground/')}>Your playground graph</a>,
};

function samplingNote(sampled: readonly SampledSize[]): string {
  const trials = [...new Set(sampled.map((size) => grouped(size.trials)))].join(' or ');
  return `≈ marks a sample, with its ${100 * sampled[0].confidence}% interval: ${trials} runs, seed ${sampled[0].seed}.`;
}

export function ScoreTable({ rows, pours }: Scores): JSX.Element {
  const sampled = rows
    .flatMap(({ yours, rival }) => [yours, rival])
    .filter((size) => size !== undefined && isSampled(size));
  return (
    <>
      <table class="om-table wb-scores">
        <thead>
          <tr>
            <th scope="col">Expected size on</th>
            <th scope="col">Yours</th>
            <th scope="col">{pours ? 'Balance' : 'Ranking'}</th>
            <th scope="col">Maximum</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ on, yours, rival, maximum }) => (
            <tr key={on} data-on={on}>
              <th scope="row">{NAMES[on]}</th>
              <td class="wb-yours">
                <ShownSize size={yours} />
              </td>
              <td>
                <ShownSize size={rival} />
              </td>
              <td>{grouped(maximum)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="wb-hint">
        {pours ? (
          'Your amounts are added up in floating point; Balance’s column is computed in fractions.'
        ) : (
          <>
            Where it can be, your code is replayed under every outcome of <code>random</code>; Ranking’s
            column comes from its{' '}
            <a href={withBase('/search-method/#the-exact-expectation-on-one-graph')}>recursion</a>.
          </>
        )}{' '}
        {sampled.length > 0 && samplingNote(sampled)}
      </p>
    </>
  );
}
