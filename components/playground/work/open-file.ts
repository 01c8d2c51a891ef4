import { InputError } from '../../../src/basics/errors.ts';
import { entryOf } from '../../../src/formats/cells.ts';
import { requireWithinLimit } from '../../../src/formats/limits.ts';
import { AmbiguousFileError, some } from '../../../src/formats/messages.ts';
import { readGraph } from '../../../src/formats/read-graph.ts';
import {
  type Choice,
  type Format,
  type GraphFile,
  PREVIEW,
  type Preview,
  type ReadOptions,
  type Role,
} from '../../../src/formats/reading.ts';
import { MOST_HELD, sizeOf, type Subject } from '../state/workspace.ts';

/** A file, or text that was pasted and so has no encoding. */
export type Input = Blob | string;

export interface OpenRequest {
  readonly name: string;
  readonly input: Input;
  readonly options: ReadOptions;
}

/** What is shown of a file that was read, beside its summary. */
export interface Understood {
  readonly preview: Preview;
  /** Whether any two of its columns could be made the ends of an edge. */
  readonly hasEnds: boolean;
  /** The options that keep a table the kind that it is, whatever is left out of it. */
  readonly shape: ReadOptions;
  /** For each column shown, the columns to ignore once it is switched on or off. Null if it has no switch. */
  readonly switches: readonly (readonly number[] | null)[];
  readonly offers: readonly Choice[];
}

export interface Opened {
  readonly subject: Subject;
  readonly understood: Understood;
}

export interface Refusal {
  readonly message: string;
  readonly choices: readonly Choice[];
}

export async function readInput(input: Input, options: ReadOptions): Promise<GraphFile> {
  if (typeof input === 'string') return readGraph(input, options);
  requireWithinLimit('The file has', input.size, 'bytes');
  return readGraph(new Uint8Array(await input.arrayBuffer()), options);
}

/** Names that only number the vertices in order say no more than u₁, u₂, … do. */
const telling = (names: readonly string[] | null): readonly string[] | null =>
  names?.some((name, index) => name !== String(index + 1)) ? names : null;

const hasNames = ({ roles }: Preview, format: Format): boolean =>
  roles.includes('online') || format === 'edges';

/** The first rows with the sides as they now are. A file that is no table is shown as its first arrivals. */
function firstRows(file: GraphFile, { transpose }: ReadOptions): Preview {
  const { preview } = file;
  if (!preview) {
    const { online, offline } = file.labels;
    const rows = file.graph.neighbours
      .slice(0, PREVIEW.rows)
      .map((row, u) => [online?.[u] ?? String(u + 1), some(row.map((v) => offline?.[v] ?? String(v + 1)))]);
    return { header: null, rows, roles: ['online', 'offline'], unused: [], values: [] };
  }
  const exchanged: Partial<Record<Role, Role>> = transpose ? { online: 'offline', offline: 'online' } : {};
  const roles = preview.roles.map((role) => exchanged[role] ?? role);
  if (hasNames(preview, file.reading.format)) return { ...preview, roles };
  // Rows that have no names are shown with their numbers.
  return {
    ...preview,
    header: preview.header && ['', ...preview.header],
    rows: preview.rows.map((row, u) => [String(u + 1), ...row]),
    roles: [transpose ? 'offline' : 'online', ...roles],
  };
}

/** Names and the ends of an edge are needed, and a column that the importer has no use for is left alone. */
function switchesOf(
  { preview, reading: { format } }: GraphFile,
  { ignore = [] }: ReadOptions,
): Understood['switches'] {
  if (!preview) return [];
  // Once told what to ignore, a matrix sets nothing aside by itself.
  const ignored = [...new Set([...ignore, ...(format === 'matrix' ? preview.unused : [])])];
  const hasSpare = format !== 'edges' && preview.roles.filter((role) => role === 'offline').length > 1;
  const switches = preview.roles.map((role, column) => {
    const couldReturn = ignore.includes(column + 1) || entryOf(preview.rows[0][column]) !== null;
    if (ignored.includes(column + 1)) return couldReturn ? ignored.filter((one) => one !== column + 1) : null;
    const couldGo = role === 'weight' || (role === 'offline' && hasSpare);
    return couldGo ? [...ignored, column + 1].sort((a, b) => a - b) : null;
  });
  return hasNames(preview, format) ? switches : [null, ...switches];
}

export async function openFile({ name, input, options }: OpenRequest): Promise<Opened | Refusal> {
  try {
    const file = await readInput(input, options);
    const { graph, labels, reading, offers } = file;
    const subject =
      sizeOf(graph) <= MOST_HELD
        ? {
            name,
            reading,
            graph,
            labels: { online: telling(labels.online), offline: telling(labels.offline) },
          }
        : // A copy, since the file on the disk may change.
          {
            name,
            reading,
            options,
            file: new Blob([typeof input === 'string' ? input : await input.arrayBuffer()]),
          };
    const hasEnds = reading.format === 'edges' && file.preview !== null;
    const [preview, switches] = [firstRows(file, options), switchesOf(file, options)];
    const shape = {
      format: reading.format,
      ...(preview.header && { header: true }),
      ...(reading.format === 'matrix' && { rowLabels: file.preview?.roles.includes('online') }),
    };
    return { subject, understood: { preview, hasEnds, shape, switches, offers } };
  } catch (error) {
    if (error instanceof AmbiguousFileError) return { message: error.question, choices: error.choices };
    if (error instanceof InputError) return { message: error.message, choices: [] };
    throw error;
  }
}
