import type { JSX, TargetedSubmitEvent } from 'preact';
import type { CompiledCheck } from '../../src/matching/compile.ts';
import type { Domain } from './experiment.ts';

interface Props {
  readonly id: string;
  readonly compiled: CompiledCheck;
  readonly domain: Domain;
  onRun(domain: Domain): void;
}

/** The fields keep what is typed in them, whatever runs. */
export function DomainControls({ id, compiled, domain, onRun }: Props): JSX.Element {
  const { takesGraph } = compiled;
  const range = compiled.range?.from === compiled.range?.max ? null : compiled.range;
  const submit = (toDomain: (text: string) => Domain) => (event: TargetedSubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    onRun(toDomain(event.currentTarget.querySelector('input')?.value ?? ''));
  };
  return (
    <div class="om-panel-domain">
      <form noValidate onSubmit={submit((text) => ({ upTo: range ? Number(text) : compiled.range?.to }))}>
        {range && (
          <>
            <label for={`${id}-up-to`}>
              Test up to <i>n</i> =
            </label>
            <input
              id={`${id}-up-to`}
              class="om-input"
              type="number"
              min={range.from}
              max={range.max}
              defaultValue={domain.upTo}
              aria-describedby={`${id}-most`}
            />
          </>
        )}
        <button class="om-button">{range ? 'Run' : 'Run again'}</button>
        {range && <small id={`${id}-most`}>at most {range.max.toLocaleString('en')}</small>}
      </form>
      {takesGraph && (
        <form onSubmit={submit((graph) => ({ graph }))}>
          <label for={`${id}-graph`}>Your graph</label>
          <input
            id={`${id}-graph`}
            class="om-input"
            type="text"
            defaultValue={domain.graph ?? '{1,2}, {2,3}, {3}'}
            spellcheck={false}
            autocomplete="off"
            aria-describedby={`${id}-sets`}
          />
          <button class="om-button">Run on it</button>
          <small id={`${id}-sets`}>the neighbours of each arriving vertex, in order</small>
        </form>
      )}
    </div>
  );
}
