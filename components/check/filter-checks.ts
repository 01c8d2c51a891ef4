import { counted } from '../../src/basics/wording.ts';
import type { LiveCheck } from './live-check.ts';
import { pageChecks } from './page-checks.ts';

const field = document.querySelector<HTMLInputElement>('#check-filter')!;
const choices = document.querySelector('.om-all-checks fieldset')!;
const status = document.querySelector('#filter-status')!;
/** More matches than this stay folded, under their pages' names. */
const MOST_UNFOLDED = 40;

/** Without case, spaces or TeX's backslashes and braces, and with one kind of dash and apostrophe. */
const plain = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\s\\{}]/g, '')
    .replaceAll('−', '-')
    .replaceAll('’', "'");

function textOf({ element, check }: LiveCheck): string {
  const parts = [
    element.parentElement!.querySelector('h2'),
    ...element.querySelectorAll('.om-display-label, math'),
  ];
  return plain([check.id, ...parts.map((part) => part!.textContent)].join('|'));
}

function filter(): void {
  const wanted = choices.querySelector<HTMLInputElement>(':checked')!.value;
  const words = field.value
    .split(/\s+(?!\d)/)
    .map(plain)
    .filter(Boolean);
  for (const live of pageChecks) {
    const { element, check } = live;
    const hasStatus = ['', element.dataset.status, check.proof?.method].includes(wanted);
    element.hidden = !hasStatus || !words.every((word) => textOf(live).includes(word));
  }
  const shown = pageChecks.filter(({ element }) => !element.hidden).length;
  for (const fold of document.querySelectorAll<HTMLDetailsElement>('.om-checks-of-page')) {
    fold.hidden = !fold.querySelector('.om-check:not([hidden])');
    fold.open = !fold.hidden && shown <= MOST_UNFOLDED;
  }
  if (shown === 0) status.textContent = 'No check matches. Try fewer words, or choose “in all”.';
  else
    status.textContent =
      shown < pageChecks.length ? `${shown} of ${counted(pageChecks.length, 'check')}` : '';
}

field.addEventListener('input', filter);
choices.addEventListener('change', filter);
