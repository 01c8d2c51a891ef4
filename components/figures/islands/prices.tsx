import type { JSX } from 'preact';
import { criticalPrice, market, priceOfDraw } from '../../../src/algorithms/prices.ts';
import { guaranteedSweep, priceSweep } from '../../../src/analysis/proofs/price-sweep.ts';
import { filterEdges } from '../../../src/graph/graph.ts';
import { Rational } from '../../../src/numbers/rational.ts';
import { Button } from '../../controls/button.tsx';
import { Chart } from '../../drawing/chart.tsx';
import type { InkName } from '../../drawing/ink.ts';
import { Choice } from '../parts/inputs.tsx';
import { MarketDrawing, money, PriceSliders, redrawn } from '../parts/market.tsx';
import { MEAN_COLUMN, priceAreas } from '../parts/price-areas.ts';
import { RATIO } from '../parts/stated-bounds.ts';
import { Stage } from '../parts/stage.tsx';
import { type FigureProps, useFigure } from '../parts/use-figure.tsx';
import { decimal, inked, Narration, offline, online } from '../parts/words.tsx';

export function Prices(props: FigureProps<'prices'>): JSX.Element {
  const [{ graph, hundredths, u, v, view = 'actual' }, update, tools] = useFigure('prices', props);
  const draws = hundredths.map((count) => count / 100);
  const prices = draws.map(priceOfDraw);
  const absent = view === 'absent';
  const open = absent ? filterEdges(graph, (_, other) => other !== v) : graph;
  const { matching, revenue, utility } = market(open, prices);
  const [buyer, bought] = [matching.indexOf(v), matching[u]];
  const edges = graph.neighbours.flatMap((row, u) => row.map((v) => ({ u, v })));

  const actual = priceSweep(graph, draws, u, v);
  const sweep = view === 'actual' ? actual : guaranteedSweep(actual.criticalDraw);
  const areas = priceAreas(sweep);
  const top = Math.max(1, ...areas.flatMap(({ points }) => points.map(([, , high]) => high)));
  const setPrices = (hundredths: number[]): void =>
    update({ hundredths, view: absent ? 'guaranteed' : view });

  // The proof counts less than the two may get, and the chart then shades only that.
  const critical = criticalPrice(graph, prices, u, v);
  const sureRevenue = view === 'guaranteed' && prices[v].compare(critical) <= 0 ? revenue[v] : Rational.ZERO;
  const reading = (name: InkName, amount: Rational, sure: Rational): JSX.Element => (
    <>
      {inked(name, name)} <b>{money(amount)}</b>
      {view !== 'actual' && !absent && money(sure) !== money(amount) && (
        <>
          , of which <b>{money(sure)}</b> is shaded
        </>
      )}
    </>
  );

  return (
    <>
      <Stage layout="om-market">
        <MarketDrawing
          {...{ graph: open, prices, matching }}
          awaitedOffline={absent ? [v] : []}
          onlineLook={(other) => (other === u ? 'utility' : undefined)}
          offlineLook={(other) => (other === v ? 'revenue' : undefined)}
          edgeKind={(a, b) => (matching[a] === b ? 'matched' : a === u && b === v ? 'marked' : 'plain')}
        />
        <Chart
          label={`The utility of u${u + 1} and the revenue of v${v + 1} as stacked areas, as the draw of v${v + 1} runs from 0 to 1.`}
          height={130}
          x={{
            label: <>draw of {offline(v)}</>,
            domain: [0, MEAN_COLUMN.to],
            ticks: [0, 0.5, 1, MEAN_COLUMN.middle],
            format: (x) => (x > 1 ? 'mean' : `${x}`),
          }}
          y={{ domain: [0, top], ticks: [0, 0.5, 1] }}
          series={[]}
          bands={areas.filter(({ ink }) => !absent && (view !== 'utility' || ink === 'utility'))}
          rules={[
            { x: sweep.criticalDraw, label: 'critical' },
            { y: RATIO, label: '1 − 1/e', atStart: true },
          ]}
          cursor={absent ? undefined : draws[v]}
          onCursor={(draw) => setPrices(hundredths.with(v, Math.round(100 * Math.min(1, draw))))}
        />
      </Stage>
      <Narration lines={[5, 3]}>
        <span class="om-line">
          {offline(v)} {absent ? 'is away' : buyer < 0 ? 'does not sell' : <>sells to {online(buyer)}</>}:{' '}
          {reading('revenue', revenue[v], sureRevenue)}. {online(u)} buys{' '}
          {bought === null ? 'nothing' : offline(bought)}:{' '}
          {reading('utility', utility[u], Rational.ONE.subtract(critical))}.{' '}
        </span>
        The critical price is <b>{money(critical)}</b>. Over all draws of {offline(v)}, the two{' '}
        {view === 'actual' ? 'average' : 'are sure of'} {inked('revenue', decimal(sweep.meanRevenue))}
        &nbsp;+&nbsp;
        {inked('utility', decimal(sweep.meanUtility))}&nbsp;≈&nbsp;
        <b>{decimal(sweep.meanRevenue + sweep.meanUtility)}</b>.
      </Narration>
      <PriceSliders {...{ hundredths, prices }} onChange={setPrices} />
      <Choice
        label="What is shaded"
        options={
          [
            ['actual', 'What they get'],
            ['guaranteed', 'What they are sure of'],
          ] as const
        }
        value={view}
        onChoose={(view) => update({ view })}
      />
      <div class="om-controls print:hidden">
        <select
          class="om-input"
          aria-label="Edge"
          onChange={(event) => update(edges[event.currentTarget.selectedIndex])}
        >
          {edges.map((edge) => (
            <option selected={edge.u === u && edge.v === v}>{`Edge u${edge.u + 1}–v${edge.v + 1}`}</option>
          ))}
        </select>
        <Button onClick={() => setPrices(redrawn(hundredths))}>Draw new prices</Button>
      </div>
      {tools}
    </>
  );
}
