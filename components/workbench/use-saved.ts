import { useLayoutEffect, useState } from 'preact/hooks';
import { readSaved, save } from './saved.ts';

/** Settings that outlive a reload, if they still `fit`. Two tabs may differ, and the later change is the one that is kept. */
export function useSaved<Settings extends object>(
  key: string,
  first: Settings,
  fit: (saved: Partial<Record<keyof Settings, unknown>>) => boolean,
): [Settings, (change: Partial<Settings>) => void] {
  const [settings, setSettings] = useState(first);
  useLayoutEffect(() => {
    const saved = readSaved(key) as Settings;
    if (fit(saved)) setSettings(saved);
  }, []);
  function change(part: Partial<Settings>): void {
    setSettings({ ...settings, ...part });
    save(key, { ...settings, ...part });
  }
  return [settings, change];
}
