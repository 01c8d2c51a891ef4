import type { RemarkPlugins } from '@astrojs/markdown-remark';
import type { AstroIntegration } from 'astro';

export const checkRemarkPlugins: RemarkPlugins = [];

export function checksIntegration(): AstroIntegration {
  return { name: 'online-matching-checks', hooks: {} };
}
