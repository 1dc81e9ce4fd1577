import { anyValue, withNull } from '@hushql/core';

const table = (name, columns) => ({
  name,
  columns: Object.entries(columns).map(([column, declared]) => {
    const type = declared.replace('!', '');
    return { name: column, type, domain: withNull(anyValue(type), !declared.endsWith('!')) };
  }),
});

/** A `!` marks a column that is never NULL. */
export const shop = [
  table('users', { id: 'integer!', age: 'integer', name: 'text', country: 'text', active: 'boolean' }),
  table('orders', { id: 'integer!', user_id: 'integer', day: 'date', at: 'timestamp', total: 'decimal' }),
  table('items', { order_id: 'integer!', product_id: 'integer', price: 'float' }),
  table('Odd Names', { Größe: 'integer', 'Money spent (euros)': 'float', Ab: 'integer', aB: 'integer' }),
];
