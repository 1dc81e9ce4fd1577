export interface Example {
  readonly title: string;
  /** The one idea that it teaches. */
  readonly lesson: string;
  readonly sql: string;
  readonly epsilon: number;
  /** The view that shows the idea best. */
  readonly view: 'answer' | 'guarantee' | 'graph' | 'budget';
}

export const EXAMPLES: readonly [Example, ...Example[]] = [
  {
    title: 'Noise hides each person',
    lesson:
      'Every number gets just enough noise to hide any one person. Lower ε for more privacy and wider error bars.',
    sql: 'SELECT country,\n       count(*) AS users,\n       avg(age) AS age\nFROM users\nGROUP BY country',
    epsilon: 1,
    view: 'answer',
  },
  {
    title: 'Nobody can be singled out',
    lesson: 'This query asks whether one user is over 30. Run it with and without them: the answers look much alike.',
    sql: 'SELECT count(*) AS over_30\nFROM users\nWHERE id = 42 AND age > 30',
    epsilon: 0.5,
    view: 'guarantee',
  },
  {
    title: 'A filter narrows the range',
    lesson: 'Noise grows with the range of what is summed. WHERE narrows age from [18, 100] to [20, 29] at no cost.',
    sql: 'SELECT avg(age) AS age\nFROM users\nWHERE age BETWEEN 20 AND 29',
    epsilon: 1,
    view: 'graph',
  },
  {
    title: 'Joins follow the person',
    lesson: 'An item belongs to whoever placed its order. All of a person’s items are bounded together.',
    sql: 'SELECT p.name, sum(i.price) AS revenue\nFROM items AS i\nJOIN products AS p ON p.id = i.product_id\nGROUP BY p.name\nORDER BY revenue DESC',
    epsilon: 1,
    view: 'answer',
  },
  {
    title: 'Rare groups are hidden',
    lesson: 'A group that one person has alone would give them away. Where the groups are not public, small ones go.',
    sql: 'SELECT orders, count(*) AS users\nFROM (\n  SELECT user_id, count(*) AS orders\n  FROM orders\n  GROUP BY user_id\n) AS per_user\nWHERE orders >= 10\nGROUP BY orders',
    epsilon: 1,
    view: 'answer',
  },
  {
    title: 'One budget is shared',
    lesson:
      'ε is for the whole query. Each thing that it measures takes a share, so asking for less gets better answers.',
    sql: 'SELECT count(*) AS items,\n       sum(price) AS revenue\nFROM items',
    epsilon: 1,
    view: 'budget',
  },
  {
    title: 'Public tables are free',
    lesson: 'The policy calls products public, so this answer is exact and spends nothing.',
    sql: 'SELECT id, name\nFROM products\nORDER BY name',
    epsilon: 1,
    view: 'answer',
  },
  {
    title: 'A synthetic twin stands in',
    lesson: 'Rows of people cannot be shown. The policy gives users a made-up twin, which answers in its place.',
    sql: 'SELECT id, age, country\nFROM users\nORDER BY id\nLIMIT 8',
    epsilon: 1,
    view: 'answer',
  },
  {
    title: 'What is not private is refused',
    lesson: 'Orders have no twin, and no noise can hide a row that is shown. The error offers a way out.',
    sql: 'SELECT user_id, day\nFROM orders',
    epsilon: 1,
    view: 'answer',
  },
];
