import { counted, grouped } from '../../basics/wording.ts';
import { requireWithinLimit } from '../limits.ts';
import { isComment, linesOf, take } from '../lines.ts';
import { cutOff, refuse } from '../messages.ts';
import type { NamedEdges } from '../named-edges.ts';
import type { Declaration, Sizes } from './table.ts';

/** Knows KONECT's `% bip unweighted` with `% edges rows columns` below it, and SNAP's `# Nodes: 9 Edges: 14`. */
export function readDeclaration(text: string): Declaration {
  const comments = take(linesOf(text), 50).filter((line) => isComment(line.text));
  const banner = comments[0]?.text ?? '';
  const kind = /^%\s*(bip|sym|asym)\b/.exec(banner)?.[1] ?? (/matrixmarket/i.test(banner) ? 'market' : null);
  const sizeLine = kind ? /^%+\s*(\d+)\s+(\d+)(?:\s+(\d+))?\s*$/ : null;
  for (const { line, text } of comments) {
    const snap = /^#\s*Nodes:\s*\d+\s+Edges:\s*(\d+)/i.exec(text);
    const [edges, ...sides] = (sizeLine?.exec(text) ?? snap)?.slice(1).filter(Boolean).map(Number) ?? [];
    if (edges === undefined) continue;
    requireWithinLimit(`Line ${line} declares`, edges, 'edges');
    for (const side of sides) requireWithinLimit(`Line ${line} declares`, side, 'vertices a side');
    return { kind, size: { line, edges, sides } };
  }
  return { kind, size: null };
}

export function checkDeclaration(given: Declaration, rows: number, lastLine: number, notes: string[]): void {
  const { kind, size } = given;
  if (kind === 'sym') notes.push('The file calls its network undirected. No edge was mirrored.');
  if (kind === 'market')
    notes.push('The banner has no size line, so it was taken as a comment. No edge was mirrored.');
  if (!size || rows === size.edges) return;
  const declared = `line ${size.line} declares ${counted(size.edges, 'edge')}`;
  if (rows < size.edges) refuse(`${cutOff(declared, lastLine, rows)} Or delete line ${size.line}.`);
  notes.push(`Read all ${grouped(rows)} rows, though ${declared}.`);
}

/** Adds the vertices that a line declares and no edge reaches, if the vertices are numbered within its sizes. */
export function addDeclared(edges: NamedEdges, sizes: Sizes, line: number, notes: string[]): void {
  const sides = [edges.online, edges.offline];
  const missing = sizes[0] + sizes[1] - sides[0].list.length - sides[1].list.length;
  if (missing <= 0) return;
  const from = sides.some((side) => side.find('0') >= 0) ? 0 : 1;
  const fits = (i: number, start: number): boolean =>
    sides[i].list.every((name) => String(+name) === name && +name >= start && +name < start + sizes[i]);
  // The offline vertices may go on counting where the online ones stop.
  const starts = [from, fits(1, from) ? from : from + sizes[0]];
  const declared = `${counted(missing, 'vertex', 'vertices')} that line ${line} declares and no edge reaches`;
  if (!sides.every(({ list }, i) => list.length === sizes[i] || fits(i, starts[i])))
    return void notes.push(`Left out ${declared}, as the others are not numbered to fit.`);
  requireWithinLimit(`Line ${line} declares`, Math.max(sizes[0], sizes[1]), 'vertices a side');
  for (const [i, side] of sides.entries())
    for (let number = starts[i]; side.list.length < sizes[i]; number++) side.numberOf(String(number));
  notes.push(`Added ${declared}.`);
}
