import { useEffect, useState } from 'preact/hooks';

const SHOWN_MS = 2000;

export function CopyButton({ label, text }: { readonly label: string; readonly text: () => string }) {
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(text());
      setOutcome('Copied');
    } catch {
      setOutcome('The browser refused');
    }
  }

  return (
    <button type="button" class="copy" onClick={copy} aria-live="polite">
      {outcome ?? label}
    </button>
  );
}
