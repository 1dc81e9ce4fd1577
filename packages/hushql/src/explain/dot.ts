import type { Property } from '@hushql/rewriter';
import { showRange } from './columns.ts';
import type { ExplainedNode } from './explain.ts';
import type { Graph, GraphNode } from './graph.ts';

type Node = GraphNode & Partial<ExplainedNode>;

const FILL: Readonly<Record<Property, string>> = {
  'unit-preserving': '#fbd9d3',
  private: '#cdebd3',
  published: '#d3e4fb',
  public: '#e8e8e8',
  synthetic: '#fbf0c8',
};
const MAX_COLUMNS = 24;
const MAX_LINES = 8;
const LINE_LENGTH = 64;

/** A graph or an explanation in Graphviz's DOT language. */
export function toDot({ nodes }: Graph<Node>): string {
  return [
    'digraph hushql {',
    '  node [shape=plain, fontname="Helvetica", fontsize=11];',
    '  edge [color="#555555"];',
    ...nodes.map((node) => `  ${node.id} [label=<${labelOf(node)}>];`),
    ...nodes.flatMap((node) => node.inputs.map((input) => `  ${input} -> ${node.id};`)),
    '}',
    '',
  ].join('\n');
}

function labelOf({ id, kind, label, description, rule, property, columns }: Node): string {
  const cell = (html: string, attributes = '') => `<TD ALIGN="LEFT"${attributes}>${html}</TD>`;
  const wide = (html: string, attributes = '') => cell(html, ` COLSPAN="3" BALIGN="LEFT"${attributes}`);
  const title = `<B>${id} ${kind}</B>${label ? ` ${text(label)}` : ''}`;
  const verdict = rule && property ? `<BR/>${text(rule)} → ${property}` : '';
  const rows = [
    wide(title + verdict, ` BGCOLOR="${property ? FILL[property] : FILL.public}"`),
    wide(`<I>${wrap(description).map(text).join('<BR/>')}</I>`),
    ...columns
      .slice(0, MAX_COLUMNS)
      .map((column) => [column.name, column.type, showRange(column)].map((part) => cell(text(part))).join('')),
    ...(columns.length > MAX_COLUMNS ? [wide(`and ${columns.length - MAX_COLUMNS} more columns`)] : []),
  ];
  const body = rows.map((row) => `<TR>${row}</TR>`).join('');
  return `<TABLE BORDER="1" CELLBORDER="0" CELLSPACING="0" CELLPADDING="3" BGCOLOR="white">${body}</TABLE>`;
}

function wrap(description: string): string[] {
  const line = new RegExp(`\\S.{0,${LINE_LENGTH - 1}}(?= |$)|\\S.{0,${LINE_LENGTH - 1}}`, 'gsu');
  const lines = description.split('; ').flatMap((clause) => clause.match(line) ?? []);
  return lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES - 1), '…'] : lines;
}

/** Text for an HTML-like label. Graphviz also expands `\N` there, and XML has no place for control characters. */
function text(raw: string): string {
  const characters = [...raw];
  return (characters.length > 2 * LINE_LENGTH ? `${characters.slice(0, 2 * LINE_LENGTH).join('')}…` : raw)
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replaceAll('\\', '\\\\')
    .replace(/[&<>"]/g, (c) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[c] ?? '&quot;');
}
