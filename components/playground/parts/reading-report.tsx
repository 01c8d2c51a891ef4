import type { JSX } from 'preact';
import type { ReadOptions } from '../../../src/formats/reading.ts';
import { Button } from '../../controls/button.tsx';
import type { Subject } from '../state/workspace.ts';
import type { Importer } from '../work/use-import.ts';
import { ImportPreview, NonEdges } from './import-preview.tsx';
import { Overrides } from './overrides.tsx';
import { ReadingChoices, ReadingOffers } from './reading-choices.tsx';
import './reading-report.css';

/** How the graph on the page was read, or why the latest file was not. */
export function ReadingReport({
  importer,
  subject,
}: {
  importer: Importer;
  subject: Subject;
}): JSX.Element | null {
  const { attempt } = importer;
  if (!attempt && !subject.reading) return null;
  const reread = (options: ReadOptions): void =>
    void (attempt && importer.open(attempt.name, attempt.input, options));
  const choose = (options: ReadOptions): void => reread({ ...attempt?.options, ...options });
  const [refusal, understood] = [attempt?.refusal, attempt?.understood];
  const reading = !attempt?.busy && !refusal && subject.reading;
  return (
    <div class="pg-reading" data-refused={refusal && ''}>
      <div role="status">
        {attempt?.busy && <p>Reading {attempt.name}…</p>}
        {attempt && refusal && (
          <p>
            <strong>{attempt.name} was not read.</strong> {refusal.message}
          </p>
        )}
        {reading && <p>{reading.summary}</p>}
        {reading && reading.notes.length > 0 && (
          <ul>
            {reading.notes.map((note) => (
              <li>{note}</li>
            ))}
          </ul>
        )}
      </div>
      {attempt && understood && (
        <>
          <ImportPreview understood={understood} options={attempt.options} onChange={reread} />
          <NonEdges understood={understood} options={attempt.options} onChange={reread} />
        </>
      )}
      {reading && understood && understood.offers.length > 0 && (
        <ReadingOffers choices={understood.offers} onChoose={choose} />
      )}
      {refusal && refusal.choices.length > 0 && (
        <ReadingChoices choices={refusal.choices} onChoose={choose} />
      )}
      {(refusal || attempt?.busy) && (
        <div class="pg-row">
          <Button onClick={importer.dismiss}>{refusal ? 'Dismiss' : 'Cancel'}</Button>
        </div>
      )}
      {attempt && <Overrides options={attempt.options} onChange={reread} />}
    </div>
  );
}
