import { type ExplainedCandidate, type ExplainedNode, type GraphNode, type RewrittenNode, showRange } from 'hushql';
import type { Box } from '../compiler/layout.ts';
import type { Analysis } from '../compiler/messages.ts';

export const STEPS = ['Ranges', 'Set', 'Eliminate', 'Select', 'Rewritten'] as const;
export type Step = (typeof STEPS)[number];

/** A node as one step draws it. */
export interface Card extends Box {
  readonly node: GraphNode & Partial<Pick<ExplainedNode, 'rule' | 'candidates' | 'partOf'>>;
  readonly property: RewrittenNode['property'] | undefined;
  readonly lines: readonly Line[];
}

export interface Line {
  readonly name: string;
  readonly text: string;
  readonly state?: 'eliminated' | 'selected' | 'passed';
}

/** In pixels. The style sheet gives a card's parts the same heights. */
const SIZE = { head: 28, description: 24, line: 20, padding: 10 };
const WIDTH = { character: 7.4, padding: 40, least: 300, columns: 380, rules: 600 };
const MAX_COLUMNS = 6;

export function cardsOf({ explanation, rewritten }: Analysis, step: Step): Card[] {
  if (step === 'Ranges' || step === 'Rewritten') {
    const { nodes } = step === 'Ranges' ? explanation : rewritten;
    return nodes.map((node) => card(node, node.property, columnLines(node), WIDTH.columns));
  }
  return explanation.nodes.map((node) => {
    const lines = node.candidates.map((candidate) => ruleLine(candidate, step));
    return card(node, step === 'Select' ? node.property : undefined, lines, WIDTH.rules);
  });
}

export function signatureOf({ needs, gives }: ExplainedCandidate): string {
  return `${needs.join(', ') || '∅'} → ${gives}`;
}

function card(node: Card['node'], property: Card['property'], lines: readonly Line[], most: number): Card {
  const longest = Math.max(0, ...lines.map(({ name, text }) => name.length + text.length));
  const width = Math.min(most, Math.max(WIDTH.least, Math.ceil(longest * WIDTH.character) + WIDTH.padding));
  const height = SIZE.head + SIZE.description + SIZE.line * lines.length + SIZE.padding;
  return { id: node.id, inputs: node.inputs, width, height, node, property, lines };
}

function columnLines({ columns }: GraphNode): Line[] {
  const shown = columns.length > MAX_COLUMNS ? columns.slice(0, MAX_COLUMNS - 1) : columns;
  const lines = shown.map((column): Line => ({ name: column.name, text: showRange(column) }));
  const left = columns.length - shown.length;
  return left > 0 ? [...lines, { name: `and ${left} more`, text: '', state: 'passed' }] : lines;
}

function ruleLine(candidate: ExplainedCandidate, step: Step): Line {
  const line = { name: candidate.rule, text: signatureOf(candidate) };
  if (step !== 'Set' && candidate.status === 'eliminated') return { ...line, state: 'eliminated' };
  return step === 'Select' ? { ...line, state: candidate.status === 'selected' ? 'selected' : 'passed' } : line;
}
