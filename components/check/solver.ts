import loadHighs from 'highs';
import wasm from 'highs/runtime?url';

/** Over a megabyte: import this module only once the reader has asked for a linear program. */
export const solver = loadHighs({ locateFile: () => wasm });
