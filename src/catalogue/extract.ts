import katex from 'katex';
import type { Nodes } from 'mdast';
import remarkFrontmatter from 'remark-frontmatter';
import remarkMath from 'remark-math';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { parse as parseYaml } from 'yaml';
import { type CheckSource, ContentError, type Display } from '../checks/source.ts';
import { statesRelation } from './relations.ts';

export interface PageDisplays {
  /** The page's address, such as /theorem-6/. */
  readonly page: string;
  readonly title: string;
  readonly checks: CheckSource[];
  readonly definitions: Display[];
}

type Element = Extract<Nodes, { type: 'mdxJsxFlowElement' | 'mdxJsxTextElement' }>;

const ATTRIBUTES: Record<string, readonly string[] | undefined> = {
  Check: ['id', 'for', 'where', 'constant', 'expect', 'range'],
  Claim: ['id', 'for', 'where', 'constant', 'expect', 'range'],
  Definition: ['id'],
};

const parser = unified().use(remarkParse).use(remarkFrontmatter).use(remarkMath).use(remarkMdx);

const lineOf = (node: Nodes): number => node.position?.start.line ?? 1;

function parseMdx(mdx: string, file: string): Nodes {
  try {
    return parser.parse(mdx);
  } catch (error) {
    const { line = 1, message } = error as { line?: number; message: string };
    throw new ContentError(file, line, message);
  }
}

function requireRenders(node: Extract<Nodes, { type: 'math' | 'inlineMath' }>, file: string): void {
  const displayMode = node.type === 'math';
  // KaTeX shows an untrusted command, such as \href, in red without reporting an error.
  const trust = ({ command }: { command: string }): never => {
    throw new Error(`${command} is not allowed`);
  };
  try {
    katex.renderToString(node.value, { displayMode, output: 'mathml', strict: 'error', trust });
  } catch (error) {
    const { position = 0, message } = error as { position?: number; message: string };
    const line = lineOf(node) + Number(displayMode) + node.value.slice(0, position).split('\n').length - 1;
    throw new ContentError(file, line, `This TeX does not render. ${message}`);
  }
}

function attributesOf(
  element: Element,
  allowed: readonly string[],
  file: string,
): Record<string, string | undefined> {
  const entries = element.attributes.map((attribute) => {
    const { name = '', value } = attribute as { name?: string; value: unknown };
    if (allowed.includes(name) && typeof value === 'string') return [name, value];
    const message = `<${element.name}> cannot take "${name}" like this. It takes ${allowed.join(', ')}, each in quotes.`;
    throw new ContentError(file, lineOf(element), message);
  });
  return Object.fromEntries(entries);
}

/** Finds every display and inline check of a page. Throws ContentError at one that is unmarked, malformed or does not render. */
export function extractPage(mdx: string, file: string): PageDisplays {
  const root = parseMdx(mdx, file);
  const first = 'children' in root ? root.children[0] : undefined;
  const { slug = '', title = '' } = (first?.type === 'yaml' && parseYaml(first.value)) || {};
  const page = slug ? `/${slug}/` : '/';
  const found: PageDisplays = { page, title, checks: [], definitions: [] };

  function collect(element: Element, allowed: readonly string[]): void {
    const fail = (message: string): never => {
      throw new ContentError(file, lineOf(element), message);
    };
    const { id = '', expect = 'holds', range = 'sample', ...text } = attributesOf(element, allowed, file);
    const [math, ...others] = element.children;
    const inline = element.name === 'Claim';
    if (math?.type !== (inline ? 'inlineMath' : 'math') || others.length > 0) {
      return fail(
        inline
          ? '<Claim> must hold one inline formula and nothing else, as in <Claim id="…">$H_0 = 0$</Claim>.'
          : `<${element.name}> must hold one display and nothing else. Put each $$ on a line of its own.`,
      );
    }
    if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(id)) fail(`"${id}" is not an id. Give one like ranking-exact.`);
    if (expect !== 'holds' && expect !== 'fails')
      return fail(`expect is "${expect}". Use "holds" or "fails".`);
    if (range !== 'claim' && range !== 'sample') return fail(`range is "${range}". Use "claim" or "sample".`);
    requireRenders(math, file);
    const display = { id, page, file, line: lineOf(math) + Number(!inline), tex: math.value };
    const hypotheses = { for: text.for ?? '', where: text.where ?? null, constant: text.constant ?? null };
    if (element.name === 'Definition') found.definitions.push(display);
    else found.checks.push({ ...display, ...hypotheses, range, expected: expect, inline });
  }

  function visit(node: Nodes, given: boolean): void {
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
      const allowed = Object.hasOwn(ATTRIBUTES, node.name ?? '') ? ATTRIBUTES[node.name ?? ''] : undefined;
      if (allowed) return collect(node, allowed);
      if (node.name === 'Given' && node.type === 'mdxJsxFlowElement') {
        const message = '<Given> marks a formula or a phrase. Open and close it within the sentence.';
        throw new ContentError(file, lineOf(node), message);
      }
      given ||= node.name === 'Given';
    }
    const doubled = node.type === 'inlineMath' && mdx.startsWith('$$', node.position?.start.offset);
    if (node.type === 'math' || doubled || (node.type === 'code' && node.lang === 'math')) {
      const message = 'This display is neither checked nor a definition. Put it in <Check> or <Definition>.';
      throw new ContentError(file, lineOf(node), message);
    }
    if (node.type === 'inlineMath') requireRenders(node, file);
    if (node.type === 'inlineMath' && !given && statesRelation(node.value)) {
      const message = `$${node.value}$ states a relation. Put it in <Claim id="…"> if it is asserted, or in <Given> if it is a hypothesis or definition.`;
      throw new ContentError(file, lineOf(node), message);
    }
    if ('children' in node) for (const child of node.children) visit(child, given);
  }

  visit(root, false);
  return found;
}
