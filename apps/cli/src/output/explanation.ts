import {
  type ExplainedMechanism,
  type ExplainedNode,
  type Explanation,
  type Graph,
  type GraphNode,
  showRange,
} from 'hushql';
import { printable } from '../terminal/printable.ts';
import type { Style } from '../terminal/style.ts';
import { measureFor } from '../terminal/width.ts';
import { significant } from './numbers.ts';
import { describeSpending } from './spending.ts';

type Node = GraphNode & Partial<ExplainedNode>;

/** The nodes from the tables down to the result, then where the budget goes. */
export async function formatExplanation(graph: Graph<Node>, explanation: Explanation, style: Style): Promise<string> {
  const blocks: string[][] = [];
  for (const node of graph.nodes) blocks.push(await nodeLines(node, node.id === graph.output, style));
  blocks.push([
    style.bold(`The answer is ${describeSpending(explanation, 'and each run spends')}`),
    ...explanation.privacy.mechanisms.flatMap((mechanism) => mechanismLines(mechanism, style)),
  ]);
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

async function nodeLines(node: Node, isOutput: boolean, style: Style): Promise<string[]> {
  const { id, kind, inputs, description, columns, rule, property, partOf } = node;
  const title = `${id} ${kind}${inputs.length > 0 ? ` of ${inputs.join(', ')}` : ''}${isOutput ? ', the result' : ''}`;
  const paint = property === 'unit-preserving' ? style.yellow : style.green;
  const verdict = partOf
    ? style.dim(`rewritten with ${partOf}`)
    : rule && `${printable(rule)} → ${paint(property ?? '')}`;
  const names = columns.map(({ name }) => printable(name));
  const measure = await measureFor(names);
  const widest = (texts: readonly string[]) => texts.reduce((most, text) => Math.max(most, measure(text)), 0);
  const [nameWidth, typeWidth] = [widest(names), widest(columns.map(({ type }) => type))];
  return [
    [style.bold(title), ...(verdict ? [verdict] : [])].join('   '),
    ...description
      .split(/; (?=(?:order by|skip|limit|keep|compute|for each) )/)
      .map((clause) => `  ${style.cyan(printable(clause))}`),
    ...columns.map((column, i) => {
      const name = names[i] ?? '';
      const padded = name + ' '.repeat(nameWidth - measure(name));
      return `    ${padded}  ${style.dim(column.type.padEnd(typeWidth))}  ${printable(showRange(column))}`;
    }),
  ];
}

function mechanismLines(mechanism: ExplainedMechanism, style: Style): string[] {
  const { kind, purpose, share, advice } = mechanism;
  const part = share === undefined ? '' : `${significant(100 * share, 2)}%`;
  const details = [describeNoise(mechanism), ...(advice ? [`to lower it: ${printable(advice)}`] : [])];
  return [
    `  ${part.padStart(5)}  ${printable(purpose)} ${style.dim(`(${kind})`)}`,
    ...details.map((line) => `         ${line}`),
  ];
}

function describeNoise(mechanism: ExplainedMechanism): string {
  const show = (value: number) => significant(value, 3);
  const { clip, margin, marginPerClip, threshold, maxGroups } = mechanism;
  if (mechanism.kind === 'threshold') {
    const level =
      threshold === undefined ? 'small groups' : `groups of fewer than about ${Math.ceil(threshold)} people`;
    const limit = maxGroups === undefined ? '' : `; a person counts toward at most ${maxGroups} of them`;
    return `hides ${level}${limit}; δ = ${show(mechanism.delta)}`;
  }
  if (typeof margin === 'number' && typeof clip === 'number') {
    return `noise ± ${show(margin)} (95%) on sums to which one person adds at most ${show(clip)}`;
  }
  if (marginPerClip !== undefined)
    return `noise ± ${show(marginPerClip)} (95%) times the most that one person adds, which the query finds`;
  return mechanism.kind === 'gaussian' ? `μ = ${show(mechanism.mu)}` : `ε = ${show(mechanism.epsilon)}`;
}
