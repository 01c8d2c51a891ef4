import { readFileSync } from 'node:fs';

export const manual = (name: string) => readFileSync(`content/manual/${name}.mdx`, 'utf8');

/** The fenced blocks of a manual page. */
export const blocksOf = (name: string) =>
  [...manual(name).matchAll(/^```\w+(?: title="(.*)")?\n([^]*?)^```$/gm)].map(([, title, code]) => ({
    title,
    code,
  }));

/** An example gives each line that it prints in a comment. */
export const expectedOutput = (code: string) =>
  [...code.matchAll(/; \/\/ (.*\n)/g)].map(([, line]) => line).join('');
