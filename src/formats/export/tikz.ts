import type { Matching } from '../../graph/graph.ts';
import type { LabelledGraph } from '../reading.ts';
import { type FigureVertex, layOut } from './figure.ts';
import { texText } from '../../basics/tex-text.ts';

/** A LaTeX document that is just the drawing. The edges of `matching` are bold. */
export function toTikz(labelled: LabelledGraph, matching: Matching = []): string {
  const { online, offline, edges, span } = layOut(labelled, matching);
  function vertex(letter: 'u' | 'v', { index, row, label, matched }: FigureVertex): string[] {
    const [x, side] = letter === 'u' ? [0, 'left'] : [span, 'right'];
    const name = `${letter}${index + 1}`;
    const text = label === null ? `$${letter}_{${index + 1}}$` : texText(label);
    return [
      `  \\node[vertex${matched ? ', fill' : ''}] (${name}) at (${x}, ${row}) {};`,
      `  \\node[${side}=4pt] at (${name}) {${text}};`,
    ];
  }
  return [
    '\\documentclass{article}',
    '\\usepackage{tikz}',
    '\\newsavebox{\\drawing}',
    '\\begin{lrbox}{\\drawing}',
    '% Online vertices arrive down the left. The picture can be copied into any document that loads tikz.',
    '\\begin{tikzpicture}[x=7mm, y=-7mm,',
    '    vertex/.style={circle, draw, inner sep=0pt, minimum size=6pt},',
    '    plain/.style={black!45}, matched/.style={line width=1.6pt}]',
    ...online.flatMap((u) => vertex('u', u)),
    ...offline.flatMap((v) => vertex('v', v)),
    ...edges.map(
      ({ u, v, matched }) => `  \\draw[${matched ? 'matched' : 'plain'}] (u${u + 1}) -- (v${v + 1});`,
    ),
    '\\end{tikzpicture}',
    '\\end{lrbox}',
    // The class standalone would crop the page too, but small installations of TeX lack it.
    '\\usepackage[margin=6pt,',
    '  paperwidth=\\dimexpr\\wd\\drawing+12pt\\relax, paperheight=\\dimexpr\\ht\\drawing+12pt\\relax]{geometry}',
    '\\pagestyle{empty}',
    '\\begin{document}',
    '\\noindent\\usebox{\\drawing}',
    '\\end{document}',
    '',
  ].join('\n');
}
