import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { type CheckedSite, runGate } from './gate.ts';
import { fingerprintCode, ResultCache } from './result-cache.ts';

const MODULE = 'virtual:checks';
const RESOLVED = `\0${MODULE}`;

// Taken once, as this module loads: a dev server goes on running the code it started with.
const fingerprint = fingerprintCode(fileURLToPath(new URL('../../../', import.meta.url)));

/** Runs every check before any page renders, and hands the results to pages as `virtual:checks`. */
export function checksIntegration(): AstroIntegration {
  return {
    name: 'checks',
    hooks: {
      async 'astro:config:setup'({ command, config, injectRoute, updateConfig, logger }) {
        const root = fileURLToPath(config.root);
        let checked: Promise<CheckedSite> | null = null;
        const checkSite = (): Promise<CheckedSite> =>
          (checked ??= runGate(
            join(root, 'content'),
            new ResultCache(join(root, '.astro/check-results.json'), fingerprint),
          ));

        injectRoute({ pattern: '/checks.json', entrypoint: new URL('checks-json.ts', import.meta.url) });
        injectRoute({ pattern: '/source/[...file]', entrypoint: new URL('source.astro', import.meta.url) });
        injectRoute({
          pattern: '/source/lean/[module]',
          entrypoint: new URL('lean-source.astro', import.meta.url),
        });
        updateConfig({
          vite: {
            plugins: [
              {
                name: MODULE,
                resolveId: (id) => (id === MODULE ? RESOLVED : null),
                async load(id) {
                  if (id !== RESOLVED) return null;
                  return `export const { checks, pages } = ${JSON.stringify(await checkSite())};`;
                },
                hotUpdate({ file, modules }) {
                  if (!file.endsWith('.mdx')) return modules;
                  checked = null;
                  const results = this.environment.moduleGraph.getModuleById(RESOLVED);
                  if (results) this.environment.moduleGraph.invalidateModule(results);
                  return results ? [...modules, results] : modules;
                },
              },
            ],
          },
        });

        if (command === 'build')
          logger.info(`${(await checkSite()).checks.length} checks gave their expected verdicts.`);
      },
    },
  };
}
