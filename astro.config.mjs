import { unified } from '@astrojs/markdown-remark';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { CHAPTERS } from './src/site/book/chapters.ts';
import { refuseBrokenLinks } from './src/site/built/broken-links.ts';
import { dropSymbolProse } from './src/site/checks/drop-symbol-prose.ts';
import { remarkInlineChecks } from './src/site/checks/inline-markup.ts';
import { checksIntegration } from './src/site/checks/integration.ts';
import { readDeployment } from './src/site/deployment.ts';
import { SITE_DESCRIPTION, SITE_TITLE } from './src/site/identity.ts';
import { remarkBaseLinks } from './src/site/markdown/base-links.ts';
import { rehypeDisplayBreaks } from './src/site/markdown/display-breaks.ts';
import { remarkImportComponents } from './src/site/markdown/import-components.ts';
import { rehypeInlineBreaks } from './src/site/markdown/inline-breaks.ts';
import { remarkPageProps } from './src/site/markdown/page-props.ts';
import { SCRIPT_GROUPS, withoutPreloadLists, WORKER_GROUPS } from './src/site/script-groups.ts';
import { searchIntegration } from './src/site/search/integration.ts';
import { dropSlowRule } from './src/site/styles/drop-slow-rule.ts';
import { rehypeMarkSymbols } from './src/site/symbols/mark-symbols.ts';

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
      // A statement's LaTeX is written before its claims take in their punctuation.
      remarkPlugins: [
        remarkMath,
        remarkPageProps,
        remarkInlineChecks,
        [remarkBaseLinks, base],
        remarkImportComponents,
      ],
      rehypePlugins: [rehypeKatex, rehypeMarkSymbols, rehypeDisplayBreaks, rehypeInlineBreaks],
    }),
  },
  integrations: [
    starlight({
      title: SITE_TITLE,
      description: SITE_DESCRIPTION,
      customCss: ['./src/site/styles/index.css'],
      markdown: { processedDirs: ['./content'] },
      expressiveCode: {
        defaultProps: { frame: 'code', wrap: true, hangingIndent: 2 },
        styleOverrides: { codeFontSize: '0.8125rem' },
      },
      routeMiddleware: './src/site/route-data.ts',
      disable404Route: true,
      head: [{ tag: 'meta', attrs: { name: 'twitter:card', content: 'summary' } }],
      components: {
        Head: './src/site/shell/head.astro',
        Footer: './src/site/shell/footer.astro',
        Search: './src/site/shell/search.astro',
        SocialIcons: './src/site/shell/header-links.astro',
      },
      // Pagefind drops the signs of a formula, and shortens a word that it lacks until something matches.
      pagefind: false,
      sidebar: CHAPTERS.map(({ folder, label, collapsed }) => ({
        label,
        collapsed,
        items: [
          { autogenerate: { directory: `content/${folder}` } },
          ...(folder === 'back' ? [{ label: 'The whole text, to print', link: '/print/' }] : []),
        ],
      })),
    }),
    preact(),
    checksIntegration(),
    searchIntegration(),
    refuseBrokenLinks(base),
  ],
  vite: {
    plugins: [withoutPreloadLists],
    css: { postcss: { plugins: [dropSlowRule] } },
    worker: {
      format: 'es',
      plugins: () => [dropSymbolProse()],
      rolldownOptions: { output: { codeSplitting: { groups: WORKER_GROUPS } } },
    },
    environments: {
      client: { build: { rolldownOptions: { output: { codeSplitting: { groups: SCRIPT_GROUPS } } } } },
    },
    // The dev server does not scan workers, and would reload the page on meeting their imports.
    optimizeDeps: {
      include: [
        'highs',
        'papaparse',
        'pure-rand/distribution/uniformFloat64',
        'pure-rand/distribution/uniformInt',
        'pure-rand/generator/xoroshiro128plus',
      ],
    },
  },
});
