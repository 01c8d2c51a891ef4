import { parseExpression } from '../formula/parse.ts';
import { type Expression, nodesOf } from '../formula/tree.ts';
import { perKey } from './memo.ts';
import type { ClosedForm } from './symbols/closed-form.ts';
import { symbolById } from './symbols/index.ts';
import { VOCABULARY } from './vocabulary.ts';

/** A symbol's declared formula as plain JSON, so that a worker can use it without KaTeX. */
export interface ParsedClosedForm extends Pick<ClosedForm, 'provedOn' | 'restsOn'> {
  readonly id: string;
  readonly notation: string;
  readonly formula: Expression;
  readonly within: readonly Expression[];
}

const parse = perKey((tex: string) => parseExpression(tex, VOCABULARY, ['n']));

/** The formulas that these symbols declare, and those of the symbols in them. */
export function closedFormsOf(ids: readonly string[]): ParsedClosedForm[] {
  const pending = new Set(ids);
  const forms: ParsedClosedForm[] = [];
  for (const id of pending) {
    const { notation, closedForm } = symbolById(id);
    if (!closedForm) continue;
    const { tex, within = [], provedOn, restsOn } = closedForm;
    forms.push({
      id,
      notation,
      formula: parse(tex),
      within: within.map((end) => parse(end)),
      provedOn,
      restsOn,
    });
    for (const node of nodesOf(parse(tex))) if (node.kind === 'symbol') pending.add(node.id);
  }
  return forms;
}
