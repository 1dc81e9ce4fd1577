import type * as z from 'zod';
import { type Place, show } from './place.ts';
import { type PolicyInput, policySchema } from './schema.ts';

type Issue = z.core.$ZodIssue;

/** Checks keys and the kinds of their values, and throws the most telling fault. */
export function checkShape(root: Place): PolicyInput {
  // Compiling a validator costs more than one run of it saves, and a page's content policy may forbid it.
  const result = policySchema.safeParse(root.value, { jitless: true });
  if (result.success) return result.data;

  const issues = result.error.issues.flatMap((issue) => narrow(issue, root));
  // A misspelt key also leaves a key missing, and the misspelling is the cause.
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? (issues[0] as Issue);
  const place = root.at(...issue.path);
  if (issue.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    throw place.at(key).fault(`unknown key ${show(key)}`, issue.message, 'key');
  }
  if (issue.code === 'invalid_key') throw place.fault('not a valid name', issue.issues[0]?.message ?? '', 'key');
  if (place.value === undefined || place.value === null) {
    throw place.fault(issue.path.length > 0 ? 'a value is missing' : 'the policy is empty', issue.message, 'key');
  }
  // Or the message would be that `1` is not valid, and the hint to write 1.
  const isQuoted = typeof place.value === 'string' && /^(-?[\d.]+|true|false)$/.test(place.value);
  throw place.fault(`${isQuoted ? 'the quoted text ' : ''}${show(place.value)} is not valid here`, issue.message);
}

/** For a union of a short form and a mapping, the faults of the form that the owner meant. */
function narrow(issue: Issue, root: Place): Issue[] {
  if (issue.code !== 'invalid_union' || issue.errors.length !== 2) return [issue];
  const meant = issue.errors[typeof root.at(...issue.path).value === 'string' ? 0 : 1] ?? [];
  return meant.flatMap((inner) => narrow({ ...inner, path: [...issue.path, ...inner.path] }, root));
}
