import type { SizeOptions } from '../analysis/expectation/expected-size.ts';
import { grouped } from '../basics/wording.ts';

const MILLISECONDS_BETWEEN_REPORTS = 2000;

/** Lines for standard error, so seldom that a short run has none. */
export function progressReports(prefix = (): string => ''): Pick<SizeOptions, 'onProgress' | 'onEffort'> {
  let last = performance.now();
  function report(words: () => string): void {
    if (performance.now() - last < MILLISECONDS_BETWEEN_REPORTS) return;
    last = performance.now();
    console.error(prefix() + words());
  }
  return {
    onProgress: (done, trials) => report(() => `Sampling: ${grouped(done)} of ${grouped(trials)} trials`),
    onEffort: (share) =>
      report(() => `Seeking an exact value: ${Math.floor(100 * share)}% of the work allowed`),
  };
}
