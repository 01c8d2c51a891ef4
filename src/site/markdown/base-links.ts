import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { isAddress, withBase } from '../address.ts';

/** Authors write /theorem-6/; the built link has to start with the base path. */
export function remarkBaseLinks(base: string): (tree: Root) => void {
  return (tree) =>
    visit(tree, (node) => {
      if ('url' in node && isAddress(node.url)) node.url = withBase(node.url, base);
    });
}
