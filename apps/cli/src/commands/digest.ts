import type { AddCommand } from '../context.ts';
import { readPolicy } from '../input/policy.ts';
import { examples, type PolicyFlags, withPolicy } from '../options.ts';

export const digest: AddCommand = (program, { terminal }) => {
  withPolicy(program.command('digest'))
    .description('print the digest by which tickets name a policy')
    .addHelpText('after', examples('hushql digest --policy policy.yaml'))
    .action(async (flags: PolicyFlags) => {
      const { policy } = await readPolicy(flags.policy);
      terminal.out(`${(await import('@hushql/ledger')).policyDigest(policy)}\n`);
    });
};
