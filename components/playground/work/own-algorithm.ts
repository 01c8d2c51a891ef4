import type { Contender } from '../../../src/analysis/expectation/contender.ts';
import { loaded } from '../../jobs/failure.ts';

/** The reader's code in the sandbox, in a form that further workers can load as well. */
export async function ownAlgorithm(source: string, onActivity?: () => void): Promise<Contender> {
  const { sandboxed } = await loaded(import('../../../src/sandbox/contender.ts'));
  return { ...(await sandboxed(source, { onActivity })), recipe: { own: source } };
}
