import type { JSX } from 'preact';
import { market, priceOfDraw } from '../../../src/algorithms/prices.ts';
import { counted } from '../../../src/basics/wording.ts';
import { type Graph, matchingSize } from '../../../src/graph/graph.ts';
import { Button } from '../../controls/button.tsx';
import { columnCentre, percent } from '../../drawing/layout.ts';
import { Choice } from '../parts/inputs.tsx';
import { MarketDrawing, PriceSliders, redrawn } from '../parts/market.tsx';
import { RATIO } from '../parts/stated-bounds.ts';
import { Stage } from '../parts/stage.tsx';
import { type FigureProps, useFigure } from '../parts/use-figure.tsx';
import { decimal, inked, Narration, offline, online } from '../parts/words.tsx';
import './shares.css';

type Amounts = Record<'revenue' | 'utility', number[]>;

interface Props extends FigureProps<'shares'> {
  /** Square, with the diagonal. */
  graph: Graph;
  /** Over all draws. With them, the reader can regroup the shares along the diagonal. */
  means?: Amounts;
}

/** The most that a column can hold: a revenue of 1 and the utility of the lowest price. */
const TALLEST = 1 + RATIO;
const total = (amounts: readonly number[]): number => amounts.reduce((sum, amount) => sum + amount, 0);

export function Shares({ graph, means, ...props }: Props): JSX.Element {
  const [state, update, tools] = useFigure('shares', props);
  const n = graph.offline;
  const view = means ? state.view : 'sales';
  const hundredths = props.initial.hundredths.map((count, v) => state.hundredths[v] ?? count);
  const prices = hundredths.map((count) => priceOfDraw(count / 100));
  const { matching, ...exact } = market(graph, prices);
  const amounts = (name: keyof Amounts): number[] =>
    view === 'means' ? means![name] : exact[name].map((amount) => amount.toNumber());
  const [revenue, utility] = [amounts('revenue'), amounts('utility')];
  const columnOf = (u: number): number => (view === 'sales' ? (matching[u] ?? u) : u);
  const beneath = revenue.map((_, v) => total(utility.filter((_, u) => columnOf(u) === v)));
  const heights = revenue.map((amount, v) => beneath[v] + amount);

  const block = (
    name: keyof Amounts,
    column: number,
    bottom: number,
    height: number,
    owner: JSX.Element,
  ): JSX.Element => (
    <span
      class={`om-share om-ink-${name}`}
      style={{
        left: columnCentre(column, n),
        bottom: percent(bottom / TALLEST),
        height: percent(height / TALLEST),
        opacity: Math.sign(height),
      }}
    >
      {height > 0.19 && owner}
    </span>
  );

  return (
    <>
      <Stage layout="om-market">
        <MarketDrawing
          graph={graph}
          prices={view === 'means' ? [] : prices}
          matching={view === 'means' ? undefined : matching}
          edgeKind={(u, v) => (view === 'sales' ? undefined : u === v ? 'marked' : 'faint')}
        />
        <div
          class="om-shares"
          role="img"
          aria-label={`Revenue plus utility in each column: ${heights.map((height) => decimal(height, 2)).join(', ')}.`}
        >
          <div class="om-share-columns">
            {revenue.map((amount, v) => block('revenue', v, beneath[v], amount, offline(v)))}
            {utility.map((amount, u) => block('utility', columnOf(u), 0, amount, online(u)))}
            <span class="om-share-line" style={{ bottom: percent((view === 'sales' ? 1 : RATIO) / TALLEST) }}>
              <span>
                {view === 'sales' ? (
                  '1'
                ) : (
                  <>
                    1 − 1/<var>e</var>
                  </>
                )}
              </span>
            </span>
          </div>
          <p class="om-figure-note columns">
            {heights.map((height) => (
              <b>{decimal(height, 2)}</b>
            ))}
          </p>
        </div>
      </Stage>
      <Narration lines={[3, 2]}>
        {view === 'means' ? 'On average, the' : 'The'} {inked('revenue', 'revenues')} come to{' '}
        {decimal(total(revenue), 2)} and the {inked('utility', 'utilities')} to {decimal(total(utility), 2)}.
        Together they make{' '}
        {view === 'means' ? (
          <>
            <b>{decimal(total(heights), 2)}</b>, Ranking’s expected size.
          </>
        ) : (
          <>
            <b>{decimal(total(heights), 2)}</b>, for {counted(matchingSize(matching), 'sale')}.
          </>
        )}
      </Narration>
      <PriceSliders
        {...{ hundredths, prices }}
        onChange={(hundredths) => update({ hundredths, view: view === 'means' ? 'diagonal' : view })}
      />
      {means ? (
        <Choice
          label="How the shares are grouped"
          options={
            [
              ['sales', 'By sale'],
              ['diagonal', 'By diagonal'],
              ['means', 'On average'],
            ] as const
          }
          value={view}
          onChoose={(view) => update({ view })}
        />
      ) : (
        <div class="om-controls print:hidden">
          <Button onClick={() => update({ hundredths: redrawn(hundredths) })}>Draw new prices</Button>
        </div>
      )}
      {tools}
    </>
  );
}
