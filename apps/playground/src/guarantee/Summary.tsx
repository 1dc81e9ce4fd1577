import { showMeasured } from '../answer/cells.ts';
import type { AnswerColumn } from '../compiler/messages.ts';
import { Scroller } from '../ui/Scroller.tsx';
import type { World } from './Histogram.tsx';
import { quantile } from './series.ts';

export function Summary({ worlds, column }: { readonly worlds: readonly World[]; readonly column: AnswerColumn }) {
  const spread = ({ values }: World) => [quantile(values, 0.025), quantile(values, 0.975)] as const;
  const [low = 0, high = 0] = worlds[0] ? spread(worlds[0]) : [];
  // A digit more than the noise leaves, so that one person's effect on the true value can show.
  const show = (value: number | undefined) =>
    value === undefined ? <i>none</i> : showMeasured(value, (high - low) / 20, column);
  return (
    <Scroller label="Summary of the runs">
      <table class="data">
        <thead>
          <tr>
            <th>Data</th>
            <th class="number">Runs</th>
            <th class="number">Median</th>
            <th class="number">Middle 95%</th>
            <th class="number truth">True, not private</th>
          </tr>
        </thead>
        <tbody>
          {worlds.map((world) => (
            <tr key={world.id}>
              <th scope="row">{world.label}</th>
              <td class="number">
                {world.runs}
                {world.values.length < world.runs && <i>, {world.runs - world.values.length} with no value</i>}
              </td>
              <td class="number">{show(quantile(world.values, 0.5))}</td>
              <td class="number">
                {world.values.length > 0 ? [show(spread(world)[0]), ' to ', show(spread(world)[1])] : show(undefined)}
              </td>
              <td class="number truth">{show(world.truth)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
