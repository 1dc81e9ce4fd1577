import { bug, findColumn, type Relation } from '@hushql/core';
import type { Demand, Grant } from './budget.ts';
import { UNIT } from './ownership.ts';
import type { Plan } from './rule.ts';

/** Applies each plan once, inputs first, and gives the last one's result. */
export function applyPlans(plans: readonly Plan[], grantFor: (demand: Demand) => Grant): Relation {
  const results = new Map<Plan, Relation>();
  const resultOf = (plan: Plan | undefined): Relation => {
    const result = plan && results.get(plan);
    if (!result) throw bug('a plan was applied before its inputs');
    return result;
  };
  for (const plan of plans) {
    const result = plan.step.apply(plan.inputs.map(resultOf), grantFor);
    checkSchema(plan, result);
    results.set(plan, result);
  }
  return resultOf(plans.at(-1));
}

function checkSchema({ node, property, rule }: Plan, result: Relation): void {
  const fault = (what: string) => bug(`rule \`${rule}\` ${what}`);
  for (const { name, type } of node.columns) {
    const found = findColumn(result, name)?.type;
    if (found !== type)
      throw fault(found ? `made the ${type} column \`${name}\` ${found}` : `lost the column \`${name}\``);
  }
  const stray = result.columns.find(({ name }) => !name.startsWith('$') && !findColumn(node, name));
  if (stray) throw fault(`added the column \`${stray.name}\`, whose name must start with $`);
  const hasUnit = findColumn(result, UNIT) !== undefined;
  if (hasUnit !== (property === 'unit-preserving')) throw fault(hasUnit ? 'shows the unit' : 'lost the unit');
}
