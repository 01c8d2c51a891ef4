// Sets the weights. Every reading of every file is tried once, and then only points are added up.
import { readFileSync, writeFileSync } from 'node:fs';
import { tryOut } from '../../../src/formats/judge.ts';
import { pointsOf } from '../../../src/formats/proposal.ts';
import { propose, readGraph } from '../../../src/formats/read-graph.ts';
import { POINTS, WEIGHTS } from '../../../src/formats/weights.ts';
import { seededRandom } from '../../../src/numbers/random.ts';
import { fallsShort, OUTCOMES } from './outcomes.ts';

const TABLE = new URL('../../../src/formats/weights.ts', import.meta.url);
/** What it costs to fall short, beside the cost of the outcome. */
const SHORTFALL = { labelled: 60, wasRight: 12, other: 1 };
const HEAVIEST = 40;
/** What a change must gain for each point that it moves a weight, so that one odd file does not bend the table. */
const PRICE_OF_A_POINT = 4;
/** A reading that is this far behind is not expected to catch up. */
const OUT_OF_REACH = 20;
const STEPS = [-5, -3, -2, -1, -1, 1, 1, 2, 3, 5];

export const readingsOf = (text) =>
  propose({ text, options: {} })
    .flatMap((proposal) => tryOut(proposal, {}))
    .sort((a, b) => pointsOf(a) - pointsOf(b));

function givesRight({ text, isRight }, options) {
  try {
    return isRight(readGraph(text, options).graph);
  } catch {
    return false;
  }
}

/** The readings of a file, with all that the outcome depends on. None if it is refused before any weighing. */
function prepare(file) {
  let all = [];
  try {
    all = readingsOf(file.text);
  } catch (error) {
    if (error.name !== 'InputError') throw error;
  }
  const near = all.filter((reading) => pointsOf(reading) < pointsOf(all[0]) + OUT_OF_REACH);
  const graphs = near.map(({ graph }) => JSON.stringify(graph));

  return near.map(({ format, options, variants = [], doubts, graph, notes, complaint }, i) => ({
    format,
    doubts,
    points: pointsOf(near[i]),
    /** The same number for the same graph, and 0 for none. */
    graph: graph ? 1 + graphs.indexOf(graphs[i]) : 0,
    isRight: Boolean(graph && file.isRight(graph)),
    hasRightVariant: variants.some((variant) => givesRight(file, { format, ...options, ...variant })),
    hasNotes: notes?.length > 0 || variants.length > 0,
    namesCause: Boolean(file.cause?.test(complaint ?? doubts.map(({ reason }) => reason).join())),
  }));
}

/** As the judge would decide, without trying its remedies. */
function likelyOutcome({ readings, cause }) {
  let [first, best] = [readings[0], undefined];
  for (const reading of readings) {
    if (reading.points < first.points) first = reading;
    if (reading.graph && !(best?.points <= reading.points)) best = reading;
  }
  const bar = Math.min(first.points + POINTS.tie, POINTS.implausible);
  const isPlausible = best?.points < bar;
  if (cause && !isPlausible) return first.namesCause ? 'refused' : 'misasked';
  if (first.points >= POINTS.absurd) return 'refused';
  const isSettled =
    isPlausible && readings.every((one) => !one.graph || one.points >= bar || one.graph === best.graph);
  if (isSettled && best.isRight) return 'right';

  const isClose = (one) => one?.points < first.points + POINTS.offer;
  const isOffered = readings.some(
    (one) => isClose(one) && (one.isRight || (one.hasRightVariant && (one === best || !one.graph))),
  );
  if (isSettled) return isOffered ? 'offered' : best.hasNotes ? 'noted' : 'silent';
  if (!isPlausible) return isOffered ? 'asked' : isClose(best) ? 'misasked' : 'refused';
  const leadsFormat = ({ format, points }) =>
    readings.every((one) => one.format !== format || one.points >= points);
  const isAsked = (one) => one.points < bar || (one.points < POINTS.implausible && leadsFormat(one));
  return readings.some((one) => (one.isRight || one.hasRightVariant) && isAsked(one)) ? 'asked' : 'misasked';
}

