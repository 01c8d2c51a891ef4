import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ArrivalsSwitch } from '../controls/arrivals-switch.tsx';
import { Button } from '../controls/button.tsx';
import { download } from '../controls/download.ts';
import { useDebounced } from '../controls/use-debounced.ts';
import { Choice, Slider } from '../figures/parts/inputs.tsx';
import { loaded } from '../jobs/failure.ts';
import { CopyLink } from '../link/copy-link.tsx';
import { onLinkedState } from '../link/watch.ts';
import { Editor } from './code/editor.tsx';
import { EarlierCode } from './parts/earlier-code.tsx';
import { GuaranteeChart } from './parts/guarantee-chart.tsx';
import { ScoreTable } from './parts/score-table.tsx';
import { applies, type Theorem, Theorems } from './parts/theorems.tsx';
import { Console, fieldsOf, Trouble, Warnings } from './parts/trouble.tsx';
import { WorstView } from './parts/worst-view.tsx';
import { NOT_SAVED } from './saved.ts';
import {
  areSettings,
  FIRST_SETTINGS,
  LARGEST_N,
  LINK_VERSION,
  type LinkedWork,
  WORKBENCH_ID,
} from './settings.ts';
import { type FileId, idOfCode, starterOf } from './sources.ts';
import { usePlaygroundGraph } from './use-playground-graph.ts';
import { useSaved } from './use-saved.ts';
import { useSources } from './use-sources.ts';
import { useWork } from './work/use-work.ts';
import './workbench.css';

interface Props {
  readonly starters: readonly (readonly [id: FileId, name: string])[];
  readonly theorems: readonly Theorem[];
}

const TYPING_PAUSE_MS = 250;
const WORST_SIZES = Array.from({ length: LARGEST_N - 1 }, (_, place) => [place + 2, place + 2] as const);

