import { isAmong, isNumber, isZero } from './cells.ts';
import { EdgeStore } from './edge-store.ts';
import { requireWithinLimit } from './limits.ts';
import { cite, contentLines, isComment, type Line, linesOf, take } from './lines.ts';
import { counted } from '../basics/wording.ts';
import { cutOff, refuse, Tally } from './messages.ts';
import type { Parsed, Proposal, Source } from './proposal.ts';
import { NO_LABELS } from './reading.ts';
import { readDeclaration } from './table/declared-size.ts';

const BANNER =
  /^%+\s*matrixmarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|complex|pattern)\s+(general|symmetric|skew-symmetric|hermitian)\b/;
const SIZE = /^%+\s*\d+\s[\d\s]*$/;
const EXAMPLE = '%%MatrixMarket matrix coordinate pattern general';

const fieldsOf = (line: Line): string[] => line.text.trim().split(/\s+/);
const bannerLine = (text: string): Line | undefined =>
  take(linesOf(text), 200).find((line) => /^\s*%+\s*matrixmarket/i.test(line.text));

type Header = Readonly<Record<'storage' | 'field' | 'symmetry', string>> &
  Readonly<Record<'rows' | 'columns' | 'entries' | 'sizeLine', number>>;

function readHeader(text: string, size: Line | undefined): Header {
  const banner = bannerLine(text);
  const words = BANNER.exec(banner?.text.trim().toLowerCase() ?? '');
  if (!words || (words[1] === 'array' && words[2] === 'pattern'))
    refuse(`Line ${banner?.line ?? 1} is not a Matrix Market banner. Write it like “${EXAMPLE}”.`);
  const [, storage, field, symmetry] = words;
  if (!size) refuse(`No size follows the banner on line ${banner?.line}, so the file is cut off.`);
  const numbers = fieldsOf(size);
  const wanted = storage === 'array' ? ['rows', 'columns'] : ['rows', 'columns', 'entries'];
  if (numbers.length !== wanted.length || !numbers.every((number) => /^\d+$/.test(number)))
    refuse(`${cite(size)} should give the size: ${wanted.join(', ')}.`);
  const [rows, columns, listed] = numbers.map(Number);
  requireWithinLimit(`Line ${size.line} declares`, Math.max(rows, columns), 'vertices a side');
  requireWithinLimit(`Line ${size.line} declares`, listed ?? 0, 'edges');
  if (symmetry !== 'general' && rows !== columns)
    refuse(`Line ${size.line} declares ${rows} × ${columns}, but a ${symmetry} matrix is square.`);
  const triangle = (rows * (symmetry === 'skew-symmetric' ? rows - 1 : rows + 1)) / 2;
  const entries = listed ?? (symmetry === 'general' ? rows * columns : triangle);
  return { storage, field, symmetry, rows, columns, entries, sizeLine: size.line };
}

/** An array is stored column by column, and a symmetric one only from the diagonal down. */
function* arrayPlaces({ rows, columns, symmetry }: Header): Generator<[number, number], undefined> {
  for (let v = 0; v < columns; v++) {
    const top = symmetry === 'general' ? 0 : symmetry === 'skew-symmetric' ? v + 1 : v;
    for (let u = top; u < rows; u++) yield [u, v];
  }
}

function listedPlace(line: Line, fields: readonly string[], { rows, columns }: Header): [number, number] {
  const [u, v] = [Number(fields[0]), Number(fields[1])];
  if (u % 1 === 0 && v % 1 === 0 && u > 0 && u <= rows && v > 0 && v <= columns) return [u - 1, v - 1];
  refuse(`${cite(line)} is outside the ${rows} × ${columns} matrix. Rows and columns count from 1.`);
}

function readMatrixMarket({ text, options }: Source, size: Line | undefined, notes: string[]): Parsed {
  const header = readHeader(text, size);
  const { storage, field, symmetry, entries, sizeLine } = header;
  const indices = storage === 'array' ? 0 : 2;
  const width = indices + (field === 'pattern' ? 0 : field === 'complex' ? 2 : 1);
  const declared = `line ${sizeLine} declares ${counted(entries, 'entry', 'entries')}`;
  const places = arrayPlaces(header);
  const edges = new EdgeStore();
  const zeros = new Tally();
  let [seen, lastLine] = [0, sizeLine];

  for (const line of linesOf(text)) {
    if (line.line <= sizeLine || line.text.trim() === '' || isComment(line.text)) continue;
    lastLine = line.line;
    if (++seen > entries) refuse(`Line ${lastLine} is one too many: ${declared}. Correct the size.`);
    const fields = fieldsOf(line);
    const values = fields.slice(indices);
    if (fields.length !== width || !values.every(isNumber))
      refuse(`${cite(line)} should hold ${counted(width, 'number')}. Correct it; the file may be cut off.`);
    const [u, v] = (indices === 0 && places.next().value) || listedPlace(line, fields, header);
    if (values.length > 0 && values.every(isZero) && !(indices > 0 && options.keepZeros)) {
      if (indices > 0) zeros.add(lastLine);
      continue;
    }
    if (isAmong(options.nonEdge, values[0])) continue;
    edges.add(u, v);
    if (symmetry !== 'general' && u !== v) edges.add(v, u);
  }
  if (seen < entries) refuse(cutOff(declared, lastLine, seen));
  zeros.report(notes, (lines) => `The value 0 on ${lines} was taken as no edge. Keep zeros to count it.`);
  const mirrored = symmetry === 'general' ? [] : ['each entry is mirrored'];
  const details = [`${storage} ${field} ${symmetry}`, ...mirrored, 'the rows arrive in order'];
  return { graph: edges.toGraph(header.rows, header.columns, notes), labels: NO_LABELS, details };
}

/** The first line after the comments, or the last comment, if it gives the number of entries that follow. */
function sizeLineOf(text: string): Line | undefined {
  const [first] = contentLines(text, 1);
  const comment = take(linesOf(text), 200).findLast((one) => one.line < first?.line && SIZE.test(one.text));
  if (!comment || /array/i.test(bannerLine(text)?.text ?? '')) return first;
  let lines = 0;
  for (const line of linesOf(text)) if (line.text.trim() !== '' && !isComment(line.text)) lines++;
  const commented = { ...comment, text: comment.text.replace(/%+/, '') };
  const listed = (line: Line): number => Number(fieldsOf(line)[2]);
  if (listed(commented) === lines) return commented;
  return listed(first) === lines - 1 && Number(fieldsOf(commented)[0]) !== lines ? first : undefined;
}

/** Some collections write the banner with one %, and some keep it as a mere comment above an edge list. */
export function proposeMatrixMarket(source: Source): Proposal[] | null {
  const { text, options } = source;
  const [banner, [first]] = [bannerLine(text), contentLines(text, 1)];
  const isMarked = banner && (/%%|array/.test(banner.text) || !first || fieldsOf(first).length === 3);
  if (options.format ? options.format !== 'matrix-market' : !isMarked) return null;
  const size = sizeLineOf(text);
  if (first && !size && !options.format && readDeclaration(text).size) return null;
  const read = (notes: string[]): Parsed => readMatrixMarket(source, size ?? first, notes);
  return [{ format: 'matrix-market', doubts: [], read }];
}
