import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import './link.css';

interface Props {
  readonly label: string;
  readonly text: () => string | Promise<string>;
}

type Outcome = { copied: true } | { copied?: false; message: string; text?: string };

async function copy(text: Props['text']): Promise<Outcome> {
  let value: string;
  try {
    value = await text();
  } catch (error) {
    return { message: (error as Error).message };
  }
  try {
    await navigator.clipboard.writeText(value);
    return { copied: true };
  } catch {
    return { message: 'The browser refused the clipboard. Copy it from here:', text: value };
  }
}

export function CopyButton({ label, text }: Props): JSX.Element {
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  useEffect(() => {
    const timer = outcome?.copied ? setTimeout(() => setOutcome(null), 2000) : undefined;
    return () => clearTimeout(timer);
  }, [outcome]);
  return (
    <span class="om-copy">
      <button type="button" class="om-button" onClick={async () => setOutcome(await copy(text))}>
        {label}
      </button>
      <span role="status" class={outcome?.copied ? 'om-copied' : undefined}>
        {outcome && (outcome.copied ? 'Copied' : outcome.message)}
      </span>
      {outcome && !outcome.copied && outcome.text && (
        <input
          class="om-input"
          readOnly
          aria-label="Text to copy"
          value={outcome.text}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
    </span>
  );
}
