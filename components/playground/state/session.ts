import { keepFile, keptFile } from './file-store.ts';
import { checkedGraph, parseSession, type SavedWorkspace, VERSION } from './stored.ts';
import { FIRST_GRAPH, isHeld, sizeOf, type Workspace } from './workspace.ts';

const KEY = 'online-matching:playground';
/** Of the graphs that Undo leads back to, the latest survive a reload, up to this number and total size. */
const MOST_EARLIER = 30;
const EARLIER_ROOM = 30_000;

export interface Session {
  /** The earlier workspaces and then the present one; none on a first visit. */
  readonly workspaces: readonly Workspace[];
  /** The name of a large file that the browser did not keep. The graph before it stands in its place. */
  readonly lostFile?: string;
}

const stamps = new WeakMap<Blob, string | undefined>();
let storeInUse = false;

/** The text that this page last read or wrote. Any other in storage comes from another tab. */
let lastSeen: string | null = null;
/** What other tabs have saved since this page opened. It is written with this page's past, for Undo to reach. */
let ofOtherTabs: SavedWorkspace[] = [];

function stampOf(file: Blob): string | undefined {
  if (!stamps.has(file)) stamps.set(file, crypto.getRandomValues(new Uint32Array(2)).join('-'));
  return stamps.get(file);
}

export async function loadSession(): Promise<Session> {
  const saved = (lastSeen = localStorage.getItem(KEY));
  ofOtherTabs = [];
  const workspaces: Workspace[] = [];
  let lostFile: string | undefined;
  for (const { subject, ...settings } of saved === null ? [] : parseSession(JSON.parse(saved))) {
    if ('graph' in subject) {
      workspaces.push({ ...settings, subject: checkedGraph(subject) });
      continue;
    }
    storeInUse = true;
    const kept = await keptFile().catch(() => null);
    if (kept?.file?.size === subject.size && kept.stamp === subject.stamp) {
      stamps.set(kept.file, kept.stamp);
      workspaces.push({ ...settings, subject: { ...subject, file: kept.file } });
    } else {
      lostFile = subject.name;
      workspaces.push({ ...settings, subject: workspaces.pop()?.subject ?? FIRST_GRAPH });
    }
  }
  return { workspaces, lostFile };
}

/** Whether a graph would outlive a reload, once another had taken its place. */
export const survivesAsEarlier = ({ subject }: Workspace): boolean =>
  isHeld(subject) && sizeOf(subject.graph) <= EARLIER_ROOM;

function workspacesIn(text: string | null): string[] {
  try {
    return parseSession(JSON.parse(text ?? '')).map((workspace) => JSON.stringify(workspace));
  } catch {
    return [];
  }
}

function hearOtherTabs(): void {
  const saved = localStorage.getItem(KEY);
  if (saved === lastSeen) return;
  const known = new Set(workspacesIn(lastSeen));
  const news = workspacesIn(saved).filter((text) => !known.has(text));
  const all = saved === null ? [] : [...ofOtherTabs, ...news.map((text) => JSON.parse(text))];
  ofOtherTabs = all.slice(-MOST_EARLIER);
  lastSeen = saved;
}

function writeWorkspaces(past: readonly Workspace[], present: object): void {
  hearOtherTabs();
  let room = EARLIER_ROOM;
  const earlier = past
    .slice(-MOST_EARLIER)
    .toReversed()
    .filter(({ subject }) => isHeld(subject) && (room -= sizeOf(subject.graph)) >= 0)
    .toReversed();
  // There may be room for no more than the present of each tab, or of this one.
  const choices = [[...earlier, ...ofOtherTabs], ofOtherTabs.slice(-1), []];
  for (const before of choices) {
    try {
      const text = JSON.stringify({ version: VERSION, workspaces: [...before, present] });
      localStorage.setItem(KEY, text);
      lastSeen = text;
      return;
    } catch (error) {
      if (before === choices.at(-1)) throw error;
    }
  }
}

/** Asks the store what it holds, since a write may have failed, or another tab may have written since. */
async function writeFile(file: Blob | null): Promise<void> {
  if (file) {
    storeInUse = true;
    const stamp = stampOf(file);
    const kept = await keptFile();
    if (kept.file?.size !== file.size || kept.stamp !== stamp) await keepFile({ file, stamp });
  } else if (storeInUse && ofOtherTabs.every(({ subject }) => 'graph' in subject)) {
    // No work is lost if a file that is no longer wanted stays.
    await keepFile({ file }).then(
      () => (storeInUse = false),
      () => undefined,
    );
  }
}

let writing: Promise<unknown> = Promise.resolve();
let saves = 0;

/**
 * All but a large file is written at once, so that even an immediate reload finds it. Of several saves under way,
 * only the outcome of the latest says whether the work is safe.
 */
export async function saveSession(past: readonly Workspace[], present: Workspace): Promise<void> {
  const { subject } = present;
  const file = isHeld(subject) ? null : subject.file;
  const described = file && { ...subject, file: undefined, size: file.size, stamp: stampOf(file) };
  writeWorkspaces(past, { ...present, subject: described ?? subject });
  const save = ++saves;
  const written = writing.then(() => (save === saves ? writeFile(file) : undefined));
  writing = written.catch(() => undefined);
  await written;
}
