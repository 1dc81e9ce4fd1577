export const engineNames = ['postgres', 'mysql', 'spark', 'clickhouse'] as const;
export type EngineName = (typeof engineNames)[number];
export type Role = 'admin' | 'reader';

export const host = '127.0.0.1';
export const database = 'hushql';

/** Below the range from which Linux takes the ports of outgoing connections. */
export const ports: Record<EngineName, number> = { postgres: 25432, mysql: 23306, spark: 21000, clickhouse: 28123 };

export const accounts: Record<Role, { user: string; password: string }> = {
  admin: { user: 'hushql_admin', password: 'admin-test-password' },
  reader: { user: 'hushql_reader', password: 'reader-test-password' },
};

/** Where a started test server listens. The admin may create tables, and the reader may read all of them. */
export function urlOf(engine: EngineName, role: Role): string {
  const { user, password } = accounts[role];
  return `${engine}://${user}:${password}@${host}:${ports[engine]}/${engine === 'spark' ? 'default' : database}`;
}