function costOf(file) {
  const outcome = likelyOutcome(file);
  if (file.allowed) return fallsShort(file, outcome) ? SHORTFALL.labelled + OUTCOMES[outcome].cost : 0;
  const shortfall = file.before === 'right' ? SHORTFALL.wasRight : SHORTFALL.other;
  return OUTCOMES[outcome].cost + (fallsShort(file, outcome) ? shortfall : 0);
}

/** The files, and for each sign the readings on which it shows. */
export function weighed(corpus) {
  const files = corpus
    .map(({ allowed, before, cause }, i) => ({
      allowed,
      before,
      cause,
      readings: prepare(corpus[i]),
      cost: 0,
    }))
    .filter(({ readings }) => readings.length > 0);
  const signs = new Map(Object.keys(WEIGHTS).map((sign) => [sign, { files: new Set(), uses: [] }]));
  for (const file of files) {
    file.cost = costOf(file);
    for (const reading of file.readings)
      for (const { sign, growth } of reading.doubts) {
        signs.get(sign).files.add(file);
        signs.get(sign).uses.push({ reading, growth });
      }
  }
  return { files, signs };
}

/** Returns the change that undoes this one. */
function reweigh({ signs }, [sign, [few, many]]) {
  const old = WEIGHTS[sign].splice(0, 2, few, many);
  // Rounded, so that undoing a change leaves no trace.
  for (const { reading, growth } of signs.get(sign).uses) {
    const points = reading.points + (1 - growth) * (few - old[0]) + growth * (many - old[1]);
    reading.points = Math.round(points * 1e9) / 1e9;
  }
  return [sign, old];
}

/** Gives the signs new weights, and keeps them if the rise in cost is `accepted`. Returns that rise. */
function attempt(corpus, changes, accepted) {
  const undoing = changes.map((change) => reweigh(corpus, change));
  const files = corpus.files.filter((file) =>
    changes.some(([sign]) => corpus.signs.get(sign).files.has(file)),
  );
  const costs = files.map(costOf);
  const rise = files.reduce((sum, file, i) => sum + costs[i] - file.cost, 0);
  if (accepted(rise)) files.forEach((file, i) => (file.cost = costs[i]));
  else for (const change of undoing) reweigh(corpus, change);
  return rise;
}

/** For each sign, the files on which it shows and what it would cost to do without it. */
export const worthOfSigns = (corpus) =>
  [...corpus.signs].map(([sign, { files }]) => ({
    sign,
    files: files.size,
    worth: attempt(corpus, [[sign, [0, 0]]], () => false),
  }));

/** A seeded descent from the table as it stands, one sign or two at a time.  */
export function fit(corpus, steps) {
  const random = seededRandom(1);
  const pick = (items) => items[random.below(items.length)];
  function nudged(sign) {
    const [step, still] = [pick(STEPS), pick([0, 1, null, null])];
    const moved = (i) => Math.min(HEAVIEST, Math.max(0, WEIGHTS[sign][i] + (i === still ? 0 : step)));
    return [sign, [0, 1].map(moved)];
  }
  for (let step = 0; step < steps; step++) {
    // The signs that could mend a file are those of its own readings. Every other step goes to the worst files.
    const worst = corpus.files.filter(({ cost }) => cost >= SHORTFALL.wasRight);
    const file = pick(step % 2 && worst.length > 0 ? worst : corpus.files.filter(({ cost }) => cost > 0));
    const signs = file.readings.flatMap(({ doubts }) => doubts.map(({ sign }) => sign));
    const chosen = new Set([pick(signs), pick(signs)].slice(random.below(2)).filter(Boolean));
    const changes = [...chosen].map(nudged);
    const moves = changes.flatMap(([sign, weights]) =>
      weights.map((one, i) => Math.abs(one - WEIGHTS[sign][i])),
    );
    attempt(corpus, changes, (rise) => -rise > PRICE_OF_A_POINT * moves.reduce((sum, move) => sum + move, 0));
  }
  const row = /^( {2}(\w+): \[\s*)\d+(,\s*)\d+/gm;
  const table = readFileSync(TABLE, 'utf8');
  writeFileSync(
    TABLE,
    table.replace(row, (_, start, sign, comma) => start + WEIGHTS[sign].slice(0, 2).join(comma)),
  );
}
