import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import './controls.css';

interface Props {
  /** From 0, before anything has happened, to `last`. */
  step: number;
  last: number;
  onStep(step: number): void;
  /** What one step is. */
  label?: string;
}

const MILLISECONDS_A_STEP = 1100;

const icon = (path: string): JSX.Element => (
  <svg viewBox="0 0 16 16" aria-hidden="true">
    <path d={path} />
  </svg>
);

/** Play, back, a slider and forward. It plays only when asked: from the start, unless the reader has stopped it midway. */
export function Stepper({ step, last, onStep, label = 'Arrival' }: Props): JSX.Element {
  const [playing, setPlaying] = useState(false);
  const [stoppedAt, setStoppedAt] = useState(0);
  useEffect(() => {
    if (!playing) return undefined;
    if (step >= last) return setPlaying(false);
    const timer = setTimeout(() => onStep(step + 1), MILLISECONDS_A_STEP);
    return () => clearTimeout(timer);
  }, [playing, step, last]);

  function goTo(target: number): void {
    setPlaying(false);
    if (target < 0 || target > last) return;
    setStoppedAt(target);
    onStep(target);
  }

  function togglePlay(): void {
    if (playing) setStoppedAt(step);
    else if (step >= last || step !== stoppedAt) onStep(0);
    setPlaying(!playing);
  }

  // aria-disabled, because a disabled button would drop the keyboard's focus at either end.
  return (
    <div class="om-controls om-stepper not-content print:hidden">
      <button type="button" class="om-button" aria-label={playing ? 'Pause' : 'Play'} onClick={togglePlay}>
        {icon(playing ? 'M5 3v10M11 3v10' : 'M5 3v10l8-5z')}
      </button>
      <button
        type="button"
        class="om-button"
        aria-label="Step back"
        aria-disabled={step <= 0}
        onClick={() => goTo(step - 1)}
      >
        {icon('M10 3 5 8l5 5')}
      </button>
      <input
        type="range"
        min={0}
        max={last}
        value={step}
        aria-label={label}
        aria-valuetext={`${step} of ${last}`}
        onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
      />
      <button
        type="button"
        class="om-button"
        aria-label="Step forward"
        aria-disabled={step >= last}
        onClick={() => goTo(step + 1)}
      >
        {icon('m6 3 5 5-5 5')}
      </button>
      <span aria-hidden="true">
        {step} of {last}
      </span>
    </div>
  );
}
