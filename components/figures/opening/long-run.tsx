import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { Chart, type Series } from '../../drawing/chart.tsx';
import { clamp } from '../../drawing/layout.ts';
import { useGliding } from '../../drawing/use-gliding.ts';
import { fromOne } from '../parts/against-n.tsx';
import { decimal } from '../parts/words.tsx';
import { longRunScores, type Odds, runningAverages, type Story } from './story.ts';

const REACH = 0.6;
const STANDARD_ERRORS = 3;

/** The two averages, drawn game by game as they settle at the mean, within the band that luck allows. */
export function LongRun({ story, odds }: { story: Story; odds: Odds }): JSX.Element {
  const { mean: expected, deviation } = odds;
  const scores = useMemo(() => longRunScores(story), [story]);
  const games = scores.visitor.length;
  const [target, setTarget] = useState(1);
  useEffect(() => setTarget(games), [games]);
  const shown = Math.round(useGliding([target], 3000)[0]);
  const domain = [expected - REACH, expected + REACH] as const;
  const luck = scores.visitor.map((_, index) => {
    const reach = Math.min(REACH, (STANDARD_ERRORS * deviation) / Math.sqrt(index + 1));
    return [index + 1, expected - reach, expected + reach] as const;
  });

  function series(name: string, sizes: number[], tone: Series['tone']): Series {
    const averages = runningAverages(sizes.slice(0, shown));
    return {
      name: (
        <>
          {name} <b>{decimal(averages.at(-1)!, 2)}</b>
        </>
      ),
      tone,
      // The first few averages can lie far out, and would flatten all the rest.
      points: fromOne(averages.map((average) => clamp(average, ...domain))),
    };
  }

  return (
    <Chart
      label={`Over ${games} games, your average and Ranking’s both settle near ${decimal(expected)}.`}
      height={104}
      x={{ domain: [0, games], label: 'games played' }}
      y={{ label: 'Average', domain, ticks: [3.5, 4, 4.5] }}
      series={[series('You', scores.visitor, 2), series('Ranking', scores.ranking, 1)]}
      bands={[{ name: 'Luck', points: luck }]}
      rules={[{ y: expected, label: `the limit, ${decimal(expected)}`, below: true }]}
    />
  );
}
