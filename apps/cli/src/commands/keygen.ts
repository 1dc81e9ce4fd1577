import { join } from 'node:path';
import type { AddCommand } from '../context.ts';
import { examples } from '../options.ts';

export const keygen: AddCommand = (program, { terminal }) => {
  program
    .command('keygen')
    .summary('make a key pair for signing tickets')
    .description("Write an Ed25519 key pair as private.jwk and public.jwk, and print the key's id.")
    .requiredOption('--out <folder>', 'where to write them; no key is overwritten (required)')
    .addHelpText('after', examples('hushql keygen --out keys'))
    .action(async ({ out }: { readonly out: string }) => {
      const { kid } = await (await import('@hushql/ledger')).writeKeyPair(out);
      terminal.out(`${kid}\n`);
      terminal.note(`keep ${join(out, 'private.jwk')} secret, and give ${join(out, 'public.jwk')} to the data's owner`);
    });
};
