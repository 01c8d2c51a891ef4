import { unified } from '@astrojs/markdown-remark';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { CHAPTERS } from './src/site/chapters.ts';
import { checkRemarkPlugins, checksIntegration } from './src/site/checks/integration.ts';
import { readDeployment } from './src/site/deployment.ts';
import { SITE_DESCRIPTION, SITE_TITLE } from './src/site/identity.ts';
import { remarkBaseLinks } from './src/site/markdown/base-links.ts';
import { remarkImportComponents } from './src/site/markdown/import-components.ts';
import { remarkPageProps } from './src/site/markdown/page-props.ts';

const { site, base } = readDeployment(process.env);

export default defineConfig({
  site,
  base,
  srcDir: 'src/site',
  publicDir: 'src/site/public',
  outDir: 'site',
  prefetch: false,
  markdown: {
    processor: unified({
      remarkPlugins: [
        remarkMath,
        ...checkRemarkPlugins,
        remarkPageProps,
        [remarkBaseLinks, base],
        remarkImportComponents,
      ],
      rehypePlugins: [rehypeKatex],
    }),
  },
  integrations: [
    starlight({
      title: SITE_TITLE,
      description: SITE_DESCRIPTION,
      customCss: ['./src/site/styles/index.css'],
      markdown: { processedDirs: ['./content'] },
      tableOfContents: false,
      sidebar: CHAPTERS.map(({ folder, label, collapsed }) => ({
        label,
        collapsed,
        items: [{ autogenerate: { directory: `content/${folder}` } }],
      })),
    }),
    preact(),
    checksIntegration(),
  ],
  vite: {
    worker: { format: 'es' },
    // The dev server does not scan workers, and would reload the page on meeting their imports.
    optimizeDeps: { include: ['comlink', 'highs'] },
  },
});
