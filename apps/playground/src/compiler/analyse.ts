import { anyValue } from '@hushql/core';

import { compile, explanationOf, type Policy, rewrite, rewrittenGraphOf } from 'hushql';
import { measuredColumns } from './measured.ts';
import { type Analysis, MAX_ROWS, type Request, type StoredTable } from './messages.ts';

export function analyse(request: Request, policy: Policy): Analysis {
  const { sql, epsilon, delta } = request;
  const compilation = compile(sql, policy, { epsilon, delta });
  // One row more than is shown tells that there are more.
  const running = { secret: 'bound', maxRows: MAX_ROWS + 1 } as const;
  const { script, margins, tables } = rewrite(sql, policy, { ...running, epsilon, delta, margins: true });
  const plain = rewrite(sql, withoutPrivacy(policy), running);
  const { relation, names } = compilation.parsed;
  const measured = measuredColumns(relation);
  return {
    request,
    explanation: explanationOf(compilation),
    rewritten: rewrittenGraphOf(compilation, policy),
    script,
    margins,
    plain: plain.script,
    columns: relation.columns.map(({ name, type }, i) => ({
      name: names[i] ?? name,
      type,
      measured: measured.includes(name),
    })),
    tables: tablesOf([...tables, ...plain.tables], policy),
  };
}

/** Every table is public and no range holds, so that the true answer shows what a wrong range costs. */
function withoutPrivacy(policy: Policy): Policy {
  const tables = policy.tables.map((table) => ({
    ...table,
    columns: table.columns.map(({ name, type }) => ({ name, type, domain: anyValue(type) })),
    unit: undefined,
    maxRowsPerUnit: undefined,
    synthetic: undefined,
  }));
  return { ...policy, tables };
}

function tablesOf(paths: readonly (readonly string[])[], policy: Policy): StoredTable[] {
  const read = new Set(paths.map((path) => JSON.stringify(path)));
  return policy.tables.flatMap(({ name, columns, source, synthetic }) =>
    [source, synthetic].flatMap((each) =>
      each && read.has(JSON.stringify(each.table))
        ? { name, path: each.table, file: each.file, columns: columns.map(({ name, type }) => ({ name, type })) }
        : [],
    ),
  );
}
