import type { JSX } from 'preact';
import type { Rational } from '../../src/numbers/rational.ts';

export const TANK_HEIGHT = 64;
export const LEVEL_HEIGHT = 36;

interface Props {
  halfWidth: number;
  load: Rational;
  /** The load one step earlier. The water above it is drawn as fresh. */
  before?: Rational;
}

/** An offline vertex as an open tank of capacity 1, hanging from the origin. */
export function Tank({ halfWidth, load, before = load }: Props): JSX.Element {
  const water = (kind: string, level: Rational): JSX.Element => (
    <rect
      class={kind}
      x={-halfWidth}
      y={-TANK_HEIGHT}
      width={2 * halfWidth}
      height={TANK_HEIGHT}
      style={{ transform: `translateY(${TANK_HEIGHT}px) scaleY(${level.toNumber().toFixed(4)})` }}
    />
  );
  return (
    <>
      {water('om-water fresh', load)}
      {water('om-water', before)}
      <path class="om-tank" d={`M${-halfWidth} 0v${TANK_HEIGHT}h${2 * halfWidth}V0`} />
    </>
  );
}

/** A load as a stacked fraction centred on height y, or in decimals if the fraction is too wide. */
export function Level({ load, y, digits }: { load: Rational; y: number; digits: number }): JSX.Element {
  const width = `${load.denominator}`.length;
  if (load.isInteger() || width > digits) {
    return (
      <text class="om-level" y={y}>
        {load.isInteger() ? `${load}` : `≈${load.toNumber().toFixed(2).replace(/^0/, '')}`}
      </text>
    );
  }
  return (
    <g class="om-level" data-load={`${load}`}>
      <text y={y - 8}>{`${load.numerator}`}</text>
      <path d={`M${-4 * width - 1} ${y}H${4 * width + 1}`} />
      <text y={y + 8}>{`${load.denominator}`}</text>
    </g>
  );
}
