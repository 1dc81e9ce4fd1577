import type { Value } from '@hushql/core';
import type { AnswerColumn } from '../compiler/messages.ts';
import { showValue } from '../format.ts';
import { Scroller } from '../ui/Scroller.tsx';
import { isNumeric } from './cells.ts';

interface Props {
  readonly columns: readonly AnswerColumn[];
  readonly rows: readonly (readonly Value[])[];
  readonly caption: string;
  readonly isTruth?: boolean;
}

/** Rows as they come, for an answer with nothing to pair. */
export function RowsTable({ columns, rows, caption, isTruth }: Props) {
  const classOf = (column: AnswerColumn | undefined) => (column && isNumeric(column) ? 'number' : '');
  return (
    <figure class={isTruth ? 'rows true-rows' : 'rows'}>
      <figcaption>{caption}</figcaption>
      <Scroller label={caption}>
        <table class="data">
          <thead>
            <tr>
              {columns.map((column) => (
                <th class={classOf(column)}>{column.name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr>
                {row.map((value, i) => (
                  <td class={`${classOf(columns[i])} ${value === null ? 'null' : ''}`}>{showValue(value)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </figure>
  );
}
