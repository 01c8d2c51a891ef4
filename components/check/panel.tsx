import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { CheckResult } from '../../src/checks/result.ts';
import { isOverAlgorithms } from '../../src/matching/clauses.ts';
import { readingOf } from '../../src/matching/reading.ts';
import { withBase } from '../../src/site/address.ts';
import { CopyButton } from '../link/copy-button.tsx';
import { CopyLink } from '../link/copy-link.tsx';
import { AlgorithmChoice } from './algorithm-choice.tsx';
import { mentionsOTerm } from './compile-formula.ts';
import { DomainControls } from './domain-controls.tsx';
import {
  type Experiment,
  isSiteDomain,
  siteExperiment,
  toLinkState,
  toRequest,
  withTex,
} from './experiment.ts';
import { FormulaEditor } from './formula-editor.tsx';
import { FormalView } from './formal-view.tsx';
import { isSiteFormula, type SiteCheck, withProof } from './site-check.ts';
import { Offers } from './offers.tsx';
import { RunLine } from './run-line.tsx';
import { RunView } from './run-view.tsx';
import { SymbolList } from './symbol-list.tsx';
import { useCheckDraft } from './use-compiled.ts';
import { resultSoFar, type Run, useRun } from './use-run.ts';
import './panel.css';

export interface PanelProps {
  readonly check: SiteCheck;
  readonly linked: Experiment | null;
  /** Called only for the site's own formula on the site's own domain. */
  onSiteResult(result: CheckResult): void;
}

export function Panel({ check, linked, onSiteResult }: PanelProps): JSX.Element {
  const { id } = check;
  const site = useMemo(() => siteExperiment(check), [check]);
  const [formula, setFormula] = useState((linked ?? site).formula);
  const [domain, setDomain] = useState((linked ?? site).domain);
  const [chosen, setChosen] = useState<string | null>(null);
  const { compiled, problem } = useCheckDraft(check, formula);
  const overAlgorithms = (compiled ?? check.compiled).clauses.some(isOverAlgorithms);
  const algorithm = (overAlgorithms && chosen) || undefined;
  const edited = !isSiteFormula(check, formula);
  const { request, refusal } = useMemo(() => {
    const without = edited ? undefined : check.without;
    try {
      return { request: compiled && { ...toRequest(check, compiled, domain), algorithm, without } };
    } catch (error) {
      return { refusal: (error as Error).message };
    }
  }, [compiled, domain, algorithm]);
  const reading = useMemo(
    () =>
      compiled &&
      readingOf(compiled, {
        upTo: request?.sampleTo,
        ownGraph: domain.graph !== undefined,
        ownAlgorithm: algorithm !== undefined,
      }),
    [compiled, domain, algorithm],
  );
  const job = useRun(request ?? null);

  const fromLink = formula === linked?.formula;
  const untouched = !edited && isSiteDomain(check, domain) && algorithm === undefined;
  const owner = !edited ? 'The site’s formula' : fromLink ? 'The linked formula' : 'Your formula';
  const subject = algorithm === undefined ? owner : `With your algorithm, ${owner.toLowerCase()}`;
  const finished = untouched && job.result && check.formal && withProof(job.result, check.proof);
  const run: Run = { ...job, outcome: refusal ? { refusal } : finished ? { result: finished } : job.outcome };
  const result = resultSoFar(run);
  useEffect(() => {
    if (untouched && job.result) onSiteResult(job.result);
  }, [job.result]);

  function choose(tex: string): void {
    setFormula({ ...formula, tex });
    document.getElementById(`${id}-tex`)?.focus();
  }

  function restore(): void {
    setFormula(site.formula);
    document.getElementById(`${id}-tex`)?.focus();
  }

  return (
    <div class="om-panel">
      <div
        class="om-panel-formula"
        data-edited={edited ? (compiled?.relations.length && result?.verdict) || '' : undefined}
      >
        <FormulaEditor
          id={`${id}-tex`}
          label="Edit the formula, and it is checked again"
          tex={formula.tex}
          onInput={(tex) => setFormula(withTex(check, formula, tex))}
          problem={problem}
          reading={reading}
          folded={!edited}
          preview={edited && (!fromLink || compiled !== undefined)}
        >
          {compiled ? (
            <>
              <RunLine {...{ run, compiled, subject }} expected={untouched ? check.expected : undefined} />
              <Offers tex={formula.tex} result={result} onChoose={choose} />
            </>
          ) : (
            <p class="om-run om-result-note">
              {problem ? 'There is no verdict until the formula can be read.' : 'Reading the formula…'}
            </p>
          )}
        </FormulaEditor>
        {mentionsOTerm(formula.tex) && (
          <label class="om-panel-constant">
            Constant in O(·)
            <input
              class="om-input"
              value={formula.constant}
              placeholder="any"
              spellcheck={false}
              autocomplete="off"
              onInput={(event) => setFormula({ ...formula, constant: event.currentTarget.value })}
            />
          </label>
        )}
        {edited && (
          <p class="om-panel-owner">
            <strong>{owner}, not the site’s.</strong>
            <button type="button" class="om-button" onClick={restore}>
              Restore the original
            </button>
          </p>
        )}
      </div>
      <DomainControls
        id={id}
        compiled={compiled ?? check.compiled}
        domain={isSiteDomain(check, domain) ? { upTo: (compiled ?? check.compiled).range?.to } : domain}
        onRun={setDomain}
      />
      {overAlgorithms && <AlgorithmChoice algorithm={chosen} onChange={setChosen} />}
      <div class="om-panel-result">
        {!edited && check.formal && <FormalView formal={check.formal} />}
        {compiled && <RunView run={run} compiled={compiled} />}
      </div>
      <SymbolList ids={(compiled ?? check.compiled).symbols} used={result?.methods} />
      <div class="om-panel-actions">
        <CopyLink id={id} state={() => toLinkState(check, { formula, domain })} />
        <CopyButton label="Copy TeX" text={() => formula.tex} />
        <a href={`#${id}`}>#{id}</a>
        <a href={withBase('/manual/formula-syntax/')}>Formula syntax</a>
        <a href={withBase('/manual/how-checks-work/')}>What a check shows</a>
      </div>
    </div>
  );
}
