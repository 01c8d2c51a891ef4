import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';

const statement = z.strictObject({
  name: z.string(),
  source: z.enum(['paper', 'folklore', 'site']),
  credit: z.string().optional(),
  status: z.enum(['proved', 'open']),
  uses: z.array(z.string()).default([]),
});

export const collections = {
  docs: defineCollection({
    loader: glob({ base: './content', pattern: '**/*.mdx' }),
    schema: docsSchema({ extend: z.object({ statement: statement.optional() }) }),
  }),
  // Starlight's own wording is kept; without this collection every build would warn.
  i18n: defineCollection({ loader: () => [{ id: 'en' }], schema: i18nSchema() }),
};
