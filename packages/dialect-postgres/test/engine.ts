import { urlOf } from '@hushql/engines';
import { openEngine } from '@hushql/testkit';
import { driver } from '../src/driver.ts';

export const open = (prefix) =>
  openEngine({ driver, url: urlOf('postgres', 'reader'), writerUrl: urlOf('postgres', 'admin'), prefix });
