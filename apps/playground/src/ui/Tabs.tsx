interface Props<Id extends string> {
  readonly label: string;
  readonly tabs: Readonly<Record<Id, string>>;
  readonly selected: Id;
  readonly onSelect: (id: Id) => void;
}

/** The attributes of the element that a tab shows. */
export const panelOf = (id: string) =>
  ({ id: `panel-${id}`, role: 'tabpanel', 'aria-labelledby': `tab-${id}` }) as const;

export function Tabs<Id extends string>({ label, tabs, selected, onSelect }: Props<Id>) {
  const ids = Object.keys(tabs) as Id[];

  function move(event: KeyboardEvent) {
    const at = ids.indexOf(selected);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % ids.length, Home: 0, End: -1 }[event.key];
    const next = to === undefined ? undefined : ids.at(to);
    if (!next) return;
    event.preventDefault();
    onSelect(next);
    document.getElementById(`tab-${next}`)?.focus();
  }

  return (
    <div class="tabs" role="tablist" aria-label={label} onKeyDown={move}>
      {ids.map((id) => (
        <button
          key={id}
          type="button"
          role="tab"
          id={`tab-${id}`}
          aria-selected={id === selected}
          aria-controls={id === selected ? `panel-${id}` : undefined}
          tabIndex={id === selected ? 0 : -1}
          onClick={() => onSelect(id)}
        >
          {tabs[id]}
        </button>
      ))}
    </div>
  );
}
