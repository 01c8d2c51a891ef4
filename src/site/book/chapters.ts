export interface Chapter {
  /** The folder under content/. */
  folder: string;
  label: string;
  /** Whether the sidebar starts with the chapter folded. */
  collapsed: boolean;
  /** Whether the chapter belongs to the text that /print/ gathers. */
  printed: boolean;
}

/** In reading order. */
export const CHAPTERS: Chapter[] = [
  { folder: 'model', label: 'The model', collapsed: false, printed: true },
  { folder: 'results', label: 'The main results', collapsed: false, printed: true },
  { folder: 'proof-of-theorem-7', label: 'Proof of Theorem 7', collapsed: true, printed: true },
  { folder: 'proof-of-theorem-6', label: 'Proof of Theorem 6', collapsed: true, printed: true },
  { folder: 'proof-of-theorem-1', label: 'Proof of Theorem 1', collapsed: true, printed: true },
  { folder: 'explore', label: 'Explore', collapsed: false, printed: false },
  { folder: 'back', label: 'Back matter', collapsed: false, printed: true },
  { folder: 'manual', label: 'Manual', collapsed: true, printed: false },
];
