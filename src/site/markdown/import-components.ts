import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Root } from 'mdast';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import type { VFile } from 'vfile';
import { mdxElements, type MdxElement } from './elements.ts';

const FOLDERS = ['components', 'components/figures'];
const mdxParser = unified().use(remarkParse).use(remarkMdx);

/** Imports components/side-by-side.astro for <SideBySide>, and so on, so that pages import nothing. */
export function remarkImportComponents(): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    const imports = new Set<string>();
    for (const element of mdxElements(tree)) {
      if (!element.name || !/^[A-Z]/.test(element.name)) continue;
      imports.add(`import ${element.name} from ${JSON.stringify(locate(element.name, element, file))};`);
    }
    tree.children.unshift(...mdxParser.parse([...imports].join('\n')).children);
  };
}

function locate(name: string, element: MdxElement, file: VFile): string {
  const kebab = name.replace(/(?<=.)(?=[A-Z])/g, '-').toLowerCase();
  const candidates = FOLDERS.map((folder) => `${folder}/${kebab}.astro`);
  const found = candidates.map((path) => resolve(file.cwd, path)).find(existsSync);
  return (
    found ??
    file.fail(`There is no component <${name}>. Mend the name, or add ${candidates.join(' or ')}.`, element)
  );
}