export function Workbench({ starters, theorems }: Props): JSX.Element {
  const sources = useSources();
  const [settings, changeSettings] = useSaved('online-matching:workbench', FIRST_SETTINGS, areSettings);
  const { arrivals, n, worstN } = settings;

  /** The work in a link, whose code is shown and not run. */
  const [offered, setOffered] = useState<LinkedWork | null>(null);
  useEffect(
    () =>
      onLinkedState(WORKBENCH_ID, async (state) =>
        setOffered((await loaded(import('./link-state.ts'))).fromLink(state)),
      ),
    [],
  );
  function settleOffer(source: string | null): void {
    if (source !== null) sources.replace(source);
    setOffered(null);
    // A reload would otherwise offer the link again, over whatever has been typed since.
    if (offered !== null) history.replaceState(null, '', location.pathname);
  }
  function accept({ source, arrivals, n, worstN = FIRST_SETTINGS.worstN }: LinkedWork): void {
    changeSettings({ arrivals, n, worstN });
    settleOffer(source);
  }

  const playground = usePlaygroundGraph();
  const typed = useDebounced(sources.source, TYPING_PAUSE_MS);
  const source = sources.ready && offered === null && playground !== undefined ? (typed ?? null) : null;
  const graph = playground ?? null;

  const scores = useWork('scores', source === null ? null : { source, n, arrivals, graph }, ({ rows }) =>
    Boolean(rows[0].yours),
  );
  // The longer work waits for the first scores, and does not start again when only n changes.
  const [scored, setScored] = useState<string | null>(null);
  useEffect(() => void (scores.isDone && setScored(source)), [scores.isDone, source]);
  const sound = source !== null && scored === source ? source : null;
  const worst = useWork(
    'worstCases',
    sound === null ? null : { source: sound, arrivals, upTo: LARGEST_N },
    (cases) => cases.length > 1,
  );
  const checks = theorems
    .filter((theorem) => applies(theorem, arrivals))
    .map(({ compiled, upTo }) => ({ compiled, upTo }));
  const verdicts = useWork('verdicts', sound === null ? null : { source: sound, checks }, () => true);

  const failure = scores.failure ?? worst.failure ?? verdicts.failure;
  const { fault, log } = fieldsOf(failure);
  const isHalted = failure !== null || offered !== null;
  const cases = worst.found ?? [];
  const shown = cases[Math.min(worstN, cases.length) - 1];
  const warnings = [scores.found, !worst.isStale && cases.at(-1)].flatMap(
    (found) => (found && found.warnings) || [],
  );
  const link = (): LinkedWork =>
    offered ?? {
      version: LINK_VERSION,
      source: sources.source,
      arrivals,
      n,
      ...(worstN !== FIRST_SETTINGS.worstN && { worstN }),
    };

  return (
    <div
      class="wb not-content"
      data-state={isHalted ? 'halted' : worst.isDone && verdicts.isDone && scores.isDone ? 'done' : 'running'}
    >
      <div class="wb-code-side">
        <Choice
          label="Start from"
          options={starters}
          value={offered === null ? idOfCode(sources.source) : undefined}
          onChoose={(id) => settleOffer(starterOf(id!))}
        />
        {offered !== null && (
          <div class="wb-notice" role="status">
            <p>
              This code came with the link, and has not been run. Read it first. Your own code is kept either
              way.
            </p>
            <div class="wb-row">
              <Button look="primary" onClick={() => accept(offered)}>
                Run this code
              </Button>
              <Button onClick={() => settleOffer(null)}>Back to mine</Button>
            </div>
          </div>
        )}
        <Editor
          label="Your algorithm"
          source={offered?.source ?? sources.source}
          readOnly={offered !== null || !sources.ready}
          faultLine={fault?.line}
          onEdit={sources.edit}
        />
        <Trouble failure={failure} />
        <Warnings warnings={isHalted || scores.isStale ? [] : warnings} />
        {!sources.isSaved && (
          <p class="wb-notice" role="alert">
            {NOT_SAVED}
          </p>
        )}
        {failure ? (
          <Console log={log} of="up to the fault" />
        ) : (
          !scores.isStale && <Console log={scores.found?.log} of="from one run on MonotoneG" />
        )}
        <div class="wb-row print:hidden">
          <CopyLink id={WORKBENCH_ID} state={link} />
          <Button onClick={() => download('algorithm.ts', link().source)}>Download</Button>
          <span class="wb-hint">
            <code>online-matching worst 4 --algorithm algorithm.ts</code>
          </span>
        </div>
        <EarlierCode sources={sources} />
      </div>

      <div class="wb-results" hidden={offered !== null}>
        <section>
          <header>
            <h2>Its scores</h2>
            <ArrivalsSwitch value={arrivals} onChange={(arrivals) => changeSettings({ arrivals })} />
          </header>
          <Slider
            label="Vertices a side"
            least={2}
            most={LARGEST_N}
            value={n}
            onSlide={(n) => changeSettings({ n })}
          >
            <var>n</var> = {n}
          </Slider>
          <div class="wb-scores-box" data-stale={scores.isStale || isHalted}>
            {scores.found ? (
              <ScoreTable {...scores.found} />
            ) : (
              <p class="wb-hint">{isHalted ? 'No scores yet.' : 'Running…'}</p>
            )}
          </div>
        </section>
        <section>
          <header>
            <h2>Its worst graph</h2>
            <Choice
              label="Vertices a side of the worst graph"
              options={WORST_SIZES}
              value={worstN}
              onChoose={(worstN) => changeSettings({ worstN })}
            />
          </header>
          <p class="wb-hint wb-status" role="status">
            {!isHalted &&
              (worst.isStale || cases.length < worstN) &&
              `Searching n = ${worst.isStale ? 2 : cases.length + 1}…`}
          </p>
          <div class="wb-worst-box" data-stale={worst.isStale || isHalted}>
            {shown && (
              <WorstView
                key={JSON.stringify([shown.graph, shown.runs])}
                worst={shown}
                arrivals={arrivals}
                isStale={worst.isStale || isHalted}
              />
            )}
          </div>
        </section>
        <section class="wb-wide">
          <h2>Its guarantee</h2>
          <div data-stale={worst.isStale || isHalted}>
            <GuaranteeChart cases={cases} arrivals={arrivals} />
          </div>
        </section>
        <section class="wb-wide">
          <h2>What the theorems say of it</h2>
          <Theorems
            theorems={theorems}
            arrivals={arrivals}
            results={verdicts.isStale || isHalted ? [] : (verdicts.found ?? [])}
            waiting={isHalted ? 'Waiting for code that runs.' : 'Checking…'}
          />
        </section>
      </div>
    </div>
  );
}
