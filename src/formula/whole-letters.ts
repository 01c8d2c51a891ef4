export const isWholeByCustom = (name: string): boolean => /^[ijklℓmnKMN]$/.test(name);

/** What a proof puts before a whole letter that could be taken for a real one. */
export const wordForWhole = (name: string): string => (isWholeByCustom(name) ? '' : 'whole ');
