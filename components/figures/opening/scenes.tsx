import type { ComponentChildren, JSX } from 'preact';
import { ranking } from '../../../src/algorithms/ranking.ts';
import { counted } from '../../../src/basics/wording.ts';
import { maximumMatching } from '../../../src/graph/maximum-matching.ts';
import { freshSeed } from '../parts/inputs.tsx';
import { decimal, inked, listed } from '../parts/words.tsx';
import { LongRun } from './long-run.tsx';
import { ITEM_NAMES, Shop } from './shop.tsx';
import {
  BUYERS,
  LONG_RUN,
  type Odds,
  rematchPosition,
  rematchScores,
  runningAverages,
  shuffles,
  type Story,
  trapPosition,
} from './story.ts';

/** A button's words, and what it does if it can be used yet. */
export type Action = readonly [words: string, act: (() => void) | false];

interface Scene {
  title: string;
  picture: JSX.Element;
  words: ComponentChildren;
  aside: Action;
  onward: Action;
}

interface Stage {
  story: Story;
  update(change: Partial<Story>): void;
  hindsight: boolean;
  toggleHindsight(): void;
  odds: Odds;
}

const average = (sizes: readonly number[]): JSX.Element => (
  <b>{decimal(runningAverages(sizes).at(-1)!, 2)}</b>
);
const outOfAll = (served: number): JSX.Element => <b>{`${served}\u00a0of\u00a0${BUYERS}`}</b>;
const anyOf = (choices: readonly number[]): number => choices[freshSeed() % choices.length];

const offer = (sold: number, choices: readonly number[]): JSX.Element => (
  <>
    Buyer {sold + 1} would take{' '}
    {choices.length === BUYERS - sold
      ? `anything${sold > 0 ? ' that is left' : ''}`
      : listed(
          choices.map((item) => ITEM_NAMES[item]),
          'or',
        )}
    .
  </>
);

function trap({ story, update, hindsight, toggleHindsight }: Stage): Scene {
  const { graph, choices } = trapPosition(story);
  const over = choices.length === 0;
  const sell = (item: number): void => update({ trap: [...story.trap, item] });
  const matching = hindsight ? maximumMatching(graph) : story.trap;
  return {
    title: 'You choose',
    picture: <Shop {...{ graph, matching, choices }} onSell={sell} />,
    words: !over ? (
      <>
        {offer(story.trap.length, choices)} <b>Pick an item to sell.</b>
      </>
    ) : hindsight ? (
      <>
        Had you known who was coming, you could have served {outOfAll(BUYERS)}. You were playing against an
        adversary.
      </>
    ) : (
      <>
        You served {outOfAll(story.trap.length)}. An adversary was watching, and sent{' '}
        {inked('marked', 'buyers who want only what you had sold')}.
      </>
    ),
    aside: over
      ? [hindsight ? 'What I did' : 'With hindsight', toggleHindsight]
      : ['Pick for me', () => sell(anyOf(choices))],
    onward: ['Fight back', over && (() => update({ act: 'shuffle', seed: freshSeed() }))],
  };
}

function shuffle({ story, update }: Stage): Scene {
  const { graph } = trapPosition(story);
  const all = shuffles(story);
  const last = all.at(-1);
  const again = (): void => update({ shuffles: story.shuffles + 1 });
  const rematch = (): void => update({ act: 'rematch' });
  return {
    title: 'Shuffle',
    picture: (
      <Shop graph={graph} matching={last ? ranking(graph, last.order) : story.trap} shelf={last?.order} />
    ),
    words: last ? (
      <>
        Each buyer gets the leftmost item that suits: {outOfAll(last.served)}.{' '}
        {last.served > story.trap.length ? 'The trap was set for the wrong items.' : 'Bad luck, this time.'}{' '}
        This rule is called {inked('ranking', 'Ranking')}.
        {all.length > 1 && <> It averages {average(all.map(({ served }) => served))} so far.</>}
      </>
    ) : (
      <>
        Make the adversary list its buyers in advance. It can still foresee any habit of yours, but not a{' '}
        <b>secret shuffle</b> of the shelf. Try one on the same buyers.
      </>
    ),
    aside: last ? ['Shuffle again', again] : ['Skip', rematch],
    onward: last ? ['Rematch', rematch] : ['Shuffle', again],
  };
}

function rematch({ story, update }: Stage): Scene {
  const { graph, choices } = rematchPosition(story);
  const { games } = story;
  const moves = games.at(-1)!;
  const over = choices.length === 0;
  const scores = rematchScores(story);
  const sell = (item: number): void => update({ games: games.with(-1, [...moves, item]) });
  return {
    title: 'The rematch',
    picture: <Shop {...{ graph, choices }} matching={moves} onSell={sell} />,
    words: over ? (
      <>
        You served {outOfAll(moves.length)}, and {inked('ranking', 'Ranking')} served{' '}
        <b>{scores.ranking.at(-1)}</b> of the same buyers. After {counted(games.length, 'game')} you average{' '}
        {average(scores.visitor)} and Ranking {average(scores.ranking)}.
      </>
    ) : moves.length === 0 ? (
      <>
        The adversary shuffles too: after each buyer, one item goes out of fashion for good, and you cannot
        tell which. <b>Pick an item to sell.</b>
      </>
    ) : (
      offer(moves.length, choices)
    ),
    aside: over
      ? ['Play again', () => update({ games: [...games, []] })]
      : ['Pick for me', () => sell(anyOf(choices))],
    onward: [`Play ${LONG_RUN} more`, scores.visitor.length > 0 && (() => update({ act: 'long run' }))],
  };
}

function longRun({ story, update, odds }: Stage): Scene {
  const unfinished = rematchPosition(story).choices.length > 0;
  return {
    title: 'The long run',
    picture: <LongRun {...{ story, odds }} />,
    words: (
      <>
        A stand-in plays on, with your taste in items. Both averages head for <b>{decimal(odds.mean)}</b>, and
        nobody can expect more: any lead is luck. Where does that number come from?
      </>
    ),
    aside: [
      'Play by hand',
      () => update({ act: 'rematch', games: unfinished ? story.games : [...story.games, []] }),
    ],
    onward: ['See the formula', () => (location.hash = 'the-formula')],
  };
}

export const SCENES: Record<Story['act'], (stage: Stage) => Scene> = {
  trap,
  shuffle,
  rematch,
  'long run': longRun,
};
