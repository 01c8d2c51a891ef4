import { InputError } from '../basics/errors.ts';
import { edgeCount } from '../graph/graph.ts';
import { asChoice, excludes, inWords, optionsAgainst } from './choices.ts';
import { cite, contentLines } from './lines.ts';
import { AmbiguousFileError, complaintOf, refuse, sizeOf } from './messages.ts';
import { type Candidate, doubtOf, pointsOf, type Proposal, type Source, weightOf } from './proposal.ts';
import { type Choice, FORMATS, type ReadOptions } from './reading.ts';
import { inEitherDirection } from './sides.ts';
import { POINTS, ROWS } from './weights.ts';

export type Verdict = Candidate & { readonly offers: readonly Choice[] };

/** A proposal after its trial: a candidate if it worked, and with a complaint if it did not. */
type Tried = Candidate | (Proposal & { readonly complaint: string });

interface Hearing {
  /** The proposals that are close to the likeliest, as tried, in the order proposed. */
  readonly tried: readonly Tried[];
  readonly untried: readonly Proposal[];
  /** The likeliest candidate for each different graph, from the likeliest down. */
  readonly different: readonly Candidate[];
  readonly plausible: readonly Candidate[];
}

/** Up to this length a text is read again with each remedy's options, which may change more than they settle. */
const LONGEST_REREAD = 1_000_000;

const hasWorked = (tried: Tried): tried is Candidate => 'graph' in tried;
const ranked = <P extends Proposal>(all: readonly P[]): P[] =>
  all.toSorted((a, b) => pointsOf(a) - pointsOf(b));

const worstDoubt = ({ doubts }: Proposal): string =>
  doubts.toSorted((a, b) => weightOf(b) - weightOf(a))[0].reason;

const sameGraph = ({ graph: a }: Candidate, { graph: b }: Candidate): boolean =>
  a.offline === b.offline &&
  a.neighbours.length === b.neighbours.length &&
  a.neighbours.every((row, u) => String(row) === String(b.neighbours[u]));
const sameFormat = (a: Proposal, b: Proposal): boolean => a.format === b.format;

const firstOfEach = <T>(items: readonly T[], areAlike: (a: T, b: T) => boolean): T[] =>
  items.filter((one, i) => !items.slice(0, i).some((other) => areAlike(one, other)));

export function tryOut(proposal: Proposal, options: ReadOptions): Tried[] {
  try {
    const notes: string[] = [];
    const { graph, sided, areEndsNamed, doubts = [], ...parsed } = proposal.read(notes);
    const isTiny = Math.min(graph.neighbours.length, graph.offline) <= 2 && edgeCount(graph) > ROWS.many;
    const isOdd = isTiny && !sided && !areEndsNamed && proposal.format !== 'matrix';
    // A star is a graph too, if it is small and leaves no column over.
    const isGrave = isOdd && (edgeCount(graph) > ROWS.large || parsed.preview?.unused.length);
    if (isOdd && !isGrave) notes.push(doubtOf('tinySide', 'This reading').reason);
    const all = [...proposal.doubts, ...doubts, ...(isGrave ? [doubtOf('tinySide')] : [])];
    return inEitherDirection({ ...proposal, ...parsed, graph, sided, doubts: all, notes }, options);
  } catch (error) {
    return [{ ...proposal, complaint: complaintOf(error) }];
  }
}

function hear(all: readonly Proposal[], options: ReadOptions): Hearing {
  const proposals = all.filter((proposal) => !excludes(options, proposal));
  const told = Boolean(options.format ?? options.columns);
  const [first] = ranked(proposals);
  if (!first) refuse('Read as the options say, the file has no rows or no entries. Leave one out.');
  if (!told && pointsOf(first) >= POINTS.absurd)
    refuse(`The file seems to be no graph. ${worstDoubt(first)} If it is one, set the format.`);
  const untried = proposals.filter((proposal) => pointsOf(proposal) >= pointsOf(first) + POINTS.offer);
  const tried = proposals.filter((one) => !untried.includes(one)).flatMap((one) => tryOut(one, options));
  const different = firstOfEach(ranked(tried).filter(hasWorked), sameGraph);
  const bar = Math.min(pointsOf(ranked(tried)[0]) + POINTS.tie, told ? Infinity : POINTS.implausible);
  return { tried, untried, different, plausible: different.filter((one) => pointsOf(one) < bar) };
}

