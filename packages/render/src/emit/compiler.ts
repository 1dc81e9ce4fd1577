import { bug, HushqlError } from '@hushql/core';
import { createQueryId, DefaultQueryCompiler, type IdentifierNode, type RootOperationNode } from 'kysely';
import type { FullDialect, Sql } from '../dialect.ts';

/** Kysely's compiler with a dialect's quoting. It binds nothing, so the text stands alone. */
export class Compiler extends DefaultQueryCompiler {
  readonly #dialect: FullDialect;
  readonly #id = createQueryId();

  constructor(dialect: FullDialect) {
    super();
    this.#dialect = dialect;
  }

  text(piece: Sql): string {
    return this.compileQuery(piece.toOperationNode() as RootOperationNode, this.#id).sql;
  }

  protected override visitIdentifier({ name }: IdentifierNode): void {
    this.append(this.#dialect.identifier(writable(name)));
  }

  protected override appendImmediateValue(value: unknown): void {
    if (typeof value === 'string') this.append(this.#dialect.string(writable(value)));
    else if (typeof value !== 'number') super.appendImmediateValue(value);
    else if (!Number.isFinite(value)) throw bug(`${value} has no SQL literal`);
    // After a minus sign, -1 would start a comment.
    else this.append(value < 0 ? `(${value})` : String(value));
  }

  protected override appendValue(): void {
    throw bug(`the ${this.#dialect.name} dialect put a bare value in the sql tag; wrap it in sql.lit`);
  }
}

/** Engines cut a statement short at NUL, and every lone surrogate reaches them as the same character. */
function writable(text: string): string {
  if (!text.includes('\0') && !/\p{Surrogate}/u.test(text)) return text;
  throw new HushqlError({
    code: 'invalid-text',
    message: `${JSON.stringify(text.slice(0, 60))} holds a NUL character or half of a surrogate pair, which SQL cannot carry`,
    hint: 'remove that character',
  });
}
