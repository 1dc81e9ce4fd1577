import { HushqlError, isNumber, isTemporal, nearest, rel, type ScalarType, x } from '@hushql/core';
import type { Policy, PolicyTable, TableSource } from '@hushql/policy';
import type { Connection, Driver, StoredTable } from '@hushql/render';
import { scalarTypeOf } from '../draft/types.ts';
import { type Ask, asking, stored } from './ask.ts';
import { checkData } from './data.ts';
import { about, type Finding, type Subject, sourcesOf } from './finding.ts';

/** Holds a policy against the database behind an open connection. */
export async function checkDatabase(
  policy: Policy,
  driver: Driver,
  connection: Connection,
  signal?: AbortSignal,
): Promise<Finding[]> {
  const ask = asking(connection, driver.dialect, signal);
  const catalogue = (await driver.tables?.(connection)) ?? [];
  const findings: Finding[] = [];
  const subjects: Subject[] = [];
  for (const table of policy.tables) {
    for (const source of sourcesOf(table)) {
      // A twin in a file is for the embedded engine.
      if (source !== table.source && source.file !== undefined && !find(source, catalogue)) continue;
      const found = await locate(table, source, catalogue, ask);
      findings.push(...found.findings);
      subjects.push({ table, source, stored: found.stored });
    }
  }
  return [...findings, ...(await checkData(subjects, ask))];
}

/** Engines differ on the case of names, so what the catalogue does not list letter for letter is tried. */
async function locate(table: PolicyTable, source: TableSource, catalogue: readonly StoredTable[], ask: Ask) {
  const exact = find(source, catalogue);
  const listed = exact ?? find(source, catalogue, (name) => name.toLowerCase());
  const stored = new Map<string, string | undefined>();
  if (!exact && !(await canRead(source, undefined, ask))) {
    const name = source.table.join('.');
    const near = catalogue.find(
      ({ path }) =>
        path.at(-1) ===
        nearest(
          source.table.at(-1) ?? '',
          catalogue.map(({ path }) => path.at(-1) ?? ''),
        ),
    );
    const hint = near
      ? `did you mean \`table: ${near.path.join('.')}\`?`
      : 'correct its `table`, or let this user read it';
    return {
      stored,
      findings: [
        about({ table, source }).error(
          'missing-table',
          `the database has no table \`${name}\` that this user can read`,
          hint,
        ),
      ],
    };
  }

  const columns = listed?.columns ?? [];
  const findings: Finding[] = [];
  for (const { name, type } of table.columns) {
    const { error } = about({ table, source }, name);
    const column =
      columns.find((each) => each.name === name) ??
      columns.find((each) => each.name.toLowerCase() === name.toLowerCase());
    if (column?.name !== name && !(await canRead(source, name, ask))) {
      const near = nearest(
        name,
        columns.map((each) => each.name),
      );
      findings.push(
        error(
          'missing-column',
          'the table has no such column',
          near ? `did you mean \`${near}\`?` : 'remove it from the policy',
        ),
      );
    } else if (column && !canHold(column.type, type)) {
      const hint = `declare it \`${scalarTypeOf(column.type) ?? 'text'}\`, or convert it in a view`;
      findings.push(error('wrong-type', `it is declared ${type}, but stored as ${column.type}`, hint));
    } else stored.set(name, column?.type);
  }
  return { stored, findings };
}

function find({ table }: TableSource, catalogue: readonly StoredTable[], spell = (name: string) => name) {
  const wanted = JSON.stringify(table.map(spell));
  return catalogue.find(({ path, inDefaultSchema }) => {
    return JSON.stringify((table.length === 1 && inDefaultSchema ? path.slice(-1) : path).map(spell)) === wanted;
  });
}

async function canRead(source: TableSource, column: string | undefined, ask: Ask): Promise<boolean> {
  const table = stored(source, column === undefined ? {} : { value: [column, 'text'] });
  const first = rel.map(table, column === undefined ? { one: x.literal(1) } : rel.keep(table), { limit: 0 });
  return ask.rows(first).then(
    () => true,
    (error: unknown) => {
      if (error instanceof HushqlError && error.code === 'database-failed') return false;
      throw error;
    },
  );
}

/** Whether values of the stored type may be of the declared one. If so, the values themselves decide. */
function canHold(storedType: string, declared: ScalarType): boolean {
  const kind = scalarTypeOf(storedType);
  if (declared === 'text' || kind === declared) return true;
  if (kind === undefined) return false;
  if (kind === 'text') return /char|text|string|clob/i.test(storedType) && !/^enum/i.test(storedType);
  if (kind === 'boolean') return isNumber(declared) && /int/i.test(storedType);
  return isNumber(kind) ? isNumber(declared) || (kind === 'integer' && declared === 'boolean') : isTemporal(declared);
}
