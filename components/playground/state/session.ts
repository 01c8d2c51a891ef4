import { keepFile, keptFile } from './file-store.ts';
import { checkedGraph, parseSession, type SavedWorkspace, VERSION } from './stored.ts';
import { isHeld, sizeOf, type Workspace } from './workspace.ts';

const KEY = 'online-matching:playground';
/** Of the graphs that Undo leads back to, the latest survive a reload, up to this number and total size. */
const MOST_EARLIER = 30;
const EARLIER_ROOM = 30_000;

let fileInStore: Blob | null = null;

async function revive({ subject, ...settings }: SavedWorkspace): Promise<Workspace> {
  if ('graph' in subject) return { ...settings, subject: checkedGraph(subject) };
  const file = await keptFile();
  if (file?.size !== subject.size) throw new Error(`${subject.name} was not kept.`);
  fileInStore = file;
  return { ...settings, subject: { ...subject, file } };
}

/** The earlier workspaces and then the present one; none on a first visit. */
export async function loadSession(): Promise<Workspace[]> {
  const saved = localStorage.getItem(KEY);
  return saved === null ? [] : Promise.all(parseSession(JSON.parse(saved)).map(revive));
}

/** All but a large file is written at once, so that even an immediate reload finds it. */
export async function saveSession(past: readonly Workspace[], present: Workspace): Promise<void> {
  let room = EARLIER_ROOM;
  const earlier = past
    .slice(-MOST_EARLIER)
    .toReversed()
    .filter(({ subject }) => isHeld(subject) && (room -= sizeOf(subject.graph)) >= 0)
    .toReversed();
  const { subject } = present;
  const file = isHeld(subject) ? null : subject.file;
  const last = file ? { ...present, subject: { ...subject, file: undefined, size: file.size } } : present;
  localStorage.setItem(KEY, JSON.stringify({ version: VERSION, workspaces: [...earlier, last] }));
  if (file !== fileInStore) await keepFile((fileInStore = file));
}
