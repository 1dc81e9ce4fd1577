import type { Notice } from 'hushql';
import { Prose } from './Prose.tsx';

export function Notices({ notices }: { readonly notices: readonly Notice[] }) {
  if (notices.length === 0) return null;
  return (
    <ul class="notices" aria-label="Notices">
      {notices.map(({ message }) => (
        <li key={message}>
          <Prose text={message} />
        </li>
      ))}
    </ul>
  );
}
