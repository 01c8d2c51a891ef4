import { beforeEach, describe, expect, test, vi } from 'vitest';
import { FIRST_RECIPE } from '../../components/playground/state/recipes.ts';
import { loadSession, saveSession } from '../../components/playground/state/session.ts';
import { FIRST_WORKSPACE, fromRecipe } from '../../components/playground/state/workspace.ts';
import { GOLDEN_LARGE_SESSION } from './golden.ts';

const browser = vi.hoisted(() => ({}));

vi.mock('../../components/playground/state/file-store.ts', () => ({
  keptFile: async () => browser.kept,
  async keepFile(kept) {
    if (browser.full) throw new DOMException('Full', 'QuotaExceededError');
    browser.kept = kept;
    browser.writes++;
  },
}));

vi.stubGlobal('localStorage', {
  getItem: () => browser.text,
  setItem(_, text) {
    if (text.length > browser.room) throw new DOMException('Full', 'QuotaExceededError');
    browser.text = text;
  },
});

beforeEach(() => {
  Object.assign(browser, { kept: { file: null }, full: false, writes: 0, text: null, room: Infinity });
});

const small = { ...FIRST_WORKSPACE, subject: fromRecipe({ ...FIRST_RECIPE, n: 2 }) };
const large = (name, text) => ({
  ...FIRST_WORKSPACE,
  subject: { name, options: {}, file: new Blob([text]) },
});
const typed = (workspace, tex) => ({ ...workspace, formula: { ...workspace.formula, tex } });

describe('with a full file store', () => {
  test('every save fails until there is room, and then the file is written, once', async () => {
    const workspace = large('a.txt', 'aaa');
    browser.full = true;
    await expect(saveSession([], workspace)).rejects.toThrow();
    await expect(saveSession([], typed(workspace, 'n'))).rejects.toThrow();
    const [, latest] = await Promise.allSettled([saveSession([], workspace), saveSession([], workspace)]);
    expect(latest.status).toBe('rejected');
    browser.full = false;
    await saveSession([], workspace);
    await saveSession([], typed(workspace, 'n'));
    expect(browser.writes).toBe(1);
    expect(await (await loadSession()).workspaces[0].subject.file.text()).toBe('aaa');
  });

  test('a reload loses the file alone, and does not take another of the same size for it', async () => {
    await saveSession([], large('a.txt', 'aaa'));
    browser.full = true;
    await expect(saveSession([small], typed(large('b.txt', 'bbb'), 'n = 2'))).rejects.toThrow();
    expect(await loadSession()).toEqual({ lostFile: 'b.txt', workspaces: [typed(small, 'n = 2')] });
  });

  test('a small graph is saved all the same', async () => {
    await saveSession([], large('a.txt', 'aaa'));
    browser.full = true;
    await saveSession([], small);
    expect((await loadSession()).workspaces).toEqual([small]);
  });
});

test('a file that another tab has replaced is written again', async () => {
  const workspace = large('a.txt', 'aaa');
  await saveSession([], workspace);
  browser.kept = { file: new Blob(['bbb']), stamp: 'other' };
  await saveSession([], workspace);
  expect(await browser.kept.file.text()).toBe('aaa');
});

test('where local storage is short, the present is kept and the past is not', async () => {
  await saveSession([], small);
  browser.room = browser.text.length + 10;
  await saveSession([FIRST_WORKSPACE], typed(small, 'n'));
  expect((await loadSession()).workspaces).toEqual([typed(small, 'n')]);
});

test('a large file that was kept without a stamp opens, and is not written again', async () => {
  Object.assign(browser, { text: GOLDEN_LARGE_SESSION, kept: { file: new Blob(['aaa']) } });
  const { workspaces, lostFile } = await loadSession();
  expect([workspaces[0].subject.name, lostFile]).toEqual(['large.txt', undefined]);
  await saveSession([], workspaces[0]);
  expect(browser.writes).toBe(0);
});

test('what another tab has saved stays behind Undo, however often this one saves', async () => {
  const other = typed(FIRST_WORKSPACE, 'theirs');
  await saveSession([], other);
  const theirs = browser.text;
  browser.text = null;
  await loadSession();
  browser.text = theirs;
  await saveSession([], typed(small, 'm'));
  await saveSession([], typed(small, 'mine'));
  expect((await loadSession()).workspaces).toEqual([other, typed(small, 'mine')]);
});

test('a large file is kept with its ignored columns and its values for no edge', async () => {
  const workspace = large('a.csv', 'aaa');
  const options = { ignore: [2], nonEdge: ['-1', 'NA'] };
  await saveSession([], { ...workspace, subject: { ...workspace.subject, options } });
  expect((await loadSession()).workspaces[0].subject.options).toEqual(options);
});
