import { useEffect, useRef, useState } from 'preact/hooks';

interface Handlers {
  onFile(file: File): void;
  onHistory(action: 'undo' | 'redo'): void;
}

const TEXT_BOX = 'textarea, input:not([type=checkbox], [type=range])';

/** Takes a file dropped anywhere on the page, and the keys for undo and redo. True while a file is held over it. */
export function usePageEvents(handlers: Handlers): boolean {
  const [dragging, setDragging] = useState(false);
  const latest = useRef(handlers);
  latest.current = handlers;

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setDragging(event.type === 'dragover');
    const [file] = event.dataTransfer.files;
    if (event.type === 'drop' && file) latest.current.onFile(file);
  }

  function onKey(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    if (event.target instanceof Element && event.target.matches(TEXT_BOX)) return;
    event.preventDefault();
    latest.current.onHistory(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, { signal });
    addEventListener('keydown', onKey, { signal });
    return () => listening.abort();
  }, []);
  return dragging;
}
