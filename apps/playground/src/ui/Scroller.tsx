import type { ComponentChildren, Ref } from 'preact';

interface Props {
  readonly label: string;
  readonly class?: string;
  readonly element?: Ref<HTMLElement>;
  readonly children: ComponentChildren;
}

/** A box that scrolls, by keyboard too. */
export function Scroller({ label, class: name = 'scroller', element, children }: Props) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll only what has the focus
    <section class={name} aria-label={label} tabIndex={0} ref={element ?? null}>
      {children}
    </section>
  );
}
