import type { JSX } from 'preact';
import type { Arrivals } from '../../../src/analysis/expectation/limits.ts';
import { decimal } from '../../../src/analysis/report/wording.ts';
import type { CheckResult, ShownValue } from '../../../src/checks/result.ts';
import type { CompiledCheck } from '../../../src/matching/compiled.ts';
import { StatusMark } from '../../check/status-mark.tsx';
import type { Verdicts } from '../work/verdicts.ts';

/** One of the site's checks that ranges over algorithms. */
export interface Theorem {
  readonly id: string;
  readonly title: string;
  readonly words: string;
  readonly href: string;
  /** Its formula, typeset when the site was built. */
  readonly html: string;
  readonly compiled: CompiledCheck;
  readonly upTo: number;
  /** A lower bound holds for every order, and so for a random one. An upper bound needs the adversary's order. */
  readonly anyOrder: boolean;
  /** Whose size is on the right, if the two sides are to be shown. */
  readonly rival?: string;
}

export const applies = ({ anyOrder }: Theorem, arrivals: Arrivals): boolean =>
  anyOrder || arrivals === 'given';

/** A margin so small that it has an exponent is the tolerance, which the verdict gives. A wider one must stay. */
const cellOf = ({ exact, approximate, decimal: digits }: ShownValue): string =>
  exact ?? (approximate === null || !/±.*e−/.test(digits) ? digits : `≈\u2009${decimal(approximate, 3)}`);

function Sides({ rows, rival }: Pick<CheckResult, 'rows'> & { rival: string }): JSX.Element {
  const line = (name: string, side: number): JSX.Element => (
    <tr>
      <th scope="row">{name}</th>
      {rows.map(({ sides }) => (
        <td>{cellOf(sides[side])}</td>
      ))}
    </tr>
  );
  return (
    <div class="wb-sides" tabIndex={0} role="group" aria-label="The two sides">
      <table class="om-table">
        <thead>
          <tr>
            <th scope="col">
              <var>n</var>
            </th>
            {rows.map(({ n }) => (
              <th scope="col">{n}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {line('Yours', 0)}
          {line(rival, 1)}
        </tbody>
      </table>
    </div>
  );
}

function Verdict({ result }: { result: CheckResult | string }): JSX.Element {
  if (typeof result === 'string') return <p class="wb-verdict wb-hint">Does not apply: {result}.</p>;
  return (
    <p class="wb-verdict">
      <StatusMark result={result} />
      {result.caveat && (
        <span class="wb-hint">
          {' '}
          ({result.evidence === 'sampled' && 'sampled: '}
          {result.caveat})
        </span>
      )}
    </p>
  );
}

interface Props {
  readonly theorems: readonly Theorem[];
  readonly arrivals: Arrivals;
  /** For the theorems that apply, as far as they are known for the present code. */
  readonly results: Readonly<Verdicts>;
  readonly waiting: string;
}

export function Theorems({ theorems, arrivals, results, waiting }: Props): JSX.Element {
  const applying = theorems.filter((theorem) => applies(theorem, arrivals));
  return (
    <ul class="wb-theorems">
      {theorems.map((theorem) => {
        const found: Verdicts[number] | undefined = results[applying.indexOf(theorem)];
        const result = typeof found === 'object' ? found : undefined;
        return (
          <li
            key={theorem.id}
            data-theorem={theorem.id}
            data-verdict={result?.verdict}
            data-status={result?.status}
          >
            <h3>
              <a href={theorem.href}>{theorem.title}</a>
            </h3>
            {applies(theorem, arrivals) ? (
              <>
                <p>{theorem.words}</p>
                <div class="wb-formula" dangerouslySetInnerHTML={{ __html: theorem.html }} />
                {found !== undefined ? (
                  <Verdict result={found} />
                ) : (
                  <p class="wb-verdict wb-hint">{waiting}</p>
                )}
                {theorem.rival && result?.rows.every(({ sides }) => sides.length > 1) && (
                  <Sides rows={result.rows} rival={theorem.rival} />
                )}
              </>
            ) : (
              <p class="wb-hint">
                Does not apply in random order: it needs the adversary to choose who comes when.
              </p>
            )}
          </li>
        );
      })}
    </ul>
  );
}
