import { connect, type Driver, loadEngine, unreachable } from '@hushql/render';
import { parseAddress } from './address.ts';
import { tables } from './catalogue.ts';
import { spark } from './index.ts';
import { identifier } from './quoting.ts';
import { sessionOver } from './session.ts';
import { SETTINGS } from './settings.ts';
import { link } from './thrift.ts';

const OPEN_TIMEOUT_MS = 60_000;

/** Reaches Spark's Thrift server at `spark://USER:PASSWORD@HOST:PORT/DATABASE`. */
export const driver: Driver = {
  dialect: spark,
  tables,
  async open(url, options = {}) {
    const address = parseAddress(url);
    const { host, port, database } = address;
    const first = database ? [...SETTINGS, `USE ${identifier(database)}`] : SETTINGS;
    const hive = await loadEngine('hive-driver', () => import('hive-driver'));
    try {
      return connect('Spark', sessionOver(await link(hive, address, first, OPEN_TIMEOUT_MS), options), options);
    } catch (cause) {
      throw unreachable(`Spark's Thrift server at ${host}:${port}`, cause);
    }
  },
};
