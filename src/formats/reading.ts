import { type Graph, transpose } from '../graph/graph.ts';

export const FORMATS = {
  edges: 'an edge list',
  matrix: 'a biadjacency matrix',
  lists: 'rows of neighbours',
  'matrix-market': 'Matrix Market',
  json: 'neighbour lists',
  sets: 'neighbour sets',
} as const;
export type Format = keyof typeof FORMATS;

export const SEPARATORS = {
  tab: '\t',
  semicolon: ';',
  comma: ',',
  pipe: '|',
  space: ' ',
  colon: ':',
  'double-colon': '::',
} as const;
export type Separator = keyof typeof SEPARATORS;

export const ORDERS = { file: 'as in the file', numerical: 'in numerical order' } as const;

/** Of the JSON that the playground saves. */
export const JSON_VERSION = 1;

/** Each option overrides what the importer would work out for itself. */
export interface ReadOptions {
  readonly format?: Format;
  /** A label that `TextDecoder` knows, such as `windows-1251` or `shift_jis`. */
  readonly encoding?: string;
  readonly separator?: Separator;
  /** The number of lines above the graph that are not part of it. */
  readonly skip?: number;
  /** Whether a table's first row names its columns, or gives its size. */
  readonly header?: boolean;
  /** Whether each row of a matrix, or of neighbours, has a name. */
  readonly rowLabels?: boolean;
  /** The columns of an edge list that hold the online and the offline vertex, counted from 1. */
  readonly columns?: readonly [number, number];
  /** Whether `#`, `%` and `//` start comments. */
  readonly comments?: boolean;
  /** The column of an edge list in which 0 or false means no edge, counted from 1. */
  readonly weight?: number;
  /** The columns to leave out, counted from 1. If it is given, a matrix keeps every other column of entries. */
  readonly ignore?: readonly number[];
  /** Entries, weights or neighbours that mean no edge. If it is given, any other word in a matrix is an edge. */
  readonly nonEdge?: readonly string[];
  /** Whether a listed edge of weight 0 is an edge. By default it is not, as in a matrix. */
  readonly keepZeros?: boolean;
  /** Whether a name is the same vertex at either end of an edge, so that the sides have to be found. */
  readonly undirected?: boolean;
  /** Exchanges the two sides after reading. */
  readonly transpose?: boolean;
  /** The order in which numbered vertices arrive. */
  readonly order?: keyof typeof ORDERS;
}

/** The names of the vertices. Null for a side whose vertices are only numbered. */
export interface Labels {
  readonly online: readonly string[] | null;
  readonly offline: readonly string[] | null;
}

export const NO_LABELS: Labels = { online: null, offline: null };

export interface LabelledGraph {
  readonly graph: Graph;
  readonly labels: Labels;
}

export const exchangeSides = ({ graph, labels }: LabelledGraph): LabelledGraph => ({
  graph: transpose(graph),
  labels: { online: labels.offline, offline: labels.online },
});

/** How a file was read. */
export interface Reading {
  readonly format: Format;
  /** One sentence: the format, the encoding, and which side is which. */
  readonly summary: string;
  /** Everything that was skipped, merged or assumed. */
  readonly notes: readonly string[];
}

/** Another way to read a file. It has been tried. */
export interface Choice {
  readonly label: string;
  /** To be added to the options already given. */
  readonly options: ReadOptions;
  readonly size: { readonly online: number; readonly offline: number; readonly edges: number };
  /** The first few vertices of the graph that it gives. */
  readonly sketch: LabelledGraph;
}

/** The columns of a matrix are its offline vertices. */
export type Role = 'online' | 'offline' | 'weight' | 'unused';

export const PREVIEW = { rows: 5, columns: 12, values: 12 } as const;

/** The top left corner of a table, as it was understood before any exchange of sides. */
export interface Preview {
  readonly header: readonly string[] | null;
  readonly rows: readonly (readonly string[])[];
  readonly roles: readonly Role[];
  /** The numbers of all the columns that were set aside, shown or not. */
  readonly unused: readonly number[];
  /** The first entries or weights that are edges unless `nonEdge` names them. */
  readonly values: readonly string[];
}

export interface GraphFile extends LabelledGraph {
  readonly reading: Reading;
  /** The less likely readings that the notes speak of. */
  readonly offers: readonly Choice[];
  /** Null for a file that is not a table. */
  readonly preview: Preview | null;
}
