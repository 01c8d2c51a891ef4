/** A formula for a symbol, which the procedure for every n may use in the symbol's place. */
export interface ClosedForm {
  readonly tex: string;
  /** The slug of the page that proves it. */
  readonly provedOn: string;
}
