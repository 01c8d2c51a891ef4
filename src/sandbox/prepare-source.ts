import { transform } from 'sucrase';
import { AlgorithmError } from '../algorithms/replay/algorithm-error.ts';
import { grouped } from '../basics/wording.ts';
import { MAX_SOURCE_LENGTH } from './limits.ts';

const refusal = (message: string, line?: number): AlgorithmError =>
  new AlgorithmError({ kind: 'syntax', message, line, arrival: null });

const stripped = (text: string): string =>
  transform(text, {
    transforms: ['typescript', 'imports'],
    keepUnusedImports: true,
    disableESTransforms: true,
  }).code;

type ParseError = Error & { pos?: number; loc?: { line: number } };

/** Sucrase blames the arrow for any error in an arrow function's body, so the body is parsed again on its own. */
function innermost(text: string, error: ParseError): ParseError {
  const arrow = /^(?::[^=;]*)?=>/.exec(text.slice(error.pos));
  if (!arrow) return error;
  const bodyStart = error.pos! + arrow[0].length;
  const alone = `${text.slice(0, bodyStart).replace(/[^\n]/g, '')}x=>${text.slice(bodyStart)}`;
  try {
    stripped(alone);
    return error;
  } catch (inner) {
    return innermost(alone, inner as ParseError);
  }
}

function strippedOrRefused(text: string): string {
  try {
    return stripped(text);
  } catch (error) {
    if (error instanceof RangeError) throw refusal('The code is nested too deeply. Flatten it.');
    const { message, loc } = innermost(text, error as ParseError);
    throw refusal(`SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}.`, loc?.line);
  }
}

/**
 * Sucrase lets a second default export replace the first. It turns each into an assignment, and leaves comments
 * and strings as they are, so those that are real are those that it has removed. An overload is no assignment.
 */
function requireOneDefault(text: string, body: string): void {
  const exportsIn = (code: string): RegExpExecArray[] => [...code.matchAll(/\b(?:export|as)\s+default\b/g)];
  const assignments = body.match(/\bexports\.\s*default\s*=/g) ?? [];
  if (exportsIn(text).length - exportsIn(body).length < 2 || assignments.length < 2) return;
  const line = text.slice(0, exportsIn(text).at(-1)!.index).split('\n').length;
  throw refusal(
    'The code has more than one default export. Delete all but the algorithm to be scored.',
    line,
  );
}

/** A module in TypeScript or JavaScript as the body of a function of `exports`, with every line where it was. */
export function toFunctionBody(source: string): string {
  if (source.length > MAX_SOURCE_LENGTH) {
    throw refusal(
      `The code has ${grouped(source.length)} characters, and the limit is ${grouped(MAX_SOURCE_LENGTH)}. Shorten it.`,
    );
  }
  const text = source.replace(/^\uFEFF?(#!.*)?/, '').replace(/\r\n?/g, '\n');
  const body = strippedOrRefused(text);
  requireOneDefault(text, body);
  return body;
}

const RETURN = String.raw`(?<return>\breturn\b)(?=[ \t]*[^\s;}/:])`;
const LOOP_TEST = String.raw`\bwhile\s*\(|\bfor\s*\((?:[^;()]|\([^()]*\))*;`;

/**
 * The same code, telling `passed` of each loop's turn and each value returned. It only serves to find the line of
 * a fault that is already known, so a match inside a string or a comment does no harm.
 */
export const withLineMarks = (body: string, passed: string): string =>
  body
    .split('\n')
    .map((text, index) =>
      text.replace(new RegExp(`${RETURN}|${LOOP_TEST}`, 'g'), (found, isReturn, at: number) => {
        const mark = `${found} ${passed}(${index + 1})`;
        if (isReturn) return `${mark}.value =`;
        return /^\s*;/.test(text.slice(at + found.length)) ? mark : `${mark},`;
      }),
    )
    .join('\n');
