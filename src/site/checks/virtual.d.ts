/** What the gate found; see integration.ts. */
declare module 'virtual:checks' {
  export const checks: import('./gate.ts').CheckedSite['checks'];
  export const pages: import('./gate.ts').CheckedSite['pages'];
}
