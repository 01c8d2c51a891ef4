import type { ComponentChildren, JSX } from 'preact';
import type { Progress } from './use-job.ts';

const MESSAGES: Record<Progress['status'], string> = {
  idle: '',
  running: 'Searching…',
  done: 'Finished.',
  cancelled: 'Cancelled.',
  failed: 'The search could not run here. Check your connection and try again.',
};

interface Props {
  job: Progress & { cancel(): void };
  /** What the button says. */
  action: string;
  onStart(): void;
  children: ComponentChildren;
}

/** A job's settings, one button that starts or cancels it, and its progress. */
export function JobForm({ job, action, onStart, children }: Props): JSX.Element {
  const running = job.status === 'running';
  return (
    <form
      class="om-lab-form print:hidden"
      onSubmit={(event) => {
        event.preventDefault();
        if (running) job.cancel();
        else onStart();
      }}
    >
      <div class="om-controls">
        {children}
        <button class={running ? 'om-button' : 'om-button primary'} formNoValidate={running}>
          {running ? 'Cancel' : action}
        </button>
      </div>
      <div class="om-lab-progress" data-status={job.status}>
        <span role="status">{MESSAGES[job.status]}</span>
        {running && <progress aria-label="Progress of the search" value={job.fraction} />}
      </div>
    </form>
  );
}

interface SizeProps {
  least: number;
  most: number;
  n: number;
  onChoose(n: number): void;
}

export const SizeSelect = ({ least, most, n, onChoose }: SizeProps): JSX.Element => (
  <label>
    <span aria-hidden="true">
      <var>n</var> =
    </span>
    <select
      class="om-input"
      aria-label="n"
      value={n}
      onChange={(event) => onChoose(+event.currentTarget.value)}
    >
      {Array.from({ length: most - least + 1 }, (_, offset) => (
        <option value={least + offset}>{least + offset}</option>
      ))}
    </select>
  </label>
);
