import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { accounts, host, ports } from './addresses.ts';
import type { Engine } from './engine.ts';
import { pythonWith } from './python.ts';
import { installDebian, run, succeeds } from './system.ts';

const version = '4.3.0';

// Queries are short, so the first tier of Java's compiler and its simplest collector cost the least processor time.
const javaOptions = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms1g -XX:ReservedCodeCacheSize=256m';

/** With a few thousand rows, the time goes to planning and to compiling. */
const forSmallData = {
  'spark.locality.wait': 0,
  'spark.sql.shuffle.partitions': 2,
  'spark.sql.catalogImplementation': 'in-memory',
  // It plans the query anew after each stage. A test that depends on plans turns it back on.
  'spark.sql.adaptive.enabled': false,
  // Executors would ask the driver for every class name that generated code might mean.
  'spark.sql.artifact.isolation.enabled': false,
  'spark.sql.codegen.cache.maxEntries': 2000,
  // The server writes out every plan for its log. A test that reads plans raises this.
  'spark.sql.maxPlanStringLength': 0,
  'spark.sql.ui.explainMode': 'simple',
  'spark.ui.enabled': false,
};

/** The folder with Spark's programs and libraries. */
function installed(): string {
  if (!succeeds('java', '-version')) installDebian('default-jre-headless');
  const python = pythonWith(`spark-${version}`, [`pyspark==${version}`]);
  const find = 'import importlib.util as u; print(u.find_spec("pyspark").submodule_search_locations[0])';
  return run({ file: python, args: ['-c', find] }).trim();
}

export const spark: Engine = {
  install: installed,
  prepare(directory) {
    // Workers write under Spark's home, so each start gets one of its own.
    const home = join(directory, 'home');
    mkdirSync(home);
    for (const part of ['bin', 'jars']) symlinkSync(join(installed(), part), join(home, part));
    const settings = {
      ...forSmallData,
      'spark.master': 'local-cluster[2,1,1024]',
      'spark.driver.memory': '3g',
      'spark.driver.host': host,
      'spark.driver.extraJavaOptions': javaOptions,
      'spark.executor.extraJavaOptions': javaOptions,
      'spark.scheduler.minRegisteredResourcesRatio': 1,
      'spark.cores.max': 2,
      'spark.local.dir': join(directory, 'scratch'),
      'spark.master.rest.enabled': false,
      'spark.log.level': 'WARN',
      'spark.sql.warehouse.dir': join(directory, 'warehouse'),
      'spark.hadoop.hive.exec.scratchdir': join(directory, 'hive'),
      'spark.hadoop.hive.server2.enable.doAs': false,
      'spark.hadoop.hive.server2.thrift.bind.host': host,
      'spark.hadoop.hive.server2.thrift.port': ports.spark,
    };
    return {
      file: join(home, 'bin', 'spark-submit'),
      args: [
        ...Object.entries(settings).flatMap(([name, value]) => ['--conf', `${name}=${value}`]),
        ...['--class', 'org.apache.spark.sql.hive.thriftserver.HiveThriftServer2', 'spark-internal'],
      ],
      cwd: directory,
      env: { SPARK_HOME: home, SPARK_LOCAL_IP: host, SPARK_LOCAL_HOSTNAME: host, SPARK_SCALA_VERSION: '2.13' },
    };
  },
  stopSignal: 'SIGTERM',
};

/** Runs a script on the test server in Spark's own client, and gives what it prints: rows as CSV, among its prompts. */
export function beeline(script: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'hushql-beeline-'));
  writeFileSync(join(folder, 'script.sql'), script);
  const login = ['-u', `jdbc:hive2://${host}:${ports.spark}/default`, '-n', accounts.reader.user];
  const args = [...login, '--silent=true', '--showHeader=false', '--outputformat=csv2', '-f', 'script.sql'];
  const env = { SPARK_HOME: installed(), SPARK_BEELINE_OPTS: `-XX:TieredStopAtLevel=1 -Duser.home=${folder}` };
  try {
    return run({ file: join(env.SPARK_HOME, 'bin', 'beeline'), args, cwd: folder, env });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
