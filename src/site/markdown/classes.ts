import type { ElementContent } from 'hast';

export function hasClass(node: ElementContent | undefined, name: string): boolean {
  const classes = node?.type === 'element' && node.properties.className;
  return Array.isArray(classes) && classes.includes(name);
}
