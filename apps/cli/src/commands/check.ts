import { HushqlError } from '@hushql/core';
import type { Finding } from '@hushql/inspect';
import type { AddCommand } from '../context.ts';
import { interruptible, withDriver } from '../database.ts';
import { readPolicy } from '../input/policy.ts';
import { type DatabaseFlags, examples, formatOption, type PolicyFlags, withDatabase, withPolicy } from '../options.ts';
import { toJson } from '../output/json.ts';
import { printable } from '../terminal/printable.ts';
import type { Style } from '../terminal/style.ts';
import { invalidOption } from '../usage.ts';

interface Flags extends PolicyFlags, DatabaseFlags {
  readonly format: 'text' | 'json';
}

const LABEL = 'Checking the data';

export const check: AddCommand = (program, context) => {
  withDatabase(withPolicy(program.command('check')))
    .summary('hold a policy against the data')
    .description('Hold a policy against the data. The report has exact counts and values: it is for the owner alone.')
    .addOption(formatOption(['text', 'json']))
    .addHelpText(
      'after',
      examples(
        'hushql check --policy policy.yaml',
        'hushql check --policy policy.yaml --db postgres://reader@localhost/shop',
      ),
    )
    .action(async (flags: Flags) => {
      const { host, terminal } = context;
      const { db, dialect = 'duckdb' } = flags;
      if (db === undefined && dialect !== 'duckdb') {
        throw invalidOption(`the dialect \`${dialect}\` needs a database`, 'add `--db URL`, or leave `--dialect` out');
      }
      const { policy, folder } = await readPolicy(flags.policy);
      const { checkDatabase, checkFiles } = await import('@hushql/inspect');
      const timeoutMs = flags.timeout && flags.timeout * 1000;
      const findings = await (db === undefined
        ? terminal.progress(LABEL, () =>
            interruptible(host, (signal) => checkFiles(policy, folder, { signal, timeoutMs })),
          )
        : withDriver({ ...flags, db }, LABEL, context, (driver, connection, signal) =>
            checkDatabase(policy, driver, connection, signal),
          ));

      const errors = findings.filter(({ severity }) => severity === 'error');
      const warnings = findings.filter(({ severity }) => severity === 'warning');
      const summary = `${count(policy.tables, 'table')} checked: ${count(errors, 'error')}, ${count(warnings, 'warning')}`;
      if (flags.format === 'json')
        terminal.out(toJson({ passed: errors.length === 0, findings: [...errors, ...warnings] }));
      else {
        terminal.out(
          `${[...errors, ...warnings].map((finding) => describe(finding, terminal.outStyle)).join('')}${summary}\n`,
        );
        if (findings.length > 0) terminal.note('this report is exact and not private; keep it from analysts');
      }
      const [first] = errors;
      if (!first) return;
      const more = errors.length > 1 ? `, and ${errors.length - 1} more` : '';
      const message = `the policy does not fit the data: ${first.code} at ${placeOf(first)}${more}`;
      throw new HushqlError({
        code: 'check-failed',
        message,
        hint: 'correct the errors in the report, and check again',
      });
    });
};

function describe(finding: Finding, style: Style): string {
  const { severity, code, message, hint } = finding;
  const label = (severity === 'error' ? style.red : style.yellow)(`${severity}[${code}]`);
  return `${label}: ${style.bold(printable(placeOf(finding)))}: ${printable(message)}\n  ${style.cyan('help')}: ${printable(hint)}\n`;
}

function placeOf({ table, column }: Finding): string {
  return column === undefined ? table : `${table}.${column}`;
}

function count(items: readonly unknown[], noun: string): string {
  return `${items.length} ${noun}${items.length === 1 ? '' : 's'}`;
}
