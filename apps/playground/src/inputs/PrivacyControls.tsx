import { useState } from 'preact/hooks';
import { numberOf } from '../state/link.ts';
import { edit, request } from '../state/request.ts';

const EPSILONS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100];
const DELTAS = [0, 1e-12, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3];

export function PrivacyControls() {
  return (
    <section class="card privacy" aria-label="Privacy">
      <Control name="epsilon" symbol="ε" stops={EPSILONS} help="The privacy loss. Less means more noise." />
      <Control name="delta" symbol="δ" stops={DELTAS} help="The chance that the loss is greater." />
    </section>
  );
}

interface Props {
  readonly name: 'epsilon' | 'delta';
  readonly symbol: string;
  readonly stops: readonly number[];
  readonly help: string;
}

/** A slider over the usual values, and a box for any other. */
function Control({ name, symbol, stops, help }: Props) {
  const value = request.value[name];
  // What is typed stays as typed: `0.` and `1e-` are on their way to being numbers.
  const [typed, setTyped] = useState<string>();
  const written = value > 0 && value < 1e-3 ? value.toExponential() : String(value);
  const text = typed !== undefined && Object.is(numberOf(typed), value) ? typed : written;

  function type(next: string) {
    setTyped(next);
    edit({ [name]: numberOf(next) });
  }

  return (
    <div class="control">
      <label for={name}>{symbol}</label>
      <input
        type="range"
        aria-label={`${name} slider`}
        aria-valuetext={written}
        max={stops.length - 1}
        value={Math.max(
          0,
          stops.findLastIndex((stop) => stop <= value),
        )}
        onInput={(event) => edit({ [name]: stops[event.currentTarget.valueAsNumber] })}
      />
      <input
        type="text"
        id={name}
        aria-label={name}
        aria-describedby={`${name}-help`}
        autocomplete="off"
        spellcheck={false}
        value={text}
        onInput={(event) => type(event.currentTarget.value)}
      />
      <p class="muted" id={`${name}-help`}>
        {help}
      </p>
    </div>
  );
}
