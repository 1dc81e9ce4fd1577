import clickhouse from '@hushql/dialect-clickhouse';
import duckdb from '@hushql/dialect-duckdb';
import mysql from '@hushql/dialect-mysql';
import postgres from '@hushql/dialect-postgres';
import spark from '@hushql/dialect-spark';
import sqlite from '@hushql/dialect-sqlite';
import type { Dialect } from '@hushql/render';

/** By the name that the page shows. */
export const DIALECTS: Readonly<Record<string, Dialect>> = {
  DuckDB: duckdb,
  PostgreSQL: postgres,
  SQLite: sqlite,
  MySQL: mysql,
  Spark: spark,
  ClickHouse: clickhouse,
};
