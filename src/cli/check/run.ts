import { type CheckReport, toReport } from '../../checks/report.ts';
import type { CheckResult } from '../../checks/result.ts';
import { loadSolver } from '../../matching/load-solver.ts';
import { patienceFor } from '../../matching/reach.ts';
import { readingOf, readingText } from '../../matching/reading.ts';
import { runCheck, type RunOptions } from '../../matching/run-check.ts';
import { keepsQuestion } from '../../matching/run-with-tables.ts';
import { whyUnfit } from '../../matching/unfit.ts';
import { describeResult } from './describe.ts';
import type { CheckFlags } from './flags.ts';
import { select, type Selected } from './select.ts';

const status = (text: string): boolean => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`);

async function run({ source, compiled, isEdited }: Selected, options: RunOptions): Promise<CheckResult> {
  const solver = compiled.needsSolver ? await loadSolver() : undefined;
  const onProgress: RunOptions['onProgress'] = ({ n }) =>
    status(n === null ? source.id : `${source.id}: n = ${n}`);
  try {
    const finite = runCheck(compiled, { ...options, solver, onProgress });
    if (isEdited) {
      if (!keepsQuestion(compiled, options)) return finite;
      const { decideCheck } = await import('../../matching/decide-check.ts');
      return decideCheck(compiled, finite, { seconds: options.seconds });
    }
    if (options.algorithm || options.upTo !== undefined) return finite;
    return (await import('../../catalogue/establish.ts')).establish(source, compiled, finite);
  } finally {
    status('');
  }
}

/**
 * One of all the checks, or why the flags leave it out. `upTo` only narrows it, since a range can be part of
 * the claim, as when two algorithms tie up to n = 3.
 */
async function runIfItApplies(check: Selected, options: RunOptions): Promise<CheckResult | string> {
  const { range } = check.compiled;
  const upTo = range && options.upTo !== undefined && options.upTo < range.to ? options.upTo : undefined;
  if (range && upTo !== undefined && upTo < range.from) return `it starts at n = ${range.from}`;
  const result = await run(check, { ...options, upTo });
  const unfit = whyUnfit(result);
  if (unfit) return unfit;
  if (upTo === undefined) return result;
  if (result.instances === 0) return `it has no instance up to n = ${upTo}`;
  const tooSmall = check.source.expected === 'fails' && result.verdict === 'holds';
  return tooSmall ? `it has no counterexample up to n = ${upTo}` : result;
}

export async function check(ids: readonly string[], flags: CheckFlags): Promise<void> {
  const { upTo, json } = flags;
  const selected = await select(ids, flags);
  const algorithm =
    flags.algorithm === undefined
      ? undefined
      : await (await import('../algorithm.ts')).loadAlgorithm(flags.algorithm);
  const idWidth = Math.max(...selected.map(({ source }) => source.id.length));
  const say = (text: string): void => void (json || console.log(text));
  const reports: CheckReport[] = [];
  const reading =
    flags.tex === undefined
      ? undefined
      : readingOf(selected[0].compiled, { upTo, ownAlgorithm: algorithm !== undefined });
  if (reading) say(`${readingText(reading)}\n`);
  const leftOut: { id: string; reason: string }[] = [];
  for (const one of selected) {
    const { id } = one.source;
    const seconds = one.isEdited && upTo === undefined && !algorithm ? patienceFor(one.compiled) : undefined;
    const result = await (ids.length > 0 ? run : runIfItApplies)(one, { upTo, algorithm, seconds });
    if (typeof result === 'string') {
      leftOut.push({ id, reason: result });
      say(`– ${id.padEnd(idWidth)}  left out: ${result}`);
    } else {
      reports.push(toReport(one.source, result));
      say(describeResult(one.source, result, idWidth));
    }
  }
  const unexpected = reports.filter(({ verdict, expected }) => verdict !== expected).length;
  if (json)
    console.log(
      JSON.stringify({ checks: reports, reading, ...(leftOut.length > 0 && { leftOut }) }, null, 2),
    );
  if (selected.length > 1) {
    const rest = leftOut.length > 0 ? ` ${leftOut.length} left out.` : '';
    say(`\n${reports.length - unexpected} of ${reports.length} verdicts as expected.${rest}`);
  }
  if (ids.length === 0 && upTo !== undefined) say('No check went past its own range. Name one to widen it.');
  process.exitCode = unexpected > 0 ? 1 : 0;
}
