/** Opens every fold that hides the element, or that it is. */
export function unfold(element: Element | null): void {
  const fold = element?.closest('details');
  if (!fold) return;
  fold.open = true;
  unfold(fold.parentElement);
}
