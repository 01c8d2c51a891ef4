import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../controls/button.tsx';
import { type Action, SCENES } from '../opening/scenes.tsx';
import { ACTS, type Odds, type Story } from '../opening/story.ts';
import { Stage } from '../parts/stage.tsx';
import { type FigureProps, useFigure } from '../parts/use-figure.tsx';
import { Narration } from '../parts/words.tsx';
import '../opening/opening.css';

const button = ([words, act]: Action, primary: boolean): JSX.Element => (
  <Button look={primary && act ? 'primary' : undefined} off={!act} onClick={() => act && act()}>
    {words}
  </Button>
);

export function Opening({ odds, ...props }: FigureProps<'opening'> & { odds: Odds }): JSX.Element {
  const [story, update, tools] = useFigure('opening', props);
  const [revealedIn, setRevealedIn] = useState<Story | null>(null);
  const hindsight = revealedIn === story;
  const toggleHindsight = (): void => setRevealedIn(hindsight ? null : story);
  const scene = SCENES[story.act]({ story, update, hindsight, toggleHindsight, odds });
  return (
    <>
      <p class="om-act om-eyebrow">
        <span>{scene.title}</span>
        <span>{`${ACTS.indexOf(story.act) + 1} of ${ACTS.length}`}</span>
      </p>
      <Stage layout="om-scene">{scene.picture}</Stage>
      <Narration lines={[4, 2]}>{scene.words}</Narration>
      <div class="om-controls om-actions">
        {button(scene.aside, false)}
        {button(scene.onward, true)}
      </div>
      {tools}
    </>
  );
}
