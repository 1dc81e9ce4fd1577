export function identifier(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

/** Leaves nothing that Spark would substitute, or that a client which splits a script into statements could misread. */
export function string(text: string): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `'${text.replaceAll('\\', '\\\\').replace(/[';\p{Control}]|\$(?=\{)/gu, escaped)}'`;
}
