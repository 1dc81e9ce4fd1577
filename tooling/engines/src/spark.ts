import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { host, ports } from './addresses.ts';
import type { Engine } from './engine.ts';
import { cachePath, installDebian, installOnce, run, succeeds } from './system.ts';

const version = '4.3.0';
const environment = cachePath(`pyspark-${version}`);
const python = join(environment, 'bin', 'python');

// Queries are short, so the first tier of Java's compiler and its simplest collector cost the least processor time.
const javaOptions = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ReservedCodeCacheSize=256m';

export const spark: Engine = {
  install() {
    if (!succeeds('java', '-version')) installDebian('default-jre-headless');
    installOnce(environment, () => {
      if (!succeeds('python3', '-c', 'import ensurepip')) installDebian('python3', 'python3-venv');
      run({ file: 'python3', args: ['-m', 'venv', environment] });
      run({ file: python, args: ['-m', 'pip', 'install', '--quiet', `pyspark==${version}`] });
    });
  },
  prepare(directory) {
    const find = 'import importlib.util as u; print(u.find_spec("pyspark").submodule_search_locations[0])';
    const installed = run({ file: python, args: ['-c', find] }).trim();
    // Workers write under Spark's home, so each start gets one of its own.
    const home = join(directory, 'home');
    mkdirSync(home);
    for (const part of ['bin', 'jars']) symlinkSync(join(installed, part), join(home, part));
    const settings = {
      'spark.master': 'local-cluster[2,1,1024]',
      'spark.driver.memory': '3g',
      'spark.driver.host': host,
      'spark.driver.extraJavaOptions': javaOptions,
      'spark.executor.extraJavaOptions': javaOptions,
      'spark.scheduler.minRegisteredResourcesRatio': 1,
      'spark.cores.max': 2,
      'spark.locality.wait': 0,
      'spark.local.dir': join(directory, 'scratch'),
      'spark.ui.enabled': false,
      'spark.master.rest.enabled': false,
      'spark.log.level': 'WARN',
      'spark.sql.shuffle.partitions': 2,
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
