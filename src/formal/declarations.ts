/** A stretch of a Lean file: a comment that stands alone, or code with the comment above it. */
export interface Block {
  readonly comment: string;
  readonly code: string;
  /** What the code declares, if anything. */
  readonly name: string | null;
}

const COMMENT = /^\/-[-!](.*?)-\//s;
const DECLARATION =
  /^(?:@\[.*?\]\s*)?(?:(?:private|noncomputable) )*(?:def|abbrev|structure|theorem) ([^\s:({]+)/m;

/** Cuts a Lean file before each comment that starts a line. */
export const blocksOf = (source: string): Block[] =>
  source.split(/^(?=\/-[-!])/m).map((text) => {
    const code = text.replace(COMMENT, '').trim();
    return { comment: COMMENT.exec(text)?.[1].trim() ?? '', code, name: DECLARATION.exec(code)?.[1] ?? null };
  });

/** The check `ranking-exact` is stated by `Statement.ranking_exact`, and proved by `ranking_exact`. */
export const theoremName = (id: string): string => id.replaceAll('-', '_');
