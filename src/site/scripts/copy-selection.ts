const LEFT_OUT = `.om-check-foot, .om-display-tools, .om-provenance, .om-symbol-help, .om-button, .sl-anchor-link,
  .sr-only, span.not-content, button, svg, figure > :not(figcaption)`;

/** Stand-ins for white space that must survive when the rest collapses. */
const [LINE, PARAGRAPH, CELL] = ['\ue000', '\ue001', '\ue002'];

/** The part of a node's text that lies in the range. */
function textWithin(node: Node, range: Range): string {
  const part = new Range();
  part.selectNodeContents(node);
  if (node.contains(range.startContainer)) part.setStart(range.startContainer, range.startOffset);
  if (node.contains(range.endContainer)) part.setEnd(range.endContainer, range.endOffset);
  return part.toString();
}

/** The selected text with each formula, even one that is only partly selected, as TeX. Null if it has no formula. */
function selectionWithTex(range: Range): string | null {
  const verbatim: string[] = [];
  let formulas = 0;
  const keep = (text: string): string => `\ue003${verbatim.push(text) - 1}\ue003`;

  function write(node: Node): string {
    if (!range.intersectsNode(node)) return '';
    if (!(node instanceof Element)) return textWithin(node, range);
    const { display } = getComputedStyle(node);
    if (display === 'none' || (node.matches(LEFT_OUT) && node !== root)) return '';
    if (node.matches('pre')) return PARAGRAPH + keep(textWithin(node, range)) + PARAGRAPH;
    if (node.matches('.katex')) {
      const tex = node.querySelector('annotation')?.textContent.trim();
      if (!tex || !textWithin(node, range)) return '';
      formulas++;
      return keep(node.closest('.katex-display') ? `$$\n${tex}\n$$` : `$${tex}$`);
    }
    const inner = [...node.childNodes].map(write).join('');
    if (node.matches('li') && inner) return `${LINE}- ${inner.replace(/^[\s\ue001]+/, '')}`;
    if (node.matches('br, tr')) return LINE + inner;
    if (node.matches('td, th')) return node.nextElementSibling ? inner + CELL : inner;
    return /^(inline|contents)/.test(display) ? inner : PARAGRAPH + inner + PARAGRAPH;
  }

  const around = range.commonAncestorContainer;
  const root = (around instanceof Element ? around : around.parentElement)?.closest('.katex') ?? around;
  const text = write(root)
    .replace(/\s+/g, ' ')
    .replace(/ ?[\ue000\ue001][\ue000\ue001 ]*/g, (gap) => (gap.includes(PARAGRAPH) ? '\n\n' : '\n'))
    .replaceAll(CELL, '\t')
    .replace(/\ue003(\d+)\ue003/g, (_, index) => verbatim[index])
    // To TeX a blank line beside a display would end the sentence's paragraph.
    .replace(/\n+\$\$\n+/g, '\n$$$$\n');
  return formulas > 0 ? text.trim() : null;
}

/** Left to itself, a browser copies each formula twice, a glyph to a line. */
function copyWithTex(event: ClipboardEvent): void {
  const selection = getSelection();
  if (event.defaultPrevented || !selection?.rangeCount || document.activeElement?.matches('input, textarea'))
    return;
  const text = selectionWithTex(selection.getRangeAt(0));
  if (text === null) return;
  event.clipboardData?.setData('text/plain', text);
  event.preventDefault();
}

/** A triple click would stop at the paragraph's first formula, whose hidden MathML counts as a block. */
function selectWholeParagraph({ detail, target }: MouseEvent): void {
  const paragraph = detail === 3 && target instanceof Element && target.closest('main :is(p, li)');
  if (paragraph && paragraph.querySelector('.katex')) getSelection()?.selectAllChildren(paragraph);
}

addEventListener('copy', copyWithTex);
addEventListener('click', selectWholeParagraph);

export {};
