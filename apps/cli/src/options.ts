import { type Command, InvalidArgumentError, Option } from 'commander';
import type { PrivacyOptions } from 'hushql';

export interface SqlFlags {
  readonly file?: string;
}

export interface PolicyFlags {
  readonly policy: string;
}

export interface CompileFlags extends SqlFlags, PolicyFlags, PrivacyOptions {
  readonly plugin?: readonly string[];
}

export interface DatabaseFlags {
  readonly db?: string;
  readonly dialect?: string;
  readonly timeout?: number;
}

/** The longest that a timer can wait. */
const MAX_TIMEOUT_SECONDS = 2_147_483;

export function withSql(command: Command): Command {
  return command
    .argument('[sql]', 'one SELECT statement, or - to read it from standard input')
    .option('--file <path>', 'read the SQL from a file');
}

export function withPolicy(command: Command): Command {
  return command.requiredOption('--policy <path>', 'the policy, in YAML or JSON (required)');
}

/** Defaults and limits are the library's, which checks them. */
export function withPrivacy(command: Command): Command {
  return command
    .optionsGroup('Privacy:')
    .option('--epsilon <number>', 'the privacy loss ε; less is more private (default: 1)', parseNumber)
    .option('--delta <number>', 'the chance δ that the bound fails; 0 for pure ε (default: 1e-6)', parseNumber)
    .addOption(choice('--noise <family>', 'the noise to add', ['auto', 'gaussian', 'laplace']))
    .addOption(choice('--synthetic <when>', "when to read a table's synthetic twin", ['fallback', 'never', 'prefer']))
    .option('--clip <k>', "clip each person at k rows' worth, and spend nothing on finding a bound", parseNumber)
    .option('--margins', 'add x_margin, the half-width of a 95% interval, after each noisy column x')
    .option('--no-margins', 'show no margins')
    .optionsGroup('Options:');
}

export function withPlugins(command: Command): Command {
  return command.option(
    '--plugin <module>',
    'add the rules, functions and aggregates of a module; repeatable',
    collect,
  );
}

/** All that `readRequest` reads. */
export function withCompileOptions(command: Command): Command {
  return withPrivacy(withPlugins(withPolicy(withSql(command))));
}

export function withDatabase(command: Command): Command {
  return command
    .option('--db <url>', "the database; without it, embedded DuckDB reads the policy's files")
    .option('--dialect <name>', "the dialect and driver for --db, where the URL's scheme does not say")
    .option('--timeout <seconds>', 'cancel the query after this long', parseSeconds);
}

/** The first format is the default. */
export function formatOption(formats: readonly string[]): Option {
  return choice('--format <format>', 'how to print it', formats);
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).default(choices[0]);
}

export function examples(...lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

/** Stricter than `Number`, which reads an empty shell variable as 0. */
export function parseNumber(text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number, such as 0.5 or 1e-6.');
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Give a port from 0 to 65535.');
}

export function parseCount(text: string): number {
  if (/^\d{1,15}$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a whole number above 0.');
}

/** For an option that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function parseSeconds(text: string): number {
  const seconds = parseNumber(text);
  if (seconds > 0 && seconds <= MAX_TIMEOUT_SECONDS) return seconds;
  throw new InvalidArgumentError(`Give a number of seconds above 0 and at most ${MAX_TIMEOUT_SECONDS}.`);
}
