import type { PublicKey } from '@hushql/ledger';

/** Every key in these files, each of which holds one public JWK or a set. */
export async function readKeyFiles(paths: readonly string[]): Promise<PublicKey[]> {
  const { readPublicKeys } = await import('@hushql/ledger');
  return (await Promise.all(paths.map(readPublicKeys))).flat();
}
