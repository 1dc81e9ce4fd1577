import { urlOf } from '@hushql/engines';
import { render } from '@hushql/render';
import { openEngine } from '@hushql/testkit';
import { driver } from '../src/driver.ts';

/** Each only for some arguments: see the README. */
export const refuses = ['ltrim', 'regexp_replace', 'rtrim'];

export const open = (prefix) =>
  openEngine({
    driver,
    url: urlOf('mysql', 'reader'),
    writerUrl: urlOf('mysql', 'admin'),
    prefix,
    columnTypes: { integer: 'BIGINT', text: 'TEXT', boolean: 'BOOLEAN' },
    // A DOUBLE holds neither NaN nor an infinity.
    special: (value) =>
      Number.isNaN(value) ? 'NULL' : value === 0 ? '-0e0' : String(Math.sign(value) * Number.MAX_VALUE),
  });

export const script = (relation) =>
  render({ relation, names: relation.columns.map(({ name }) => name) }, driver.dialect, { secret: 'bound' });

/** Whether the test server is MariaDB, or MySQL itself. */
export async function isMariadb() {
  const db = await driver.open(urlOf('mysql', 'reader'));
  const [[version]] = await db.query('SELECT version()').finally(() => db.close());
  return version.includes('MariaDB');
}
