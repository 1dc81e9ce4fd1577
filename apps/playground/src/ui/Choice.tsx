interface Props<Option extends string> {
  readonly label: string;
  readonly options: readonly Option[];
  readonly selected: Option;
  readonly onSelect: (option: Option) => void;
}

/** Radio buttons that look like one bar. */
export function Choice<Option extends string>({ label, options, selected, onSelect }: Props<Option>) {
  return (
    <div class="choice" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option}>
          <input type="radio" name={label} checked={option === selected} onChange={() => onSelect(option)} />
          {option}
        </label>
      ))}
    </div>
  );
}
