import { useEffect, useState } from 'preact/hooks';
import { readSaved, save } from './saved.ts';
import { FIRST_SETTINGS, isSize, type Settings } from './settings.ts';

const KEY = 'online-matching:workbench';

/** They outlive a reload. Two tabs may differ, and the later change is the one that is kept. */
export function useSettings(): [Settings, (change: Partial<Settings>) => void] {
  const [settings, setSettings] = useState(FIRST_SETTINGS);
  useEffect(() => {
    const { arrivals, n, worstN } = readSaved(KEY);
    if ((arrivals === 'given' || arrivals === 'random') && isSize(n) && isSize(worstN))
      setSettings({ arrivals, n, worstN });
  }, []);
  function change(part: Partial<Settings>): void {
    setSettings({ ...settings, ...part });
    save(KEY, { ...settings, ...part });
  }
  return [settings, change];
}
