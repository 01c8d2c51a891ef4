import type { ExactQuestion } from '../analysis/expectation/exact-size.ts';
import { sampledSize } from '../analysis/expectation/expected-size.ts';
import type { Scorer } from '../analysis/expectation/question.ts';
import { RANKING_SCORER } from '../analysis/expectation/ranking/fast-paths.ts';
import type { SampledSize } from '../analysis/expectation/size.ts';

/** Ranking's symbol brings only the exact method, which is all that the site's own checks load. */
export function sample(question: ExactQuestion, trials: number): SampledSize {
  const scorer =
    question.scorer.exact === RANKING_SCORER.exact ? RANKING_SCORER : (question.scorer as Scorer);
  return sampledSize({ ...question, scorer }, trials);
}
