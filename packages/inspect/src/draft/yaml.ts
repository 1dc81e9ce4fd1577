/** What YAML would take for something else, or a terminal would act on, even between double quotes. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff\ufffe\uffff]/gu;
const BARE = /^(?!(true|false|null|yes|no|on|off|y|n)$)[\p{L}_][\p{L}\p{N}_./-]*$/iu;

/** A value as YAML on one line. Entries that are `undefined` are left out. */
export function inline(value: unknown): string {
  if (typeof value === 'string') return BARE.test(value) ? value : escaped(JSON.stringify(value));
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return entries.length === 0 ? '{}' : `{ ${entries.map(([key, item]) => entry(key, item)).join(', ')} }`;
}

export function entry(key: string, value: unknown): string {
  return `${inline(key)}: ${inline(value)}`;
}

export function comment(text: string): string {
  return `# ${escaped(text)}`;
}

function escaped(text: string): string {
  return text.replace(UNSAFE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
