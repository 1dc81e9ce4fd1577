import type { Ask } from './ask.ts';
import { checkColumns } from './columns.ts';
import type { Finding, Subject } from './finding.ts';
import { checkUnits } from './units.ts';

/** The checks that read rows, which are the same for files and for a database. */
export async function checkData(subjects: readonly Subject[], ask: Ask): Promise<Finding[]> {
  const findings: Finding[] = [];
  const typed: Subject[] = [];
  for (const subject of subjects) {
    const found = await checkColumns(subject, ask);
    findings.push(...found);
    // A key of the wrong type would be reported again for every table whose path it breaks.
    const isWrong = (name: string) => found.some(({ severity, column }) => severity === 'error' && column === name);
    typed.push({ ...subject, stored: new Map([...subject.stored].filter(([name]) => !isWrong(name))) });
  }
  return [...findings, ...(await checkUnits(typed, ask))];
}
