export const MAX_SOURCE_LENGTH = 100_000;
export const MAX_MEGABYTES = 128;
export const MAX_STACK_BYTES = 164 * 1024;
/** Of a small function, in that stack. */
export const DEEPEST_CALLS = 850;

/** Vertices and edges together. */
export const MAX_GRAPH_SIZE = 2_000_000;

/** A step is a call or a jump. One run may take this many, and more on a large graph. */
export const STEPS_A_RUN = 30_000_000;
export const STEPS_AN_EDGE = 200;

/** One built-in call, such as filling a huge array, is a single step, so only a clock can stop a loop of them. */
export const PATIENCE_SECONDS = 10;
export const OUT_OF_PATIENCE = `The code was still running after ${PATIENCE_SECONDS} seconds, and was stopped. Look for a loop that never ends.`;

export const MAX_LOG_LINES = 100;
export const MAX_LOG_LINE_LENGTH = 300;
