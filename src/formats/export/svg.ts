import type { Matching } from '../../graph/graph.ts';
import type { LabelledGraph } from '../reading.ts';
import { type FigureVertex, layOut } from './figure.ts';

const ROW = 30;
const FONT_SIZE = 15;
const GAP = 12;

const xmlText = (text: string): string =>
  text.replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** Text cannot be measured here, so this allows for wide letters. */
const roomFor = (side: readonly FigureVertex[]): number =>
  2 * GAP + Math.ceil(FONT_SIZE * Math.max(2, ...side.map(({ label }) => emsOf(label ?? ''))));
const emsOf = (label: string): number =>
  [...label].reduce((ems, letter) => ems + (/[ -@[-~]/.test(letter) ? 0.6 : 1), 0);

/** A self-contained drawing, black on white. The edges of `matching` are bold. */
export function toSvg(labelled: LabelledGraph, matching: Matching = []): string {
  const { online, offline, edges, rows, span } = layOut(labelled, matching);
  const left = roomFor(online);
  const right = left + span * ROW;
  const [width, height] = [right + roomFor(offline), (rows + 0.5) * ROW];
  const y = ({ row }: FigureVertex): number => (row + 0.75) * ROW;

  function vertex(letter: 'u' | 'v', place: FigureVertex): string {
    const [x, textX, anchor] = letter === 'u' ? [left, left - GAP, 'end'] : [right, right + GAP, 'start'];
    const numbered = `<tspan font-style="italic">${letter}</tspan><tspan dy="4" font-size="11">${place.index + 1}</tspan>`;
    const dot = `<circle cx="${x}" cy="${y(place)}" r="5" stroke="#000" fill="${place.matched ? '#000' : '#fff'}"/>`;
    const label = place.label === null ? numbered : xmlText(place.label);
    return `  ${dot}<text x="${textX}" y="${y(place) + 5}" text-anchor="${anchor}">${label}</text>`;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="serif" font-size="${FONT_SIZE}">`,
    '  <title>A bipartite graph. Online vertices arrive down the left.</title>',
    '  <rect width="100%" height="100%" fill="#fff"/>',
    ...edges.map(
      ({ u, v, matched }) =>
        `  <line x1="${left}" y1="${y(online[u])}" x2="${right}" y2="${y(offline[v])}" ${matched ? 'stroke="#000" stroke-width="3"' : 'stroke="#888"'}/>`,
    ),
    ...online.map((u) => vertex('u', u)),
    ...offline.map((v) => vertex('v', v)),
    '</svg>',
    '',
  ].join('\n');
}
