import { compileFreeFormula } from '../../src/matching/compile.ts';
import { decideCheck } from '../../src/matching/decide-check.ts';
import { runCheck } from '../../src/matching/run-check.ts';
import { FALSE_CLAIMS, TRUE_CLAIMS } from '../every-n/claims.ts';
import { cpuSeconds, duration, median, rounded, type Row } from './measure.ts';

/** Each claim is timed once, as a reader would meet it. */
export function everyN(): Row[] {
  const times = [...TRUE_CLAIMS, ...FALSE_CLAIMS.map(([claim]) => claim)].map((claim) => {
    const compiled = compileFreeFormula(claim, 'all graphs', null);
    let finite;
    const tried = cpuSeconds(() => (finite = runCheck(compiled)));
    return { tried, decided: cpuSeconds(() => decideCheck(compiled, finite)) };
  });
  const decided = times.map(({ decided }) => decided);
  const ratio = median(decided) / median(times.map(({ tried }) => tried));
  return [
    [
      'Deciding a claim for every n',
      `median ${duration(median(decided))}, slowest ${duration(Math.max(...decided))}; ${rounded(ratio)} times the trial of its first values`,
    ],
  ];
}
