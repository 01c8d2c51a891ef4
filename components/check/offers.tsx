import type { JSX } from 'preact';
import type { CheckResult } from '../../src/checks/result.ts';

interface Props {
  readonly tex: string;
  readonly result: CheckResult | null;
  onChoose(tex: string): void;
}

/** For a formula that fails, the nearby one that does not, in one click. */
export function Offers({ tex, result, onChoose }: Props): JSX.Element | null {
  const offer = (sentence: string, action: string, choose: () => void): JSX.Element => (
    <p class="om-offer">
      <span>{sentence}</span>
      <button type="button" class="om-button" onClick={choose}>
        {action}
      </button>
    </p>
  );
  if (result?.suggestion) {
    const { label, tex: mended } = result.suggestion;
    return offer('The digits are cut, not rounded.', `Write it ${label}`, () => onChoose(mended));
  }
  const { letter = 'n', trueFrom = null } = result?.decision ?? {};
  if (trueFrom === null) return null;
  const from = trueFrom.toLocaleString('en');
  return offer(
    `It is true from ${letter} = ${from} on.`,
    `Add the condition ${letter} ≥ ${from}`,
    async () => {
      const { startingAt } = await import('../../src/matching/compile.ts');
      onChoose(startingAt(tex, letter, trueFrom).tex);
    },
  );
}
