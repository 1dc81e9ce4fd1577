/** From the top down. A package imports only from the layers below its own. */
const LAYERS = [
  /^@hushql\/cli$/,
  /^@hushql\/(server|playground)$/,
  /^@hushql\/testkit$/,
  /^@hushql\/inspect$/,
  /^@hushql\/ledger$/,
  /^hushql$/,
  /^@hushql\/dialect-/,
  /^@hushql\/render$/,
  /^@hushql\/rules$/,
  /^@hushql\/rewriter$/,
  /^@hushql\/accountant$/,
  /^@hushql\/policy$/,
  /^@hushql\/parser$/,
  /^@hushql\/core$/,
  /^@hushql\/intervals$/,
];

/** 0 for the top layer, and -1 for a package that has none. */
export function layerOf(name: string): number {
  return LAYERS.findIndex((layer) => layer.test(name));
}

/** What a rewrite needs must run in a browser. A dialect's driver, under its own subpath, need not. */
export function isPortable(name: string): boolean {
  return layerOf(name) >= layerOf('hushql') && !name.startsWith('@hushql/dialect-');
}
