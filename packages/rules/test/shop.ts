import { compareWithPlain, sandbox, shopData, shopPolicy } from '@hushql/testkit';
import { afterAll, expect } from 'vitest';

/** The shop in DuckDB, with the assertions that every rule's tests need. */
export async function openShop(data = shopData(), policy = shopPolicy) {
  const box = await sandbox(policy, data);
  afterAll(() => box.close());
  return {
    box,
    /** The rule is applied, and with a huge budget the answer is the plain one, give or take empty public groups. */
    async fires(rule, sql, { emptyGroups = 0, ...options } = {}) {
      const { rules, missing, extra, answer } = await compareWithPlain(box, sql, options);
      expect(rules).toContain(rule);
      expect(missing).toEqual([]);
      expect(extra).toHaveLength(emptyGroups);
      expect(answer.rows.length).toBeGreaterThan(0);
      return answer;
    },
    async skips(rule, sql, options = {}) {
      const { rules, answer } = await compareWithPlain(box, sql, options);
      expect(rules).not.toContain(rule);
      return answer;
    },
    refuses: (code, sql, options = {}) =>
      expect(box.query(sql, { synthetic: 'never', ...options })).rejects.toMatchObject({ code }),
  };
}

export const codesOf = ({ notices }) => notices.map(({ code }) => code);
