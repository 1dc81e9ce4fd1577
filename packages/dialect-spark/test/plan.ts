export interface Node {
  readonly text: string;
  readonly inputs: Node[];
}

/** The tree that EXPLAIN prints. A reused exchange gets the exchange that it reuses as its input. */
export function parsePlan(explained: string): Node {
  const lines = explained.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('=='));
  const path: { depth: number; node: Node }[] = [];
  const nodes = lines.map((line) => {
    const depth = line.search(/[^ :+-]/);
    const node = { text: line.slice(depth).replace(/^\*\(\d+\) /, ''), inputs: [] };
    while (path.at(-1)?.depth >= depth) path.pop();
    path.at(-1)?.node.inputs.push(node);
    path.push({ depth, node });
    return node;
  });
  const idOf = ({ text }) => /plan_id=(\d+)/.exec(text)?.[1];
  for (const node of nodes.filter(({ text }) => text.startsWith('ReusedExchange'))) {
    node.inputs.push(nodes.find((other) => /^(Broadcast)?Exchange /.test(other.text) && idOf(other) === idOf(node)));
  }
  return nodes[0];
}

/** Steps that bring all of their input to one task, or to the driver. */
const GATHERS = /^(Exchange SinglePartition|BroadcastExchange|CollectLimit|TakeOrderedAndProject|Coalesce|Subquery)/;
/** After a total with no keys there is one row a partition, and after noise there is one for each cell of a release. */
const SHRINKS = /^\w*Aggregate\(keys?=\[\]|^Project .*sha2\(/;

/**
 * The steps that bring rows of a private table, or anything made of them short of a release, to one place. A window
 * counts unless it is split by unit, since all rows of a group would meet in one task.
 */
export function gatherings(root: Node, isPrivate: (scan: string) => boolean): string[] {
  const found = new Set<string>();
  function holdsRows({ text, inputs }: Node): boolean {
    if (text.startsWith('FileScan')) return isPrivate(text);
    const held = inputs.map(holdsRows);
    if (!held.includes(true)) return false;
    // One row for each cell of a public grid.
    if (/^\w+Join .*LeftOuter/.test(text) && !held[0] && totalsAcrossUnits(inputs[1])) return false;
    const acrossUnits = text.startsWith('Window ') && !/windowspecdefinition\((\w+#\w+, )*unit\w*#\w+,/.test(text);
    if (GATHERS.test(text) || acrossUnits) found.add(text.slice(0, 200));
    return !SHRINKS.test(text);
  }
  if (holdsRows(root)) found.add('the result');
  return [...found];
}

function totalsAcrossUnits({ text, inputs }: Node): boolean {
  if (/^(Sort|Project|Filter|Exchange) /.test(text)) return totalsAcrossUnits(inputs[0]);
  return /^\w*Aggregate\(keys?=\[(?![^\]]*unit)/.test(text);
}
