import { type JSX, render } from 'preact';
import { useState } from 'preact/hooks';
import type { AlgorithmId } from '../../src/analysis/algorithm-table.ts';
import { withBase } from '../../src/site/address.ts';
import { Button } from '../controls/button.tsx';
import { useDebounced } from '../controls/use-debounced.ts';
import { Editor } from './code/editor.tsx';
import { EarlierCode } from './parts/earlier-code.tsx';
import { ScoreTable } from './parts/score-table.tsx';
import { Console, fieldsOf, Trouble, Warnings } from './parts/trouble.tsx';
import { NOT_SAVED, savedSources, saveSources } from './saved.ts';
import { FIRST_N } from './settings.ts';
import { fileOf } from './sources.ts';
import { useSources, withOnTop } from './use-sources.ts';
import { useWork } from './work/use-work.ts';
import './workbench.css';

function LiveListing({ id, takesFocus }: { id: AlgorithmId; takesFocus: boolean }): JSX.Element {
  const sources = useSources(id);
  const { source, earlier, replace } = sources;
  const [isHandedOver, setIsHandedOver] = useState(true);
  const isEdited = source !== fileOf(id);
  function openWorkbench(): void {
    if (saveSources(withOnTop(source, savedSources()))) location.assign(withBase('/your-algorithm/'));
    else setIsHandedOver(false);
  }

  const typed = useDebounced(source);
  const scores = useWork(
    'scores',
    typed === undefined || !sources.ready
      ? null
      : { source: typed, n: FIRST_N, arrivals: 'given', graph: null },
    ({ rows }) => Boolean(rows[0].yours),
  );
  const { fault, log } = fieldsOf(scores.failure);
  return (
    <div class="wb-listing">
      <Editor
        label={`The code of ${id}`}
        source={source}
        takesFocus={takesFocus}
        faultLine={fault?.line}
        readOnly={!sources.ready}
        onEdit={sources.edit}
      />
      <Trouble failure={scores.failure} />
      <Warnings warnings={scores.isStale ? [] : scores.found?.warnings} />
      {!(sources.isSaved && isHandedOver) && (
        <p class="wb-notice" role="alert">
          {NOT_SAVED}
        </p>
      )}
      <div class="wb-row print:hidden">
        <Button look="primary" onClick={openWorkbench}>
          Find its worst graph
        </Button>
        {isEdited && <Button onClick={() => replace(fileOf(id))}>Reset</Button>}
        {!isEdited && earlier.length > 0 && (
          <Button onClick={() => replace(earlier[0])}>Undo the reset</Button>
        )}
        <span class="wb-hint">
          {isEdited
            ? 'This is your edit. The page’s checks still run the site’s file.'
            : `Scored with ${FIRST_N} vertices a side, as you type.`}
        </span>
      </div>
      <EarlierCode sources={sources} />
      <Console
        log={log ?? (scores.isStale ? undefined : scores.found?.log)}
        of={log ? 'up to the fault' : 'from one run on MonotoneG'}
      />
      <div data-stale={scores.isStale}>{scores.found && <ScoreTable {...scores.found} />}</div>
    </div>
  );
}

/** Puts an editor in the place of a listing's still code. */
export function mountListing(place: HTMLElement, id: AlgorithmId, takesFocus: boolean): void {
  place.replaceChildren();
  render(<LiveListing id={id} takesFocus={takesFocus} />, place);
}
