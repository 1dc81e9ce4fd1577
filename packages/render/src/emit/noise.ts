import { agg, columnOf, type Noise, type Notice, x } from '@hushql/core';
import { sql } from 'kysely';
import type { Secret, Sql, Step } from '../dialect.ts';
import { refTo } from '../lower/graph.ts';
import type { Script } from '../script.ts';
import type { Speller } from './speller.ts';
import { type Source, type Steps, type Stored, scan } from './steps.ts';

/** A hash is slow, so it counts as many parts. */
const DRAW_WEIGHT = 40;
const CELL = '$cell\0';

/** Writes a script's Noise nodes, which share one secret. */
export class NoiseWriter {
  secret: Script['secret'] = 'none';
  setup: readonly string[] = [];
  notices: readonly Notice[] = [];
  #value: Sql | undefined;
  readonly #speller: Speller;
  readonly #steps: Steps;
  readonly #mode: 'bound' | 'drawn';

  constructor(speller: Speller, steps: Steps, mode: 'bound' | 'drawn') {
    this.#speller = speller;
    this.#steps = steps;
    this.#mode = mode;
  }

  write(node: Noise, input: Source, evaluation: Step['evaluation']): Stored {
    const { noise } = this.#speller.dialect;
    const label = node.label ?? 'noise';
    const places = new Map(node.draws.map((name, i) => [name, i]));
    const outputs = (rows: Source, draw: (place: number) => Sql) =>
      node.columns.map(({ name }) => {
        const place = places.get(name);
        return { name, ...(place === undefined ? rows.lookup(name) : { sql: draw(place), weight: DRAW_WEIGHT }) };
      });
    if (noise.kind === 'generated') {
      this.#use('drawn', noise.cryptographic);
      return this.#steps.add(
        label,
        outputs(input, () => noise.uniform),
        input,
        'once',
      );
    }

    this.#value ??= this.#declare(noise[this.#mode]);
    const secret = this.#value;
    const keys = node.keys.map((key) => refTo(columnOf(node.input, key)));
    const numbering = agg.over(agg.rowNumber(), { orderBy: keys.map((key) => x.asc(key)) });
    const rowNumber = this.#speller.aggregate(
      numbering.call,
      input.lookup,
      this.#speller.over(numbering, input.lookup),
    );
    const cell =
      noise.cell?.(
        keys.map((key) => this.#speller.operand(key, input.lookup)),
        rowNumber,
      ) ?? rowNumber;
    const passed = node.columns
      .filter(({ name }) => !places.has(name))
      .map(({ name }) => ({ name, ...input.lookup(name) }));
    const cells = scan(
      this.#steps.add(`${label} cells`, [...passed, { name: CELL, sql: cell, weight: 1 }], input, 'any'),
    );
    const draw = (place: number) =>
      noise.uniform({ secret, cell: cells.lookup(CELL).sql, stream: `:${node.id}:${place}:` });
    return this.#steps.add(label, outputs(cells, draw), cells, evaluation);
  }

  #declare({ value, volatile, setup = [], cryptographic }: Secret): Sql {
    this.#use(this.#mode, cryptographic);
    this.setup = setup;
    if (!volatile) return value;
    const once = scan(this.#steps.add('secret', [{ name: '$secret', sql: value, weight: 1 }], {}, 'once'), 's');
    return sql`(SELECT ${once.lookup('$secret').sql} FROM ${once.from[0]})`;
  }

  #use(secret: 'bound' | 'drawn', cryptographic: boolean): void {
    this.secret = secret;
    if (cryptographic) return;
    const { name, noise } = this.#speller.dialect;
    const remedy = noise.kind === 'hashed' ? '; run the query through hushql, which binds a secure secret' : '';
    const message = `this SQL draws its noise from a generator of ${name} that is not cryptographic${remedy}`;
    this.notices = [{ code: 'weak-random', message }];
  }
}
