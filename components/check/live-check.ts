import type { CheckResult } from '../../src/checks/result.ts';
import { onLinkedState } from '../link/watch.ts';
import { type SiteCheck, withProof } from './site-check.ts';
import { extentWords, statusWords } from './wording.ts';
import { runInTurn } from './workers.ts';

/** The line under a formula. It and the element's attributes only ever speak of the site's own formula. */
export class LiveCheck {
  readonly element: HTMLElement;
  readonly check: SiteCheck;
  private running: Promise<CheckResult | null> | null = null;

  constructor(element: HTMLElement) {
    this.element = element;
    this.check = JSON.parse(element.dataset.check!);
    // An inline check has no panel of its own.
    if (!this.part('panel')) return;
    this.part('run')?.addEventListener('click', () => this.run());
    this.part('toggle')!.addEventListener('click', () => {
      if (this.part('panel')!.hidden) this.open().catch(() => undefined);
      else this.setOpen(false);
    });
    onLinkedState(element.id, async (state) => {
      await this.open({ state });
      element.scrollIntoView();
    });
  }

  /** Gives null if this browser could not run the check. */
  run(): Promise<CheckResult | null> {
    this.element.dataset.state = 'running';
    return (this.running ??= runInTurn({ compiled: this.check.compiled, rows: 0, casesOnly: true }).then(
      (outcome) => {
        this.running = null;
        if ('result' in outcome) {
          this.show(outcome.result);
          return outcome.result;
        }
        const origin = this.element.dataset.source === 'build' ? 'the site’s build' : 'an earlier run';
        this.element.dataset.state = 'broken';
        this.write(
          'message',
          `This browser could not run the check (${Object.values(outcome)[0]}). The verdict above is from ${origin}.`,
        );
        return null;
      },
    ));
  }

  private show(run: CheckResult): void {
    const result = withProof(run, this.check.proof);
    const { dataset } = this.element;
    dataset.verdict = result.verdict;
    dataset.status = this.part('verdict')!.dataset.mark = result.status;
    dataset.source = 'browser';
    dataset.state = 'done';
    const words = statusWords(result, this.check.expected);
    this.write('verdict', words);
    const mark = this.part('mark');
    if (mark) [mark.dataset.mark, mark.title] = [result.status, words];
    this.write('extent', extentWords(result));
    this.write(
      'message',
      result.verdict === this.check.expected
        ? ''
        : 'This browser and the site’s build disagree. Choose “Explore” to see where.',
    );
  }

  private async open(link?: { state: unknown }): Promise<void> {
    const panel = await import('./mount-panel.tsx').catch((error: unknown) => {
      this.write('message', 'The details did not load. Check your connection and reload the page.');
      throw error;
    });
    await panel.mountPanel(this.part('panel')!, this.check, (result) => this.show(result), link);
    this.setOpen(true);
  }

  private setOpen(open: boolean): void {
    this.part('panel')!.hidden = !open;
    this.part('toggle')!.ariaExpanded = String(open);
  }

  /** Replacing text with itself would still make the browser restyle the page. */
  private write(name: string, text: string): void {
    const part = this.part(name)!;
    if (part.textContent.trim() !== text) part.textContent = text;
  }

  private part(name: string): HTMLElement | null {
    return this.element.querySelector(`[data-part=${name}]`);
  }
}
