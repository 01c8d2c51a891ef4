import type { CheckText } from '../checks/source.ts';
import { FormulaError } from '../formula/error.ts';
import { CLAIMS_NOTHING } from '../formula/grammar/claims.ts';
import { everythingIn, parseFormula, unknownLetter } from '../formula/parse.ts';
import { assemble, freeLetters, readGiven, requireBound } from './assemble.ts';
import type { CompiledCheck } from './compiled.ts';
import { variablesOf } from './parse-domain.ts';
import { VOCABULARY } from './vocabulary.ts';

/**
 * Compiles an author's check, and guesses nothing: each letter is bound by the domain or is the site's symbol.
 * Throws FormulaError for a fault in the formula, and InputError for one in its hypotheses or constant.
 */
export function compilePublished(text: CheckText): CompiledCheck {
  const given = readGiven(text);
  const variables = variablesOf(given.domain);
  const statement = parseFormula(text.tex, VOCABULARY, variables);
  const [unknown] = freeLetters(everythingIn(statement), variables);
  if (unknown) throw unknownLetter(unknown, variables);
  const { links, sideSpans } = statement.formula;
  if (links.length === 0) throw new FormulaError(CLAIMS_NOTHING, sideSpans[0]);
  requireBound(everythingIn(statement), given.domain);
  return assemble(statement, given);
}
