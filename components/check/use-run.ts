import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Progress } from '../../src/checks/result.ts';
import { type Outcome, type Request, Runner } from './runner.ts';

export interface Run {
  /** Null while the run lasts, and when there is no request. */
  readonly outcome: Outcome | null;
  readonly progress: Progress | null;
  cancel(): void;
}

/**
 * Runs `request` in a worker of the component's own, again whenever it is a new object. What is returned
 * always belongs to the current request, never to an earlier one.
 */
export function useRun(request: Request | null): Run {
  const runner = useMemo(() => new Runner(), []);
  const [state, setState] = useState<{ request: Request; outcome?: Outcome; progress?: Progress }>();
  useEffect(() => () => runner.dispose(), [runner]);
  useEffect(() => {
    if (!request) return undefined;
    let wanted = true;
    void runner
      .run(request, (progress) => setState({ request, progress }))
      .then((outcome) => wanted && setState({ request, outcome }));
    return () => {
      wanted = false;
      runner.cancel();
    };
  }, [runner, request]);
  const current = state?.request === request ? state : undefined;
  return {
    outcome: current?.outcome ?? null,
    progress: current?.progress ?? null,
    cancel: () => runner.cancel(),
  };
}
