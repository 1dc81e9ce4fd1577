import { HushqlError } from '@hushql/core';
import type { Db } from './store/tables.ts';
import { storable } from './text.ts';
import type { Ticket } from './tickets/ticket.ts';

/** Ids are kept after their tickets expire, or setting the clock back would let one run again. */
export async function redeem(db: Db, { jti, sub, sql, privacy }: Ticket): Promise<void> {
  const earlier = await db.selectFrom('hushql_runs').select('at').where('ticket', '=', jti).executeTakeFirst();
  if (earlier) {
    throw new HushqlError({
      code: 'ticket-used',
      message: `this ticket was already run, at ${earlier.at}`,
      hint: 'each run draws new noise and spends the budget again, so submit the query for a new ticket',
    });
  }
  const row = { ticket: jti, analyst: storable(sub), sql: storable(sql), privacy: JSON.stringify(privacy) };
  await db
    .insertInto('hushql_runs')
    .values({ ...row, at: new Date().toISOString() })
    .execute();
}
