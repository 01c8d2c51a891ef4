/** A formula for a symbol of one whole number n ≥ 1, which the procedure for every n may use in its place. */
export interface ClosedForm {
  readonly tex: string;
  /** Set if the symbol is a whole number that lies less than this far below and above the formula. */
  readonly within?: readonly [below: string, above: string];
  /** The slug of the page that proves it. */
  readonly provedOn: string;
  /** The ids of the checks there that state it or lead to it, and so may not be proved from it. */
  readonly restsOn: readonly string[];
}
