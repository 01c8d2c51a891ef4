const NOTICE_MS = 2000;

/** Copies the button's `data-copy`, or else the text just before the button. */
export async function copyFrom(button: HTMLElement): Promise<void> {
  const text = button.dataset.copy || button.previousElementSibling!.textContent;
  const label = button.firstChild!;
  button.ariaLive = 'polite';
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Browsers offer no clipboard over plain HTTP, as on a lecture room's network.
    prompt('The browser refused the clipboard. Copy it from here:', text);
    return;
  }
  button.dataset.label ??= label.textContent!;
  label.textContent = 'Copied';
  setTimeout(() => (label.textContent = button.dataset.label!), NOTICE_MS);
}
