import { sentence } from '../format.ts';

/** One of the library's messages, with what it puts in backticks set as code. */
export function Prose({ text }: { readonly text: string }) {
  return sentence(text)
    .split(/`([^`]*)`/)
    .map((part, i) => (i % 2 === 1 ? <code>{part}</code> : part));
}
