/** Gives the columns that a text takes on a terminal. */
export type Measure = (text: string) => number;

const NARROW = /^[\x20-\x7e±εδσ∞…→]*$/;

/** A measure for these texts. Unicode's width tables are slow to load, and most output does not need them. */
export async function measureFor(texts: Iterable<string>): Promise<Measure> {
  for (const text of texts) if (!NARROW.test(text)) return (await import('string-width')).default;
  return (text) => text.length;
}
