import { HushqlError } from '@hushql/core';

/** Ever looser ways for two names to be the same. */
const SPELLINGS: readonly ((name: string) => string)[] = [
  (name) => name,
  (name) => name.trim(),
  (name) => name.normalize().trim().toLowerCase(),
  (name) =>
    name
      .normalize()
      .toLowerCase()
      .replace(/[\s_\-\u200b\ufeff]+/g, ''),
];

/** The positions in `header` that fit the name best. */
export function placesOf(name: string, header: readonly string[]): number[] {
  for (const spell of SPELLINGS) {
    const wanted = spell(name);
    const places = header.flatMap((other, i) => (spell(other) === wanted ? i : []));
    if (places.length > 0) return places;
  }
  return [];
}

/** Where each column is in the header. */
export function locate(columns: readonly { readonly name: string }[], header: readonly string[], file: string) {
  const places = columns.map(({ name }) => placeOf(name, header, file));
  const again = columns.find((_, i) => places.indexOf(places[i] as number) < i);
  if (!again) return places;
  const message = `\`${again.name}\` is a second name for a column of ${file}`;
  throw new HushqlError({ code: 'ambiguous-column', message, hint: 'keep one of the two in the policy' });
}

/** The header is never listed in an error: in a file that has none, it is somebody's row. */
function placeOf(name: string, header: readonly string[], file: string): number {
  const [place, second] = placesOf(name, header);
  if (place === undefined) {
    throw new HushqlError({
      code: 'missing-column',
      message: `${file} has no column \`${name}\``,
      hint: "make the policy's names match the file's header, and its `format` the file; `hushql init` detects the format",
    });
  }
  if (second === undefined) return place;
  const hint = 'rename one of them in the file, or skip the header and name the columns with `format: { skip, names }`';
  throw new HushqlError({ code: 'ambiguous-column', message: `${file} has two columns named \`${name}\``, hint });
}
