import { toPattern, type Vocabulary } from '../formula/vocabulary.ts';
import { GRAPH_SYMBOLS, NUMBER_SYMBOLS } from './symbols/index.ts';

export const VOCABULARY: Vocabulary = {
  symbols: NUMBER_SYMBOLS.map(toPattern),
  objects: { parameter: 'G', noun: 'graph', patterns: GRAPH_SYMBOLS.map(toPattern) },
  lastIndex: 'n',
};
