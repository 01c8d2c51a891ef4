import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type BalanceStep, balanceTrace } from '../../../src/algorithms/balance.ts';
import { decimal } from '../../../src/analysis/report/wording.ts';
import { type Graph, type Matching, matchingSize } from '../../../src/graph/graph.ts';
import { inversePermutation } from '../../../src/numbers/counting.ts';
import { Rational } from '../../../src/numbers/rational.ts';
import { Button } from '../../controls/button.tsx';
import { GraphDrawing } from '../../drawing/graph-drawing.tsx';
import { Stepper } from '../../drawing/stepper.tsx';
import { type HeldGraph, longerSide, type Settings } from '../state/workspace.ts';
import type { Run as OneRun, Runs } from '../work/runs.ts';
import { drawnLabels, Name } from './names.tsx';
import { nextSeed } from './starter.tsx';

interface Props {
  readonly subject: HeldGraph;
  readonly runs: Runs;
  readonly settings: Settings;
  onAdjust(settings: Partial<Settings>): void;
}

/** The most vertices a side of drawings that stand two abreast. */
const MOST_SIDE_BY_SIDE = 18;

const short = (amount: Rational): string =>
  String(amount).length <= 11 ? String(amount) : `about ${decimal(amount.toNumber(), 4)}`;

type Pouring = Pick<BalanceStep, 'poured' | 'loads'> & Partial<BalanceStep>;

/** Amounts are doubles, so they are rounded to well below what a drawing shows. */
function traceOf({ neighbours, offline }: Graph, amounts: readonly (readonly number[])[]): Pouring[] {
  const rounded = (amount: number): Rational => Rational.of(Math.round(amount * 1e12), 1e12);
  const loads = new Array<number>(offline).fill(0);
  return neighbours.map((row, u) => {
    row.forEach((v, edge) => (loads[v] += amounts[u][edge]));
    return { poured: rounded(amounts[u].reduce((a, b) => a + b, 0)), loads: loads.map(rounded) };
  });
}

function Run(props: {
  name: string;
  size: string;
  note: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="pg-run" data-run={props.name}>
      <h3>
        {props.name} <span>{props.size}</span>
      </h3>
      <p class="pg-hint">{props.note}</p>
      {props.children}
    </div>
  );
}

export function StepThrough({ subject: { graph, labels }, runs, settings, onAdjust }: Props): JSX.Element {
  const balance = useMemo(() => balanceTrace(graph), [graph]);
  const online = graph.neighbours.length;
  const step = Math.min(settings.step ?? online, online);
  const active = settings.step === null || step === 0 ? undefined : step - 1;
  const shared = { graph, labels: drawnLabels(labels), arrived: step, active };
  const arrival = active !== undefined && <Name labels={labels} side="online" index={active} />;
  const offline = (v: number): JSX.Element => <Name labels={labels} side="offline" index={v} />;

  function matchingRun({ name, rule, order }: OneRun, whole: Matching): JSX.Element {
    const offlinePlaces = order && inversePermutation(order);
    const matching = whole.slice(0, step);
    const partner = whole[step - 1];
    const move = arrival && (
      <>
        {arrival} {partner === null ? 'finds no exposed neighbour' : <>takes {offline(partner)}</>}.
      </>
    );
    return (
      <Run key={name} name={name} size={String(matchingSize(matching))} note={move || rule}>
        <GraphDrawing {...shared} {...{ matching, offlinePlaces }} label={`${name} after ${step} arrivals`} />
      </Run>
    );
  }

  const empty = new Array<Rational>(graph.offline).fill(Rational.ZERO);
  function pouringRun({ name, rule }: Pick<OneRun, 'name' | 'rule'>, whole: readonly Pouring[]): JSX.Element {
    const steps = whole.slice(0, step);
    const latest = steps.at(-1);
    const level = latest?.level ? `, up to level ${short(latest.level)}` : '';
    const nothing = level ? 'finds no room' : 'pours nothing';
    const pour = arrival && latest && (
      <>
        {arrival} {latest.poured.sign() === 0 ? nothing : `pours ${short(latest.poured)}${level}`}.
      </>
    );
    return (
      <Run key={name} name={name} size={short(Rational.sum(latest?.loads ?? []))} note={pour || rule}>
        <GraphDrawing
          {...shared}
          label={`${name} after ${step} arrivals`}
          weight={(u, v) => whole[u].loads[v].subtract((whole[u - 1]?.loads ?? empty)[v]).toNumber()}
          loads={latest?.loads ?? empty}
          loadsBefore={active === undefined ? undefined : (steps.at(-2)?.loads ?? empty)}
        />
      </Run>
    );
  }

  return (
    <>
      <div class="pg-row pg-stepping print:hidden">
        <Stepper step={step} last={online} onStep={(next) => onAdjust({ step: next })} />
        <Button onClick={() => onAdjust({ rankSeed: nextSeed(settings.rankSeed) })}>
          New random choices
        </Button>
      </div>
      <div class={longerSide(graph) > MOST_SIDE_BY_SIDE ? 'pg-runs pg-wide' : 'pg-runs'}>
        {runs.map((run) =>
          run.matching ? matchingRun(run, run.matching) : pouringRun(run, traceOf(graph, run.amounts)),
        )}
        {pouringRun({ name: 'Balance', rule: 'Fill the emptiest neighbours.' }, balance)}
      </div>
    </>
  );
}
