/** Gives 0 and counts the request, or gives the seconds to wait. */
export type RateLimit = (who: string, now?: number) => number;

const MINUTE = 60_000;
/** Bounds the memory that strangers' addresses can take. The longest idle is forgotten first. */
const MAX_TRACKED = 10_000;

/** A token bucket that holds a minute's worth. */
export function createRateLimit(perMinute: number): RateLimit {
  const buckets = new Map<string, { readonly tokens: number; readonly at: number }>();
  return (who, now = performance.now()) => {
    const before = buckets.get(who) ?? { tokens: perMinute, at: now };
    const tokens = Math.min(perMinute, before.tokens + ((now - before.at) * perMinute) / MINUTE);
    buckets.delete(who);
    buckets.set(who, { tokens: tokens >= 1 ? tokens - 1 : tokens, at: now });
    if (buckets.size > MAX_TRACKED) buckets.delete(buckets.keys().next().value as string);
    return tokens >= 1 ? 0 : Math.ceil(((1 - tokens) * 60) / perMinute);
  };
}
