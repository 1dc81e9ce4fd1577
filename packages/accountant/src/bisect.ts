/** The adjacent doubles between which `holds`, true near 0 and false for large x, turns false. */
export function crossing(holds: (x: number) => boolean): { readonly below: number; readonly above: number } {
  let [below, above] = [1, 1];
  while (below > 0 && !holds(below)) [below, above] = [below / 2, below];
  while (above < Infinity && holds(above)) [below, above] = [above, above * 2];
  for (;;) {
    const middle = below + (above - below) / 2;
    if (middle <= below || middle >= above) return { below, above };
    if (holds(middle)) below = middle;
    else above = middle;
  }
}
