/** How many points against a reading decide what. They fix the scale of the weights. */
export const POINTS = {
  /** A reading that is fewer than this behind the likeliest is as plausible. */
  tie: 3,
  /** One that is fewer than this behind is offered in a note. */
  offer: 5,
  /** With this many of its own, a reading is used only if the options name its format or columns. */
  implausible: 15,
  /** With this many it is not even offered. */
  absurd: 30,
} as const;

/** A sign has its first weight at `few` rows and its second at `many`. Past `large`, a tiny side is in doubt. */
export const ROWS = { few: 2, many: 16, large: 100 } as const;

type Weight = [few: number, many: number, reason: string];

/** Every sign that a reading is not what the author meant. `npm run corpus -- --fit` sets the numbers. */
export const WEIGHTS = {
  // Against any reading.
  lessLikely: [3, 3, 'has a likelier meaning.'],
  tinySide: [16, 16, 'gives a side of only one or two vertices. Check which columns hold the two ends.'],
  onlyRow: [30, 30, 'is the only row, and looks like a header or a list more than an edge.'],
  prose: [30, 30, 'reads like prose.'],
  costs: [15, 15, 'and the others have no zero, like costs or measurements. Write 0 for no edge.'],
  // About a title.
  looksLikeTitle: [4, 4, 'looks like a title.'],
  titleIsData: [14, 12, 'has the names or the weight of a row of data.'],
  titleIsAlike: [4, 3, 'is shaped like the rows below it.'],
  // Against taking the first row for data.
  namesColumns: [15, 12, 'reads like a header.'],
  headingWord: [3, 3, 'has a word that is usual in a header.'],
  headingSeries: [5, 5, 'has a series of headings.'],
  aboveValues: [10, 25, 'has names above values.'],
  unlikeBelow: [2, 6, 'is unlike the rows below it.'],
  corner: [17, 15, 'has a blank corner, or none.'],
  couldBeSize: [6, 8, 'could give the size of the graph.'],
  // Against taking it for a header or a size.
  anyHeader: [1, 0, 'may be a row like the others.'],
  cellShort: [6, 6, 'is a cell short.'],
  likeBelow: [4, 4, 'is like the rows below it.'],
  notHeadings: [10, 16, 'has a value or a name from the rows below it, or one name twice.'],
  // Against the columns that were taken for names.
  markInName: [30, 30, 'has a separator or half a pair of brackets in a name. Set the separator.'],
  valueForName: [10, 10, 'has a value, a time or a remark for a name.'],
  fractionForName: [8, 0, 'has a fraction for a name.'],
  recordNumber: [5, 7, 'starts with the number of a record.'],
  passesColumn: [2, 2, 'has a column that is passed over.'],
  passesNames: [4, 9, 'has names in a column that is passed over.'],
  weightForName: [6, 11, 'has what may be a weight for a name.'],
  otherHeader: [7, 3, 'stands under the header of another kind of table.'],
  // Against edges.
  unevenEdge: [17, 16, 'is not as long as other rows. Quote its names; the file may be cut off.'],
  dropsCells: [3, 4, 'has too many cells for an edge. Keep only the two ends, or give their columns.'],
  dropsMost: [7, 7, 'has a block of like cells, and most of them would be dropped.'],
  bitsForEnds: [5, 6, 'has only 0 and 1 for its ends, or after its name.'],
  zerosAlong: [10, 3, 'has zeros all along it.'],
  squareBlock: [3, 3, 'could be a row of costs.'],
  moreNeighbours: [16, 16, 'lists more neighbours than one.'],
  verb: [3, 3, 'may have a verb for its second word.'],
  listForName: [15, 15, 'has a list for a name.'],
  // Against a matrix.
  noEntries: [34, 34, 'has too few entries for a row of a matrix.'],
  unevenMatrix: [9, 9, 'or another is of a different length.'],
  noZero: [4, 2, 'and the others have no zero.'],
  notTicks: [2, 2, 'has entries other than 0 and 1.'],
  unlikeEntries: [0, 8, 'has columns of very different sizes, as a record has.'],
  narrow: [1, 0, 'has few entries.'],
  runsAsEdges: [1, 6, 'looks like an edge.'],
  endsInWeight: [5, 7, 'ends in a weight or a time.'],
  numberForName: [4, 8, 'starts with a number, not a name.'],
  badRowNames: [6, 1, 'has a name that other rows have too, or that stands among its entries.'],
  hasRowNames: [11, 9, 'seems to start with its name.'],
  risingNumbers: [6, 10, 'starts with a rising number.'],
  // Against rows of neighbours.
  secondRow: [18, 16, 'repeats a vertex. Give each vertex one row, with its name first.'],
  notLists: [17, 18, 'seems to be an edge, or to hold values.'],
  brokenList: [18, 20, 'or another repeats a neighbour, or has a gap.'],
  unmarked: [5, 5, 'has nothing that marks it as a list.'],
  unlikeColumns: [2, 5, 'has columns of different kinds.'],
  startsWithName: [19, 19, 'seems to start with its name.'],
  // About lists and dicts in brackets.
  writtenAsTable: [30, 30, 'holds the rows or the columns of a table.'],
  repeatsItem: [11, 8, 'has a list that repeats an item.'],
  likeTable: [6, 17, 'has the header of an edge list, or lists that run as edges do.'],
  couldBeLists: [4, 4, 'could well give each vertex its neighbours.'],
  oneValueEach: [15, 15, 'gives each key one value, and no list.'],
} satisfies Record<string, Weight>;

export type Sign = keyof typeof WEIGHTS;
