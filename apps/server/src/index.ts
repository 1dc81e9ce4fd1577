export type { Database, Limits, LogEntry, ServerOptions } from './options.ts';
export { type Server, startServer } from './server.ts';
