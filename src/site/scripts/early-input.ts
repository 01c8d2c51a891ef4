/**
 * The build draws every control, so a reader can use one before its script has come. This holds what they do, and
 * does it again once something listens. It runs as text in the page's head, so it can import nothing.
 */
export function holdEarlyInput(): void {
  const held: { owner: Node; control: HTMLInputElement; event: Event; value: string; checked: boolean }[] =
    [];
  const awake = new Set<EventTarget | null>();
  let replaying: Event;

  function hold(event: Event): void {
    const wanted =
      { click: 'button:not([popovertarget]), [role=checkbox]', keydown: '[role=slider]' }[event.type] ?? '*';
    const control = (event.target as Element).closest?.<HTMLInputElement>(wanted);
    if (!control || event === replaying || /^(?!Arrow)./.test((event as KeyboardEvent).key ?? '')) return;
    const owner = control.closest('astro-island') ?? document;
    if (awake.has(owner)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    held.push({ owner, control, event, value: control.value, checked: control.checked });
  }

  async function replay({ target }: Event): Promise<void> {
    // An island restores its saved state in the frame after it wakes.
    await new Promise(requestAnimationFrame);
    for (;;) {
      // Each event must find the one before it drawn.
      await new Promise((resolve) => setTimeout(resolve));
      const next = held.findIndex(({ owner }) => owner === target);
      if (next < 0) return void awake.add(target);
      const [{ control, event, value, checked }] = held.splice(next, 1);
      if (control.value !== value) control.value = value;
      control.checked = checked;
      control.dispatchEvent((replaying = new (event.constructor as typeof Event)(event.type, event)));
    }
  }

  for (const type of ['click', 'input', 'change', 'keydown']) addEventListener(type, hold, true);
  for (const type of ['DOMContentLoaded', 'astro:hydrate']) addEventListener(type, replay, true);
}
