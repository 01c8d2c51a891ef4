import * as v from 'valibot';
import { InputError } from '../../src/basics/errors.ts';
import { MAX_SOURCE_LENGTH } from '../../src/sandbox/limits.ts';
import { isSize, LINK_VERSION, type LinkedWork } from './settings.ts';

const schema = v.object({
  version: v.literal(LINK_VERSION),
  source: v.pipe(v.string(), v.maxLength(MAX_SOURCE_LENGTH)),
  arrivals: v.picklist(['given', 'random']),
  n: v.custom<number>(isSize),
  worstN: v.optional(v.custom<number>(isSize)),
});

export function fromLink(state: unknown): LinkedWork {
  const version = (state as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > LINK_VERSION) {
    throw new InputError(
      `Its code is in format ${version}, and this copy of the site reads format ${LINK_VERSION}. Open it on a newer copy.`,
    );
  }
  return v.parse(schema, state);
}
