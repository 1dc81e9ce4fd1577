import { urlOf } from '@hushql/engines';
import { openEngine } from '@hushql/testkit';
import { driver } from '../src/driver.ts';

export function open(prefix) {
  return openEngine({
    driver,
    url: urlOf('clickhouse', 'reader'),
    writerUrl: urlOf('clickhouse', 'admin'),
    prefix,
    tableOptions: 'ENGINE = Memory',
  });
}
