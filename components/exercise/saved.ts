const VERSION = 1;

export interface Attempt {
  /** TeX, neighbour sets or code. */
  readonly answer: string;
  /** Whether the reader has asked for its mark. The mark itself is worked out afresh. */
  readonly submitted: boolean;
}

/** Each exercise has its own key, so that work in one tab never overwrites another exercise's. */
export const keyOf = (id: string): string => `online-matching:exercise:${id}`;

export function savedAttempt(id: string): Attempt | null {
  try {
    const { version, answer, submitted } = JSON.parse(localStorage.getItem(keyOf(id)) ?? '{}');
    return version === VERSION && typeof answer === 'string'
      ? { answer, submitted: submitted === true }
      : null;
  } catch {
    return null;
  }
}

/** False if this browser would not keep it. */
export function saveAttempt(id: string, attempt: Attempt): boolean {
  try {
    localStorage.setItem(keyOf(id), JSON.stringify({ version: VERSION, ...attempt }));
    return true;
  } catch {
    return false;
  }
}
