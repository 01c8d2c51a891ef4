import { withBase } from '../address.ts';

/** `algorithms/balance.ts` is shown at /source/algorithms/balance/. */
export const sourceSlug = (source: string): string => source.replace(/\.ts$/, '');

export const sourceAddress = (source: string): string => withBase(`/source/${sourceSlug(source)}/`);

/** The module `Theorem6` is shown at /source/lean/theorem-6/, with an anchor for each name that it declares. */
export const leanSlug = (module: string): string =>
  module.replace(/(?<=[a-z])(?=[A-Z0-9])/g, '-').toLowerCase();

export const leanAddress = (module: string, name?: string): string =>
  withBase(`/source/lean/${leanSlug(module)}/${name ? `#${name}` : ''}`);
