import type { Element, ElementContent, Root } from 'hast';
import { select } from 'hast-util-select';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import { SKIP, visit } from 'unist-util-visit';
import { hasClass } from './classes.ts';

/** Where a display may break, best first. */
const BREAKS = ['claim', 'relation', 'operator', 'bracketed'] as const;
type Break = (typeof BREAKS)[number];

interface Atom {
  node: ElementContent;
  /** Gives the atom's line its height. */
  strut: ElementContent;
  breakBefore: Break | null;
}

const isQuad = (node: ElementContent | undefined): boolean =>
  node?.type === 'element' && /^margin-right:[12]em/.test(String(node.properties.style));

function atomsOf(bases: Element[]): Atom[] {
  const atoms = bases.flatMap(({ children: [strut, ...nodes] }) => nodes.map((node) => ({ node, strut })));
  let depth = 0;
  return atoms.map(({ node, strut }, index) => {
    const previous = atoms[index - 1]?.node;
    const isRelation = hasClass(node, 'mrel') && !hasClass(previous, 'mrel');
    let breakBefore: Break | null = null;
    if (isQuad(previous)) breakBefore = 'claim';
    else if (isRelation) breakBefore = 'relation';
    else if (hasClass(node, 'mbin')) breakBefore = 'operator';
    if (breakBefore && depth > 0) breakBefore = 'bracketed';

    if (hasClass(node, 'mopen')) depth++;
    // TeX counts the factorial sign as a closing bracket.
    if (hasClass(node, 'mclose') && toString(node) !== '!') depth--;
    return { node, strut, breakBefore };
  });
}

/** A browser moves an inline block whole to the next line before it breaks inside it, so nesting ranks the breaks. */
function nest(atoms: Atom[], [best, ...worse]: readonly Break[]): Element {
  if (!best) {
    const struts = new Set(atoms.map(({ strut }) => strut));
    return h('span.katex-base', [...struts, ...atoms.map(({ node }) => node)]);
  }
  const groups: Atom[][] = [];
  for (const atom of atoms) {
    if (groups.length === 0 || atom.breakBefore === best) groups.push([]);
    groups.at(-1)!.push(atom);
  }
  const parts = groups.map((group) => nest(group, worse));
  return parts.length === 1 ? parts[0] : h('span.om-terms', parts);
}

/**
 * Lets a display that is too wide break where a typesetter would: between claims, then before a relation,
 * then before an operator, and inside brackets only as a last resort.
 */
export function rehypeDisplayBreaks(): (tree: Root) => void {
  return (tree) =>
    visit(tree, 'element', (element) => {
      if (!hasClass(element, 'katex-display')) return undefined;
      const line = select('.katex-html', element)!;
      const bases = line.children.filter((child): child is Element => hasClass(child, 'katex-base'));
      const rest = line.children.slice(bases.length);
      // Anything after the terms but a number means that the author broke the line.
      if (bases.length > 0 && rest.every((child) => hasClass(child, 'katex-tag'))) {
        line.children = [nest(atomsOf(bases), BREAKS), ...rest];
      }
      return SKIP;
    });
}
