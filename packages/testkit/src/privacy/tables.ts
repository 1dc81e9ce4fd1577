import type { PolicyInput } from '@hushql/policy';

type Table = PolicyInput['tables'][string];

/** One row a person, with every bound declared, so that no query has to look for one. */
export const people: Table = {
  privacy_unit: 'id',
  max_rows_per_unit: 1,
  columns: {
    id: 'integer',
    name: 'text',
    k: { type: 'integer', range: [1, 100], nullable: false },
    a: { type: 'float', range: [-1, 1], nullable: false },
  },
};

/** Any number of rows a person, with nothing declared. */
export const events: Table = {
  privacy_unit: 'id',
  columns: { id: 'integer', name: 'text', n: 'integer', x: 'float' },
};

export const visits: Table = { privacy_unit: { each_row: true }, columns: { n: 'integer', name: 'text' } };

export const products: Table = { public: true, columns: { id: 'integer' } };
