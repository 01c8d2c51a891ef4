import { download } from '../../controls/download.ts';
import { svgElement, traceDrawing } from './trace-drawing.ts';

/** Whatever the reader's screen and theme, the drawing is laid out at this width, on white, in fonts that all have. */
const SHEET = `position: fixed; top: 0; left: 0; width: 680px; color-scheme: light; --om-paper: #fff;
  --om-font-ui: Helvetica, Arial, sans-serif; --om-font-text: 'Times New Roman', Times, serif`;
const CONTROLS = '.om-controls, .om-handles, .sr-only';
const MARGIN = 8;

/** Saves the figure's drawing as it stands, with its caption and address as the description. */
export function saveAsSvg(figure: HTMLElement): void {
  const stage = figure.querySelector('.om-stage')!.cloneNode(true) as HTMLElement;
  for (const control of stage.querySelectorAll(CONTROLS)) control.remove();
  const sheet = Object.assign(document.createElement('div'), { className: 'om-figure' });
  sheet.innerHTML = '<div class="om-figure-body om-sheet not-content"></div>';
  sheet.style.cssText = SHEET;
  sheet.firstElementChild!.append(stage);
  document.body.append(sheet);

  const drawing = svgElement('g', {}, ...traceDrawing(stage));
  const svg = svgElement('svg', {}, drawing);
  sheet.append(svg);
  const ink = drawing.getBBox();
  sheet.remove();

  const [x, y] = [ink.x - MARGIN, ink.y - MARGIN].map(Math.floor);
  const [width, height] = [ink.width + 2 * MARGIN, ink.height + 2 * MARGIN].map(Math.ceil);
  const hint = figure.querySelector('.om-figure-hint')?.textContent ?? '';
  const caption = figure.querySelector('figcaption')!.innerText.replace(hint, '');
  const source = `${location.origin}${location.pathname}#${figure.id}`;
  const file = svgElement(
    'svg',
    { viewBox: `${x} ${y} ${width} ${height}`, width, height, role: 'img' },
    svgElement('title', {}, document.title),
    svgElement('desc', {}, `${caption.replace(/\s+/g, ' ').trim()} From ${source}`),
    svgElement('rect', { x, y, width, height, fill: '#fff' }),
    drawing,
  );
  download(
    `${figure.id}.svg`,
    `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(file)}\n`,
  );
}
