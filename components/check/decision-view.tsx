import type { JSX } from 'preact';
import type { CheckResult, Status } from '../../src/checks/result.ts';
import { withBase } from '../../src/site/address.ts';
import { Tex } from './tex.tsx';

const HEADINGS: Record<Status, string> = {
  proved: 'Why it is true',
  tested: 'Why it is not proved',
  refuted: 'Why it fails',
  undecided: 'Why it is not decided',
};

const ALL_CASES = 'The claim speaks only of the cases below, and each was tried with certain arithmetic.';

/** A page of this site is known by its slug, and a classical result by its name. */
function Used({ name }: { name: string }): JSX.Element {
  if (!/^[a-z0-9-]+$/.test(name)) return <>{name}</>;
  const words = name.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase());
  return <a href={withBase(`/${name}/`)}>{words}</a>;
}

function remarkOn({ status, proof, decision, gap }: CheckResult): string | null {
  if (status === 'proved') return proof?.method === 'cases' ? ALL_CASES : null;
  return decision?.obstacle ?? (status === 'tested' ? gap : null);
}

/** The reason for a status: the argument for every value, or what stood in its way. */
export function DecisionView({ result }: { result: CheckResult }): JSX.Element | null {
  const { status, proof, decision } = result;
  const steps = decision?.steps ?? [];
  const remark = remarkOn(result);
  if (steps.length === 0 && !remark) return null;
  return (
    <div class="om-decision">
      <p class="om-eyebrow">{HEADINGS[status]}</p>
      {steps.length > 0 && (
        <ol>
          {steps.map(({ text, tex }) => (
            <li>
              {text}
              {tex && (
                <div class="om-decision-tex" tabIndex={0} role="group" aria-label="Formula">
                  <Tex tex={tex} display />
                </div>
              )}
            </li>
          ))}
        </ol>
      )}
      {remark && <p>{remark}</p>}
      {proof && proof.uses.length > 0 && (
        <p class="om-result-note">
          It rests on {proof.uses.map((name, index) => [index > 0 && '; ', <Used name={name} />])}.
        </p>
      )}
    </div>
  );
}
