import { InputError } from '../basics/errors.ts';

/** A formula and its hypotheses, as an author writes them. */
export interface CheckText {
  readonly tex: string;
  /** The domain, such as `n = 1..4; G in all graphs`. Empty for a formula about constants. */
  readonly for: string;
  /** A formula that an instance must satisfy to count. */
  readonly where: string | null;
  /** The constant of the formula's O-term, in TeX. */
  readonly constant: string | null;
  /** Whether the range in `for` is the claim, or a sample of every value. Left out, it is the claim. */
  readonly range?: 'claim' | 'sample';
}

/** Where a display stands. `line` is that of its first line of TeX. */
export interface Display {
  readonly id: string;
  readonly page: string;
  readonly file: string;
  readonly line: number;
  readonly tex: string;
}

export interface CheckSource extends CheckText, Display {
  readonly expected: 'holds' | 'fails';
  /** Whether it stands within a sentence, and not as a display. */
  readonly inline: boolean;
}

/** A fault in a page, with the place where its author will find it. */
export class ContentError extends InputError {
  override name = 'ContentError';

  constructor(file: string, line: number, message: string) {
    super(`${file}:${line}: ${message}`);
  }
}
