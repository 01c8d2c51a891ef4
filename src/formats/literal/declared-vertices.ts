import { counted, quote } from '../../basics/wording.ts';
import { refuse, some } from '../messages.ts';
import type { Parsed } from '../proposal.ts';
import { namesOf, onSides, type Sides } from '../sides.ts';
import { OFFLINE, ONLINE } from '../table/headings.ts';
import { type Dict, isDict, isName, type Items, itemsOf, type Literal, textOf } from './value.ts';

type Declared = Sides & { readonly fields: Items };
const NO_SIDE = /^edges$|weight|capacit|node|vert(?:ex|ices)$/i;

/** networkx marks each node with `bipartite`: 0 for one side and 1 for the other. */
function markedNodes(fields: Dict, notes: string[]): Declared | null {
  const nodes = itemsOf(fields.get('nodes'))?.filter(isDict) ?? [];
  const marks = nodes.map((node) => textOf(node.get('bipartite')));
  const sideOf = (mark: string): number => Number(/^(?:1|true)$/.test(mark));
  const kinds = [...new Set(marks)].sort((a, b) => sideOf(a) - sideOf(b));
  if (kinds.every((kind) => kind === '')) return null;
  if (kinds.length > 2 || kinds.includes(''))
    refuse('The “bipartite” marks do not put the nodes on two sides. Mark each node 0 or 1.');
  const keys = [...new Set(nodes.flatMap((node) => node.keys))].map(textOf);
  const unused = keys.filter((key) => key !== 'id' && key !== 'bipartite');
  if (unused.length > 0) notes.push(`Not used, of the nodes: ${some(unused.map(quote))}.`);
  const ids = nodes.map((node, place) => textOf(node.get('id') ?? place));
  const [online, offline] = [0, 1].map((side) => ids.filter((_, place) => marks[place] === kinds[side]));
  return { online, offline, fields: ['nodes'] };
}

/** Two fields that list the ends of the edges, whatever they are called. */
function listedSides(fields: Dict, ends: Sides): Declared | null {
  const lists = fields.keys.flatMap((key, i) => {
    const items = NO_SIDE.test(textOf(key)) ? null : itemsOf(fields.values[i]);
    const isSide = items?.every((item) => isName(item) && !itemsOf(item));
    return items && isSide ? [{ key: textOf(key), names: new Set(items.map(textOf)) }] : [];
  });
  const holds = (side: keyof Sides) => (list: (typeof lists)[0]) =>
    ends[side].every((name) => list.names.has(name));
  const online = lists.find(({ key }) => ONLINE.test(key)) ?? lists.find(holds('online'));
  const others = lists.filter((list) => list !== online);
  const offline = others.find(({ key }) => OFFLINE.test(key)) ?? others.find(holds('offline'));
  if (!online || !offline) return null;
  const hasOneSide = (name: string): boolean => online.names.has(name) !== offline.names.has(name);
  const areInPlace = holds('online')(online) && holds('offline')(offline);
  if (!areInPlace && ![...ends.online, ...ends.offline].every(hasOneSide)) return null;
  return { online: [...online.names], offline: [...offline.names], fields: [online.key, offline.key] };
}

/** Puts edges on the sides that the other fields of their document declare, and notes the fields left over. */
export function withOtherFields(parsed: Parsed, fields: Dict, used: Items, notes: string[]): Parsed {
  const isOpen = !parsed.sided && parsed.labels.offline;
  const declared = isOpen ? (markedNodes(fields, notes) ?? listedSides(fields, namesOf(parsed))) : null;
  const spoken = new Set([...used, ...(declared?.fields ?? [])]);
  const unused = fields.keys.filter((key) => !spoken.has(key));
  if (unused.length > 0) {
    const first = (key: Literal): number => Number(/weight|capacit/i.test(textOf(key)));
    const names = unused.sort((a, b) => first(b) - first(a)).map((key) => quote(textOf(key)));
    notes.push(`Ignored ${counted(unused.length, 'field')}: ${some(names)}.`);
  }
  if (!declared) return fields.get('directed') === false ? { ...parsed, sided: !!parsed.sided } : parsed;
  const named = declared.fields.map((key) => quote(textOf(key))).join(' and ');
  const details = [`the vertices are those of ${named}`, 'they arrive in the order listed there'];
  return { ...parsed, ...onSides(parsed, declared), details, preview: undefined, sided: true };
}
