import { configureGlobal } from 'fast-check';

configureGlobal({ seed: 181211774, numRuns: 200 });
