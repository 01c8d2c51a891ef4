// Figures mix SVG with HTML, and take their looks from the site's styles. This redraws what the browser laid out
// as plain shapes and text, with no style sheet, percentage or foreign object, which any program can read.

type Attributes = Record<string, string | number>;

const LENGTHS = ['x', 'y', 'x1', 'y1', 'x2', 'y2', 'cx', 'cy', 'r', 'rx', 'width', 'height'];
const PAINT = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-opacity',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
];
const TYPE = ['font-family', 'font-size', 'font-style', 'font-weight'];
const SIDES = ['top', 'right', 'bottom', 'left'];

export function svgElement(
  name: string,
  attributes: Attributes,
  ...children: (Node | string)[]
): SVGGraphicsElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name) as SVGGraphicsElement;
  for (const [key, value] of Object.entries(attributes)) {
    element.setAttribute(key, `${typeof value === 'number' ? +value.toFixed(2) : value}`);
  }
  element.append(...children);
  return element;
}

/** A mixed colour is computed as `color(srgb …)`, which few programs know. */
const portable = (value: string): string =>
  value
    .replace(
      /color\(srgb ([^)]*)\)/,
      (_, parts: string) => `rgb(${parts.split(' ', 3).map((part) => Math.round(255 * +part))})`,
    )
    .replace('rgba(0, 0, 0, 0)', 'none')
    .replace(/(?<=\d)px/g, '');

const resolved = (style: CSSStyleDeclaration, names: readonly string[]): Attributes =>
  Object.fromEntries(names.map((name) => [name, portable(style.getPropertyValue(name))]));

function traceShape(shape: SVGGraphicsElement): SVGElement[] {
  const style = getComputedStyle(shape);
  const matrix = shape.getScreenCTM()!;
  const { a, b, c, d, e, f } = matrix;
  const attributes = {
    ...resolved(style, PAINT),
    transform: `matrix(${[a, b, c, d, e, f].map((entry) => +entry.toFixed(4))})`,
  };
  const lengths: Attributes = {};
  for (const name of LENGTHS.filter((name) => shape.hasAttribute(name))) {
    const length = (Reflect.get(shape, name) as SVGAnimatedLength | SVGAnimatedLengthList).baseVal;
    lengths[name] = (length instanceof SVGLength ? length : length[0]).value;
  }
  if (shape instanceof SVGTextElement) return traceLabel(shape, { ...attributes, ...lengths });
  if (!(shape instanceof SVGPathElement))
    return a * d === b * c ? [] : [svgElement(shape.tagName, { ...attributes, ...lengths })];
  if (a === d) return [svgElement('path', { ...attributes, d: shape.getAttribute('d')! })];
  // A stretched layer would stretch the pen too, so its points are moved instead.
  const path = shape
    .getAttribute('d')!
    .replace(/([MCLVv])([^A-Za-z]+)/g, (_, command: string, numbers: string) => {
      const moved = numbers
        .trim()
        .split(/[ ,]+/)
        .map(Number)
        .map((value, index) => {
          if (command === 'v') return d * value;
          return command === 'V' || index % 2 === 1 ? d * value + f : a * value + e;
        });
      return command + moved.map((value) => +value.toFixed(2)).join(' ');
    });
  return [svgElement('path', { ...resolved(style, PAINT), d: path })];
}

/** A label's halo is a copy beneath it, since not every program can paint a stroke first. */
function traceLabel(label: SVGTextElement, attributes: Attributes): SVGElement[] {
  const style = getComputedStyle(label);
  // Nor can every program centre a line of text.
  const dy = style.dominantBaseline === 'central' ? 0.34 * parseFloat(style.fontSize) : 0;
  const copy = (stroke: string | number): SVGElement =>
    svgElement(
      'text',
      { ...attributes, ...resolved(style, [...TYPE, 'text-anchor']), dy, stroke },
      ...[...label.childNodes].map((part) =>
        part instanceof SVGTSpanElement
          ? svgElement(
              'tspan',
              { ...resolved(getComputedStyle(part), TYPE), dy: part.getAttribute('dy') ?? 0 },
              part.textContent,
            )
          : part instanceof Text
            ? part.data
            : '',
      ),
    );
  return attributes.stroke === 'none' ? [copy('none')] : [copy(attributes.stroke), copy('none')];
}

