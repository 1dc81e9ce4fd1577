/** The largest chance of success that `hits` in `trials` do not rule out at the level `alpha` (Clopper and Pearson). */
export function upperBound(hits: number, trials: number, alpha: number): number {
  if (hits >= trials) return 1;
  let logChoices = 0;
  for (let i = 0; i < hits; i++) logChoices += Math.log((trials - i) / (i + 1));
  let [low, high] = [hits / trials, 1];
  for (let step = 0; step < 50; step++) {
    const chance = (low + high) / 2;
    // The chance of at most `hits`. Above the observed rate its terms fall from the last one down.
    let term = Math.exp(logChoices + hits * Math.log(chance) + (trials - hits) * Math.log1p(-chance));
    let tail = term;
    for (let k = hits; k > 0 && term > tail * 1e-17; k--) {
      term *= (k * (1 - chance)) / ((trials - k + 1) * chance);
      tail += term;
    }
    if (tail > alpha) low = chance;
    else high = chance;
  }
  return high;
}

export function lowerBound(hits: number, trials: number, alpha: number): number {
  return 1 - upperBound(trials - hits, trials, alpha);
}
