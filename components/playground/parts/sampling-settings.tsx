import type { JSX } from 'preact';
import { REPORTED } from '../../../src/analysis/algorithm-table.ts';
import type { SizeKey } from '../../../src/analysis/report/analysis.ts';
import { SAMPLING_NOTE } from '../../../src/analysis/report/wording.ts';
import { grouped } from '../../../src/basics/wording.ts';
import { MAX_SEED } from '../../../src/numbers/random.ts';
import { Select } from '../../controls/select.tsx';
import { WholeField } from '../../controls/whole-field.tsx';
import { type Settings, trialChoices, trialsFor } from '../state/workspace.ts';

export const TrialsSelect = (props: {
  value: number | null;
  choices: readonly number[];
  onChange(trials: number | null): void;
}): JSX.Element => (
  <Select
    {...props}
    label="Trials"
    choices={[null, ...props.choices].map((trials) => [trials, trials ? grouped(trials) : 'as usual'])}
  />
);

export const SeedField = ({ seed, onAdjust }: { seed: number } & Pick<Props, 'onAdjust'>): JSX.Element => (
  <WholeField
    label="Seed"
    value={seed}
    least={0}
    most={MAX_SEED}
    onChange={(next) => onAdjust({ seed: next })}
  />
);

interface Props {
  readonly edges: number;
  /** The sizes that are estimates. */
  readonly sampled: readonly SizeKey[];
  readonly settings: Settings;
  onAdjust(settings: Partial<Settings>): void;
}

export function SamplingSettings({ edges, sampled, settings, onAdjust }: Props): JSX.Element | null {
  if (sampled.length === 0) return null;
  // The others are there for comparison, and get no more trials than usual.
  const takesTrials =
    sampled.includes('algorithm') || REPORTED.some(({ id, fastPaths }) => fastPaths && sampled.includes(id));
  return (
    <div class="pg-row print:hidden">
      {takesTrials && (
        <TrialsSelect
          value={trialsFor(edges, settings.trials) ?? null}
          choices={trialChoices(edges)}
          onChange={(trials) => onAdjust({ trials })}
        />
      )}
      <SeedField seed={settings.seed} onAdjust={onAdjust} />
      {takesTrials && <p class="pg-hint">{SAMPLING_NOTE} Trials sets them for Ranking and your algorithm.</p>}
    </div>
  );
}
