const LONGEST_QUOTE = 60;

/** Without the control characters that could steer a terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** A piece of input, shortened and printable. */
export function quote(text: string): string {
  const shown = printable(text.slice(0, LONGEST_QUOTE));
  return `“${shown.trim()}${text.length > LONGEST_QUOTE ? '…' : ''}”`;
}

/** A whole number with commas. `toLocaleString` would first load its tables, which a short command feels. */
export const grouped = (count: number): string => `${count}`.replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${grouped(count)} ${count === 1 ? one : many}`;
