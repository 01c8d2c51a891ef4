/** The largest n that the page searches, that a link starts by itself, and that the editor holds. */
export const MOST = { searched: 9, searchedUnasked: 8, edited: 10 };

export const LOCAL = { leastN: 10, mostN: 14, mostGraphs: 50_000 };

/** How many graphs a gallery draws. */
export const DRAWN = 12;
