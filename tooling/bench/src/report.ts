import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { run } from '@hushql/engines';

/** One target of a benchmark, and how it was met. */
export interface Verdict {
  readonly measure: string;
  readonly target: string;
  readonly measured: string;
  readonly met: boolean;
}

/** What one part of a benchmark found. `details` is Markdown. */
export interface Findings {
  readonly verdicts: readonly Verdict[];
  readonly details: string;
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(headings), `|${'---|'.repeat(headings.length)}`, ...rows.map(line)].join('\n');
}

export function verdictTable(verdicts: readonly Verdict[]): string {
  const rows = verdicts.map(({ measure, target, measured, met }) => [
    measure,
    target,
    measured,
    met ? 'yes' : '**no**',
  ]);
  return table(['Measure', 'Target', 'Measured', 'Met'], rows);
}

/** A number to so many significant digits, without an exponent. */
export function figure(value: number, digits = 3): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: digits });
}

function hardware(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus().length} cores of ${cpus()[0]?.model.trim()}, ${memory} GiB of memory, Node ${process.versions.node}, at a load average of ${figure(loadavg()[1] ?? 0, 2)}`;
}

/** The page with what stands between `<!-- name -->` and `<!-- /name -->` replaced. */
export function withBlock(page: string, name: string, content: string): string {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`the page needs the lines ${open} and ${close}`);
  return `${page.slice(0, start)}${open}\n\n${content}\n\n${page.slice(end)}`;
}

/** The page with the row of each verdict's measure replaced in the block `targets`, or added to it. */
export function withVerdicts(page: string, verdicts: readonly Verdict[]): string {
  const before = /<!-- targets -->\n(.*)<!-- \/targets -->/s.exec(page)?.[1]?.trim().split('\n') ?? [];
  const lines = [...before.filter(Boolean), ...verdictTable(verdicts).split('\n')];
  const byMeasure = new Map(lines.map((line) => [line.split('|')[1]?.trim().replace(/^-+$/, '-'), line]));
  return withBlock(page, 'targets', [...byMeasure.values()].join('\n'));
}

const inRoot = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export function docsPath(name: string): string {
  return inRoot(`docs/${name}`);
}

/** Runs the parts in turn and prints what they find. With a `page` of the docs, also puts it there. */
export async function report(parts: readonly (readonly [string, () => Promise<Findings>])[], page?: string) {
  const verdicts: Verdict[] = [];
  for (const [name, measure] of parts) {
    const findings = await measure();
    verdicts.push(...findings.verdicts);
    console.log(`## ${name}\n\n${findings.details}\n`);
    if (!page) continue;
    const text = withVerdicts(readFileSync(docsPath(page), 'utf8'), findings.verdicts);
    writeFileSync(
      docsPath(page),
      withBlock(withBlock(text, name, findings.details), 'hardware', `Measured on ${hardware()}.`),
    );
  }
  if (page)
    run({ file: inRoot('node_modules/.bin/biome'), args: ['format', '--write', docsPath(page)], cwd: inRoot('') });
  console.log(`## targets\n\n${verdictTable(verdicts)}`);
}
