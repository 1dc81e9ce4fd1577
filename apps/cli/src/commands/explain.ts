import type { AddCommand } from '../context.ts';
import { readRequest } from '../input/request.ts';
import { type CompileFlags, examples, formatOption, withCompileOptions } from '../options.ts';
import { toJson } from '../output/json.ts';

const FORMATS = ['text', 'json', 'dot', 'svg'] as const;

interface Flags extends CompileFlags {
  readonly format: (typeof FORMATS)[number];
  readonly rewritten?: boolean;
}

export const explain: AddCommand = (program, { host, terminal }) => {
  withCompileOptions(program.command('explain'))
    .summary("show a query's ranges, rules and expected noise")
    .description("Show a query's graph with its ranges and rules, and where the budget would go. It spends nothing.")
    .addOption(formatOption(FORMATS))
    .option('--rewritten', 'show the graph after rewriting, in place of the graph as parsed')
    .addHelpText(
      'after',
      examples(
        'hushql explain "SELECT avg(age) FROM users" --policy policy.yaml --epsilon 0.5',
        'hushql explain --file report.sql --policy policy.yaml --format svg > graph.svg',
      ),
    )
    .action(async (argument: string | undefined, flags: Flags) => {
      const { sql, policy, options } = await readRequest(argument, flags, host);
      const { compile, explanationOf, graphOf, toDot } = await import('hushql');
      const compilation = compile(sql, policy, options);
      const explanation = explanationOf(compilation);
      const graph = flags.rewritten ? graphOf(compilation.rewritten.relation) : explanation;
      if (flags.format === 'json') return terminal.out(toJson({ ...explanation, ...graph }));
      if (flags.format === 'text') {
        const { formatExplanation } = await import('../output/explanation.ts');
        terminal.out(await formatExplanation(graph, explanation, terminal.outStyle));
      } else terminal.out(flags.format === 'dot' ? toDot(graph) : await toSvg(toDot(graph)));
      terminal.notices(explanation.notices);
    });
};

async function toSvg(dot: string): Promise<string> {
  const { instance } = await import('@viz-js/viz');
  return (await instance()).renderString(dot, { format: 'svg' });
}
