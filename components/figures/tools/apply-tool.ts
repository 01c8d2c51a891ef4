import { present } from './present.ts';
import { saveAsSvg } from './save-svg.ts';

/** Does what a button of a figure's frame offers. */
export async function applyTool(button: HTMLElement): Promise<void> {
  const figure = button.closest<HTMLElement>('.om-figure')!;
  if (button.dataset.figureTool === 'save') saveAsSvg(figure);
  else await present(figure, button);
}
