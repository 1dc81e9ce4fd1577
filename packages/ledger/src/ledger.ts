import { readAccounts } from './accounts.ts';
import { type Budget, type BudgetTerms, budgetOf, setBudget, verifyBudgets } from './budgets.ts';
import { type Charge, charge, type HistoryOptions, history, type PastCharge } from './charges.ts';
import { type Attempt, type Earlier, recall, remember } from './replies.ts';
import { redeem } from './runs.ts';
import { type LedgerOptions, openStore } from './store/store.ts';
import type { Ticket } from './tickets/ticket.ts';
import { addToken, authenticate, listTokens, revokeTokens, type TokenRecord } from './tokens.ts';

/** Safe to share between processes. Whatever a method wrote is durable when it resolves. */
export interface Ledger {
  /** Makes or changes the budget of an analyst, or of `OVERALL`. What was spent before counts against it. */
  setBudget(name: string, terms: BudgetTerms): Promise<Budget>;
  /** All budgets, or those of the names that have one. */
  budgets(names?: readonly string[]): Promise<Budget[]>;
  /** Oldest first. */
  history(options?: HistoryOptions): Promise<PastCharge[]>;
  /** Throws unless every budget's totals are those of its history. */
  verify(): Promise<void>;

  /**
   * Charges the analyst's budget and the overall one, or throws and charges neither. There are no refunds.
   * Gives the budgets that it charged, as they now stand.
   */
  charge(charge: Charge): Promise<Budget[]>;
  /** Charges and stores the reply in one step, unless the attempt was made before: then it gives that one. */
  chargeOnce(charge: Charge, attempt: Attempt, reply: string | null): Promise<Earlier | undefined>;
  recall(attempt: Attempt): Promise<Earlier | undefined>;
  /** Stores a reply that was not known yet at `chargeOnce`. */
  remember(attempt: Attempt, reply: string): Promise<void>;

  /** The token is given this once; the ledger keeps its hash. */
  addToken(analyst: string): Promise<{ readonly id: string; readonly token: string }>;
  tokens(): Promise<TokenRecord[]>;
  revokeTokens(idOrAnalyst: string): Promise<TokenRecord[]>;
  /** The analyst whose token this is, unless it is revoked. */
  authenticate(token: string): Promise<string | undefined>;

  /** Marks a verified ticket as run, or throws if it was. Call it before running the ticket's SQL. */
  redeem(ticket: Ticket): Promise<void>;
  close(): Promise<void>;
}

/** Opens the SQLite file at a path, or the ledger at a `postgres://` URL, and migrates it to the current version. */
export async function openLedger(location: string, options: LedgerOptions = {}): Promise<Ledger> {
  const { read, write, close } = await openStore(location, options);
  return {
    setBudget: (name, terms) => write((db) => setBudget(db, name, terms)),
    budgets: (names) => read(async (db) => (names?.length === 0 ? [] : await readAccounts(db, names)).map(budgetOf)),
    history: (which = {}) => read((db) => history(db, which)),
    verify: () => write(verifyBudgets),
    charge: (cost) => write((db) => charge(db, cost)),
    chargeOnce: (cost, attempt, reply) =>
      write(async (db) => {
        const earlier = await recall(db, attempt);
        if (earlier) return earlier;
        await charge(db, cost);
        await remember(db, attempt, reply);
        return undefined;
      }),
    recall: (attempt) => read((db) => recall(db, attempt)),
    remember: (attempt, reply) => write((db) => remember(db, attempt, reply)),
    addToken: (analyst) => write((db) => addToken(db, analyst)),
    tokens: () => read(listTokens),
    revokeTokens: (idOrAnalyst) => write((db) => revokeTokens(db, idOrAnalyst)),
    authenticate: (token) => read((db) => authenticate(db, token)),
    redeem: (ticket) => write((db) => redeem(db, ticket)),
    close,
  };
}
