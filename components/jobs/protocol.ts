// What passes between the page and any of its workers. Everything in a message must survive `structuredClone`.

/** How a job tells the page of its progress, which may include a partial result. */
export interface Report<Progress> {
  /** Cheap enough for an inner loop: `describe` is called at most ten times a second. */
  often(describe: () => Progress): void;
  /** For what the page must not miss. */
  now(progress: Progress): void;
}

/** The functions that one worker offers, by name. Each throws an `InputError` to refuse its request. */
export type Jobs = Readonly<Record<string, (request: never, report: Report<unknown>) => unknown>>;

type Job = Jobs[string];
export type RequestOf<Of extends Job> = Parameters<Of>[0];
export type ProgressOf<Of extends Job> = Parameters<Of>[1] extends Report<infer Progress> ? Progress : never;
export type ResultOf<Of extends Job> = Awaited<ReturnType<Of>>;

export interface Order {
  readonly name: string;
  readonly request: unknown;
}

export type Failure =
  /** Blames the input, in a sentence. `fields` are those of the `InputError`, such as where the fault lies. */
  | { readonly refusal: string; readonly fields?: Readonly<Record<string, unknown>> }
  /** Blames the browser, in a phrase for brackets. */
  | { readonly crash: string };

/** An order is answered by any number of reports of progress, and then by one result or failure. */
export type Reply =
  { readonly sandboxLoaded: true } | { readonly progress: unknown } | { readonly result: unknown } | Failure;
