import type { AddCommand } from '../context.ts';
import { examples, parsePort } from '../options.ts';
import { firstSignal } from '../signals.ts';

export const playground: AddCommand = (program, { host, terminal }) => {
  program
    .command('playground')
    .summary('try hushql in a browser')
    .description('Serve the playground on 127.0.0.1 until Ctrl-C. Queries and data stay in the browser.')
    .option('--port <n>', 'the port; 0 picks a free one', parsePort, 4747)
    .addHelpText('after', examples('hushql playground', 'hushql playground --port 8000'))
    .action(async ({ port }: { readonly port: number }) => {
      const { servePage } = await import('../page.ts');
      const page = await servePage(port);
      const stopped = firstSignal(host);
      terminal.out(`${page.url}\n`);
      terminal.note('open this address in a browser; Ctrl-C stops the playground');
      await stopped;
      page.close();
    });
};
