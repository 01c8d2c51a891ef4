import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { position } from '../../../src/analysis/game-value/position.ts';
import { monotoneRanking } from '../../../src/analysis/expectation/ranking/monotone-chain.ts';
import { matchingSize } from '../../../src/graph/graph.ts';
import { maximumMatching } from '../../../src/graph/maximum-matching.ts';
import { range } from '../../../src/numbers/counting.ts';
import { Button } from '../../controls/button.tsx';
import { GraphDrawing } from '../../drawing/graph-drawing.tsx';
import { Choice, freshSeed } from '../parts/inputs.tsx';
import { TakeHandles } from '../parts/take-handles.tsx';
import { Stage } from '../parts/stage.tsx';
import { type FigureProps, useFigure } from '../parts/use-figure.tsx';
import { decimal, listed, Narration, offline, online, subscripted } from '../parts/words.tsx';

export function Game(props: FigureProps<'game'>): JSX.Element {
  const [game, update, tools] = useFigure('game', props);
  const [revealedIn, setRevealedIn] = useState<typeof game | null>(null);
  const { opponent, n, moves } = game;
  const { graph, choices } = position(game);
  const over = choices.length === 0;
  const revealed = revealedIn === game;
  const size = matchingSize(moves);
  const played = game.played + (over ? 1 : 0);
  const matched = game.matched + (over ? size : 0);
  const play = (v: number | null): void => update({ moves: [...moves, v] });
  const restart = (change: Partial<typeof game>): void => update({ seed: freshSeed(), moves: [], ...change });
  return (
    <>
      <Choice
        label="Opponent"
        options={
          [
            ['adversary', 'The adversary'],
            ['dn', <span>A draw from {subscripted('D', n)}</span>],
          ] as const
        }
        value={opponent}
        onChoose={(chosen) => chosen === opponent || restart({ opponent: chosen, played: 0, matched: 0 })}
      />
      <Stage>
        <GraphDrawing
          graph={graph}
          label={`The game, with ${size} of ${n} vertices matched.`}
          matching={revealed ? maximumMatching(graph) : moves}
          arrived={over ? n : moves.length + 1}
          active={over ? undefined : moves.length}
          edgeKind={(u, v) => (!over && u < moves.length && moves[u] !== v ? 'faint' : undefined)}
        >
          <TakeHandles names={range(1, n).map((j) => `v${j}`)} choices={choices} onTake={play} />
        </GraphDrawing>
      </Stage>
      <Narration lines={[4, 2]}>
        {over ? (
          <>
            You matched{' '}
            <b>
              {size} of {n}
            </b>
            . {revealed ? 'Here is a matching of' : 'With hindsight you could have had'} all {n}.
          </>
        ) : (
          <>
            {online(moves.length)} arrives. It can take{' '}
            {choices.length === n ? 'any vertex' : listed(choices.map(offline), 'or')}.
          </>
        )}
        <br />
        {played > 0 && (
          <>
            Your average over {played} {played === 1 ? 'game' : 'games'}: <b>{decimal(matched / played)}</b>
            .{' '}
          </>
        )}
        {opponent === 'dn' ? (
          <>
            Any greedy player expects <b>{decimal(monotoneRanking(n).toNumber())}</b>.
          </>
        ) : (
          <>
            No player gets more than <b>{Math.ceil(n / 2)}</b>.
          </>
        )}
      </Narration>
      <div class="om-controls print:hidden">
        <Button onClick={() => (over ? setRevealedIn(revealed ? null : game) : play(null))}>
          {over ? (revealed ? 'Show my matching' : 'Show a perfect matching') : 'Leave it unmatched'}
        </Button>
        <Button onClick={() => restart({ played, matched })}>New game</Button>
      </div>
      {tools}
    </>
  );
}
