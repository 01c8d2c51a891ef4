export type Source = 'paper' | 'folklore' | 'site';

/** Says whose result a statement is. */
export function describeSource(name: string, source: Source): string {
  return {
    paper: `${name} in Feige’s paper`,
    folklore: 'Used or remarked in Feige’s paper, without a number',
    site: 'This site’s own development',
  }[source];
}
