import { urlOf } from '@hushql/engines';
import { openEngine } from '@hushql/testkit';
import { driver } from '../src/driver.ts';

export function open(prefix) {
  return openEngine({
    driver,
    url: urlOf('spark', 'reader'),
    writerUrl: urlOf('spark', 'admin'),
    prefix,
    tableOptions: 'USING parquet',
  });
}
