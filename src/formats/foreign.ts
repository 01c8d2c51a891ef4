import { cite, linesOf, take } from './lines.ts';
import { refuse } from './messages.ts';

const REMEDY = 'Give an edge list, a matrix, or a row of neighbours for each arrival.';
const MARKS: readonly (readonly [name: string, mark: RegExp])[] = [
  ['a Pajek file', /^\*(?:vertices|network|arcs|edges)\b/i],
  ['a DIMACS file', /^p\s+[a-z]+\s+\d+\s+\d+$/],
  ['GraphML, GEXF or other XML or HTML', /^<(?:\?xml|!doctype|html|graphml|gexf|table)\b/i],
  ['a GML file', /^graph\s*\[|^(?:node|edge)\s*\[(?:$|\s+(?:id|source)\s+\d)/],
  ['a Graphviz file', /^(?:strict\s+)?(?:di)?graph(?:\s+(?:"[^"]*"|[^\s,;{]+))?\s*\{/i],
  ['a UCINET DL file', /^dl[\s,]+n[rc]?\s*=/i],
  ['the printout of a SciPy matrix', /^\(\d+, \d+\)\t[\d.]+$/],
  ['a PrefLib file of counted rankings', /^# (?:NUMBER (?:VOTERS|ALTERNATIVES|UNIQUE ORDERS)|DATA TYPE): /],
  ['a LEDA file', /^LEDA\.GRAPH/],
  ['a Git LFS pointer in place of the data', /^version https:\/\/git-lfs/],
];

/** Several formats would pass for a table of names, and give a wrong graph. */
export function refuseForeignFormat(text: string): void {
  const top = take(linesOf(text), 200, (line) => line.text.trim() !== '');
  const lines = top.map(({ line, text }) => ({ line, text: text.slice(0, 200).trim() }));
  // An opening bracket may stand on a line of its own.
  const withBracket = (at: number): string => lines[at].text + (/^[[{]/.exec(lines[at + 1]?.text)?.[0] ?? '');
  for (const [name, mark] of MARKS) {
    const marked = lines.find(({ text }, at) => mark.test(text) || mark.test(withBracket(at)));
    if (marked) refuse(`${cite(marked)} marks this as ${name}, which is not read. ${REMEDY}`);
  }
}
