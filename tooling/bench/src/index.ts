export { type Duck, openDuck, quoted } from './duckdb.ts';
export { ask, isDone, type Job, type Outcome, type Peer, type PeerColumn, type PeerTable, peers } from './peers.ts';
export { copyToPostgres } from './postgres.ts';
export { docsPath, type Findings, figure, report, table, type Verdict } from './report.ts';
export { geometricMean, mean, median, quantile } from './statistics.ts';