/** A box's background and borders. */
function traceBox({ x, y, width, height }: DOMRect, style: CSSStyleDeclaration): SVGElement[] {
  const borders = SIDES.map((side): Attributes | null => {
    const [stroke, thickness, kind] = Object.values(
      resolved(
        style,
        ['color', 'width', 'style'].map((part) => `border-${side}-${part}`),
      ),
    );
    return +thickness > 0
      ? { stroke, 'stroke-width': thickness, 'stroke-dasharray': kind === 'dashed' ? '4 3' : 'none' }
      : null;
  });
  const fill = portable(style.backgroundColor);
  const corner = style.borderBottomLeftRadius;
  const rx = corner.includes('%') ? width / 2 : parseFloat(corner);
  if (borders.every(Boolean)) {
    const inset = +borders[0]!['stroke-width'] / 2;
    const box = { x: x + inset, y: y + inset, width: width - 2 * inset, height: height - 2 * inset };
    const transform = `rotate(${parseFloat(style.rotate) || 0} ${x + width / 2} ${y + height / 2})`;
    return [svgElement('rect', { ...box, rx, fill, transform, ...borders[0] })];
  }
  if (rx > 0 && borders[2])
    return [svgElement('path', { d: `M${x} ${y}a${rx} ${height} 0 0 0 ${width} 0`, fill, ...borders[2] })];
  const corners = [`${x} ${y}`, `${x + width} ${y}`, `${x + width} ${y + height}`, `${x} ${y + height}`];
  return [
    ...(fill === 'none' ? [] : [svgElement('rect', { x, y, width, height, fill })]),
    ...borders.flatMap((border, side) =>
      border ? svgElement('path', { d: `M${corners[side]} ${corners[(side + 1) % 4]}`, ...border }) : [],
    ),
  ];
}

/** Each line of a text is held to its measured length, so that another font cannot run into its neighbour. */
function traceText(node: Text): SVGElement[] {
  const style = getComputedStyle(node.parentElement!);
  const range = new Range();
  const lines: { start: number; end: number; box: DOMRect }[] = [];
  for (const { 0: word, index } of node.data.matchAll(/\S+/g)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    const start = range.getBoundingClientRect().top === lines.at(-1)?.box.top ? lines.pop()!.start : index;
    range.setStart(node, start);
    lines.push({ start, end: range.endOffset, box: range.getBoundingClientRect() });
  }
  return lines.map(({ start, end, box }) =>
    svgElement(
      'text',
      {
        ...resolved(style, TYPE),
        x: box.x + box.width / 2,
        y: box.y + box.height / 2 + 0.33 * parseFloat(style.fontSize),
        'text-anchor': 'middle',
        textLength: box.width,
        lengthAdjust: 'spacingAndGlyphs',
        'text-decoration': style.textDecorationLine,
        fill: portable(style.color),
      },
      node.data.slice(start, end),
    ),
  );
}

/** The shapes that make up `root`, from back to front, in the window's coordinates. */
export function traceDrawing(root: Element): SVGElement[] {
  const raised: SVGElement[] = [];
  function trace(node: Node): SVGElement[] {
    if (node instanceof Text) return traceText(node);
    if (!(node instanceof Element)) return [];
    const style = getComputedStyle(node);
    if (style.display === 'none' || style.opacity === '0' || style.clipPath !== 'none') return [];
    if (node instanceof SVGGeometryElement || node instanceof SVGTextElement) return traceShape(node);
    const box = node.getBoundingClientRect();
    const shapes = [...traceBox(box, style), ...[...node.childNodes].flatMap(trace)];
    // The dot that marks an edge in a table is generated, in the middle of its cell.
    const dot = getComputedStyle(node, '::after');
    if (dot.content === '""') {
      const size = parseFloat(dot.width);
      shapes.push(
        ...traceBox(
          new DOMRect(box.x + (box.width - size) / 2, box.y + (box.height - size) / 2, size, size),
          dot,
        ),
      );
    }
    if (style.zIndex === 'auto') return shapes;
    raised.push(...shapes);
    return [];
  }
  return [...trace(root), ...raised];
}
