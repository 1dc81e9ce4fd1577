/** A stretch of source text, as offsets in UTF-16 code units. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A place as people count it: lines and columns start at 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Who has to act: whoever gave the input, whoever sets budgets, whoever runs the database, or hushql's authors. */
export type Fault = 'input' | 'budget' | 'service' | 'bug';

/** What is wrong and what to do next. Codes are stable; messages are not. */
export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly hint: string;
  readonly span?: Span | undefined;
}

/** Something that the analyst should know about an answer. It never depends on private data. */
export interface Notice {
  readonly code: string;
  readonly message: string;
}

export interface ErrorDetails extends Problem {
  readonly fault?: Fault | undefined;
  /** The text that `span` points into. */
  readonly source?: string | undefined;
  /** For the owner's log only: an engine's message can hold a private value. */
  readonly cause?: unknown;
}

/** Every refusal and failure that hushql foresees. `code` is stable, and `hint` says what to do next. */
export class HushqlError extends Error {
  override readonly name = 'HushqlError';
  readonly code: string;
  readonly hint: string;
  readonly fault: Fault;
  readonly span: Span | undefined;
  readonly source: string | undefined;

  constructor(details: ErrorDetails) {
    super(details.message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = details.code;
    this.hint = details.hint;
    this.fault = details.fault ?? 'input';
    this.span = details.span;
    this.source = details.source;
  }

  get position(): Position | undefined {
    if (!this.span || this.source === undefined) return undefined;
    const lines = this.source.slice(0, this.span.start).split(/\r\n|\r|\n/);
    return { line: lines.length, column: [...(lines.at(-1) ?? '')].length + 1 };
  }

  /** The same error with a place. What it already knows of its place is more exact, and wins. */
  at(place: { readonly span?: Span | undefined; readonly source?: string | undefined }): HushqlError {
    const { code, message, hint, fault, cause } = this;
    const [span, source] = [this.span ?? place.span, this.source ?? place.source];
    const located = new HushqlError({ code, message, hint, fault, cause, span, source });
    if (fault === 'bug' && this.stack) located.stack = this.stack;
    return located;
  }

  toJSON(): { code: string; message: string; hint: string; span?: Position } {
    const { code, message, hint, position } = this;
    return position ? { code, message, hint, span: position } : { code, message, hint };
  }
}

/** An error for a broken invariant, which no input should be able to cause. */
export function bug(message: string): HushqlError {
  const hint = 'this is a bug in hushql or in a plug-in; please report it with the query and the policy';
  return new HushqlError({ code: 'internal', message, hint, fault: 'bug' });
}
