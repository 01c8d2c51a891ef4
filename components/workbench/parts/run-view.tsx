import type { JSX } from 'preact';
import { decimal } from '../../../src/analysis/report/wording.ts';
import type { Graph } from '../../../src/graph/graph.ts';
import { range } from '../../../src/numbers/counting.ts';
import { Rational } from '../../../src/numbers/rational.ts';
import { GraphDrawing, type GraphDrawingProps } from '../../drawing/graph-drawing.tsx';
import { offline, online } from '../../figures/parts/words.tsx';

/** A run, as far as its first `step` arrivals. */
interface Props {
  readonly graph: Graph;
  /** In the shape of `graph.neighbours`. */
  readonly amounts: readonly (readonly number[])[];
  readonly pours: boolean;
  readonly step: number;
}

/** Fine enough to draw, and coarse enough to hide a rounding error. */
const GRID = 1e9;

const total = (amounts: readonly number[]): number => amounts.reduce((sum, amount) => sum + amount, 0);

const amountOn = ({ graph, amounts }: Props, u: number, v: number): number =>
  amounts[u][graph.neighbours[u].indexOf(v)] ?? 0;

const partnerOf = ({ graph, amounts }: Props, u: number): number | null =>
  graph.neighbours[u][amounts[u].indexOf(1)] ?? null;

const loadAfter = (run: Props, step: number, v: number): number =>
  total(range(0, step - 1).map((u) => amountOn(run, u, v)));

function tanksOf(run: Props): Partial<GraphDrawingProps> {
  const loadsAfter = (step: number): Rational[] =>
    range(0, run.graph.offline - 1).map((v) => Rational.of(Math.round(GRID * loadAfter(run, step, v)), GRID));
  return {
    weight: run.step > 0 ? (u, v) => amountOn(run, u, v) : undefined,
    loads: loadsAfter(run.step),
    loadsBefore: run.step > 0 ? loadsAfter(run.step - 1) : undefined,
  };
}

export function RunDrawing({ label, ...run }: Props & { label: string }): JSX.Element {
  const { graph, pours, step } = run;
  return (
    <GraphDrawing
      graph={graph}
      label={label}
      arrived={step === 0 ? undefined : step}
      active={step === 0 ? undefined : step - 1}
      {...(pours ? tanksOf(run) : { matching: range(0, step - 1).map((u) => partnerOf(run, u)) })}
    />
  );
}

function moveWords(run: Props, u: number): JSX.Element | string {
  const poured = total(run.amounts[u]);
  if (poured > 1 / GRID)
    return run.pours ? `pours ${decimal(poured, 4)}` : <>takes {offline(partnerOf(run, u)!)}</>;
  if (run.graph.neighbours[u].some((v) => loadAfter(run, u, v) < 1 - 1 / GRID)) return 'passes';
  return run.pours ? 'finds no room' : 'finds every neighbour taken';
}

/** What the latest arrival did. */
export function Move(run: Props): JSX.Element {
  const { amounts, step } = run;
  return (
    <>
      {online(step - 1)} {moveWords(run, step - 1)}. Matched:{' '}
      {decimal(total(amounts.slice(0, step).flat()), 4)}
      {step < amounts.length && ' so far'}.
    </>
  );
}