/** The plausible readings, and the likeliest of each other format unless it is implausible. */
function worthAsking({ tried, untried, different, plausible }: Hearing, options: ReadOptions): Candidate[] {
  const close = [...plausible, ...firstOfEach(different, sameFormat)];
  const farther = firstOfEach([...tried, ...ranked(untried)], sameFormat)
    .filter((other) => untried.includes(other) && pointsOf(other) < POINTS.implausible)
    .flatMap((other) => tryOut(other, options));
  const asked = [...tried.filter((one) => hasWorked(one) && close.includes(one)), ...farther];
  return firstOfEach(asked.filter(hasWorked), sameGraph);
}

/**
 * The one place that weighs how a file is read. One plausible reading is used, and several are a question.
 * None is a refusal, which speaks of the likeliest proposal and offers those that worked.
 */
export function judge({ text, options }: Source, propose: (source: Source) => Proposal[]): Verdict {
  const hearing = hear(propose({ text, options }), options);
  const { tried, untried, different, plausible } = hearing;
  const isLong = text.length > LONGEST_REREAD;

  /** The first of the remedies that leads to just one reading, and to the one that is wanted. */
  function firstToWork(remedies: ReadOptions[], isWanted: (found: Candidate) => boolean): Choice[] {
    for (const remedy of remedies) {
      const told = { ...options, ...remedy };
      try {
        const [found, rival] = hear(propose({ text, options: told }), told).plausible;
        if (found && !rival && isWanted(found)) return [asChoice(found, remedy, options)];
      } catch (error) {
        complaintOf(error);
      }
    }
    return [];
  }
  function remedyFor(candidate: Candidate): Choice[] {
    const others = tried.filter((other) => !(hasWorked(other) && sameGraph(candidate, other)));
    const least = optionsAgainst([...others, ...untried], candidate);
    if (isLong) return [asChoice(candidate, least, options)];
    const whole = { format: candidate.format, ...candidate.options };
    return firstToWork([least, whole], (found) => sameGraph(found, candidate));
  }
  function variantsOf({ format, options: own = {}, variants = [] }: Proposal): Choice[] {
    return (isLong ? [] : variants).flatMap((variant) => {
      const whole = { format, undirected: false, ...own, ...variant };
      const isWanted = (found: Candidate): boolean => found.format === format && !excludes(whole, found);
      const withOneMore = Object.entries(own).map(([key, value]) => ({ format, [key]: value, ...variant }));
      return firstToWork([variant, { format, ...variant }, ...withOneMore, whole], isWanted);
    });
  }
  /** A reading that failed may work with one of its variants. */
  const mended = (): Choice[] =>
    firstOfEach(ranked(tried.filter((one) => !hasWorked(one))), sameFormat).flatMap(variantsOf);
  function refusal(message: string, candidates: readonly Candidate[]): InputError {
    const choices = [...mended(), ...candidates.flatMap((one) => [...remedyFor(one), ...variantsOf(one)])];
    return choices.length > 0 ? new AmbiguousFileError(message, choices) : new InputError(message);
  }

  if (plausible.length === 0) {
    const [likeliest] = ranked(tried);
    const complaint = hasWorked(likeliest) ? worstDoubt(likeliest) : likeliest.complaint;
    throw refusal(`The file seems to be ${FORMATS[likeliest.format]}. ${complaint}`, different);
  }
  if (plausible.length > 1) {
    const start = cite(contentLines(text, 1)[0] ?? { line: 1, text });
    const question = `${start} starts a file that can be read in more than one way.`;
    throw refusal(question, worthAsking(hearing, options));
  }

  const [chosen, ...others] = different;
  const close = others.filter((other) => pointsOf(other) < pointsOf(chosen) + POINTS.offer);
  const offers = [...variantsOf(chosen), ...close.flatMap(remedyFor), ...mended()];
  const isForced = pointsOf(chosen) >= POINTS.implausible;
  const notes = [
    ...chosen.notes,
    ...(isForced ? [`It was read as the options say, in spite of this: ${worstDoubt(chosen)}`] : []),
    ...offers.map((offer) => `It could also be that ${offer.label}, which gives ${sizeOf(offer)}.`),
    ...((isLong && chosen.variants) || []).map((variant) => `It could also be that ${inWords(variant)}.`),
  ];
  return { ...chosen, notes, offers };
}
