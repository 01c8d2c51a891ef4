import type { Root, RootContentMap } from 'mdast';
import type {} from 'remark-mdx';
import { visit } from 'unist-util-visit';

export type MdxElement = RootContentMap['mdxJsxFlowElement' | 'mdxJsxTextElement'];

/** Every tag of an MDX page, in reading order. */
export function mdxElements(tree: Root | MdxElement): MdxElement[] {
  const elements: MdxElement[] = [];
  visit(tree, (node) => {
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') elements.push(node);
  });
  return elements;
}

export function getAttribute(element: MdxElement, name: string): string | undefined {
  const value = element.attributes.find((attribute) => 'name' in attribute && attribute.name === name)?.value;
  return typeof value === 'string' ? value : undefined;
}

export function setAttribute(element: MdxElement, name: string, value: string): void {
  element.attributes.push({ type: 'mdxJsxAttribute', name, value });
}
