import { stemOf } from '../cells.ts';

const alternatives = (words: string): string => words.trim().split(/\s+/).join('|');

/** Matches a heading that is one of these words, such as "Users" or "user_id". */
const oneOf = (words: string): RegExp =>
  new RegExp(`^(?:${alternatives(words)})s?(?:[ _.-]?(?:id|name|node|vertex|label|no|nr|number))?$`, 'i');

/** Matches a heading that has one of these words in it, such as "arrival_time". */
const anyOf = (words: string): RegExp =>
  new RegExp(`(?<![a-zà-ž])(?:${alternatives(words)})s?(?![a-zà-ž])`, 'i');

export const ONLINE = oneOf('source src from online tail');
export const OFFLINE = oneOf('target tgt dst dest destination to offline head');
export const TOTAL = oneOf('total sum grand.total all summe gesamt');
export const TRUTH = anyOf(`is has can may ok edge link match(?:ed)? \\w+[ai]ble qualified allowed connected
  present like`);

const VERTEX = oneOf(`
  (?:node|vertex|var|id|column|col)[\\x20_.]?[12ab]? left right row name label start end origin arrival
  user item person people woman women man event actor movie film author paper plant pollinator animal species site
  host parasite worker job task machine agent student school course project applicant candidate position buyer seller
  customer product advertiser ad impression query keyword driver rider donor patient member group gene disease drug
  bidder mentor mentee tutor pupil teacher reviewer volunteer employee resident hospital
`);

const namesSide = (name: string): boolean => [ONLINE, OFFLINE, VERTEX].some((side) => side.test(name));

/** What a heading says about its column. The first that matches counts. */
const MEANINGS = {
  blank: /^$/,
  /** What R, pandas and spreadsheets call a column that nobody has named. */
  nothing: /^(?:(?:v|x|var|col|column|field)[ _.]?\d|\d|\[,\d\])$/i,
  weight: oneOf('weight value count freq frequency rating score strength amount capacity w'),
  record: oneOf(`id index idx no\\.? nr\\.? # row edge event record entry serial seq line order match
    assignment transaction trip booking response submission obs s\\.?no`),
  side: { test: namesSide },
  choice: anyOf(`choice preference pref pick wish neighbou?r nbr first second third fourth fifth
    [1-9](?:st|nd|rd|th) \\w*wahl \\w*wunsch choix`),
  time: anyOf(`time timestamp datetime date year month week day hour(?!s) round step period arrival ts ^t$
    created zeitstempel`),
  /** Numbers of which 0 is a value like any other. */
  measure: anyOf('cost distance price budget fee rank priority order shift batch stage phase delay wait'),
  /** A weight in an edge list, which could head a column of a matrix too. */
  amount: anyOf(`weight value count freq frequency rating score strength amount capacity n(?![\\d/]) num
    quantity qty bid prob probability quota limit max visit interaction click play purchase times hours utility
    reward profit wt val data gewicht anzahl wert poids peso`),
  remark: anyOf('note remark comment description status type category'),
  identifier: /[ _.](?:id|no\.?|nr|number|ref|key)$/i,
  other: /^/,
} as const;
export type Meaning = keyof typeof MEANINGS;

export function meaningOf(name: string): Meaning {
  const words = name.slice(0, 80).replace(/(?<=[a-z])(?=[A-Z]\w)/g, ' ');
  return (Object.keys(MEANINGS) as Meaning[]).find((meaning) => MEANINGS[meaning].test(words)) ?? 'other';
}

/** Whether two headings name the two ends. "node1,node2" is a header, and "job1,node2" an edge. */
export const namesEnds = (first = '', second = ''): boolean =>
  /^(?:u,v|i,j)$/i.test(`${first},${second}`) ||
  (namesSide(first) &&
    namesSide(second) &&
    first !== second &&
    stemOf(first) === stemOf(second) &&
    !/^(?:id,name|name,id)$/i.test(`${first},${second}`));

/** Whether a row reads like the header of an edge list. */
export function namesEdgeColumns(row: readonly string[]): boolean {
  const cells = row.slice(0, 50);
  if (cells.some((cell) => ONLINE.test(cell)) && cells.some((cell) => OFFLINE.test(cell))) return true;
  const [first = '', ...rest] = cells.filter((cell) => meaningOf(cell) !== 'weight');
  // The columns of a matrix may be called "paper" and "film", or "u" and "v", but they go on in that vein.
  const isPair = (a: string, b = '', next = ''): boolean =>
    namesEnds(a, b) && (a.length > 1 ? a === first || !namesSide(next) : !/^[^t]$/.test(next));
  const leads = ['blank', 'record', 'time', 'identifier'].includes(meaningOf(first));
  return isPair(first, rest[0], rest[1]) || (leads && isPair(rest[0], rest[1], rest[2]));
}

const NUMBERED = /^(\D*)\d+(\D*)$|^(.+[ _])[A-Za-z]$/;
const seriesOf = (name: string): string | undefined =>
  meaningOf(name) === 'choice' ? 'choices' : NUMBERED.exec(name)?.slice(1).join('');

/** Whether two headings belong to one series, as "First choice, Second choice" or "job1, job2" do. */
export const areSerial = (a = '', b = ''): boolean =>
  meaningOf(a) !== 'nothing' && Boolean(seriesOf(a)) && seriesOf(a) === seriesOf(b);
