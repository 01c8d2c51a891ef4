import { parseSync, type Plugin, Visitor } from 'vite';

const PROSE = ['meaning', 'page', 'computation', 'source', 'formerNotation', 'lean'];
const SYMBOL_FILE = /src\/matching\/(symbols\/[\w-]+|size-symbols)\.ts$/;

function withoutProse(code: string, file: string): string {
  let kept = '';
  let from = 0;
  new Visitor({
    Property({ key, start, end }) {
      if (start < from || key.type !== 'Identifier' || !PROSE.includes(key.name)) return;
      kept += code.slice(from, start);
      from = code[end] === ',' ? end + 1 : end;
    },
  }).visit(parseSync(file, code).program);
  return kept + code.slice(from);
}

/** For workers, which compute symbols but never read or explain one: leaves out the fields that describe them. */
export const dropSymbolProse = (): Plugin => ({
  name: 'drop-symbol-prose',
  transform: { filter: { id: SYMBOL_FILE }, handler: withoutProse },
});
