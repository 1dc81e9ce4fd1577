import { HushqlError } from '@hushql/core';
import type { Command, CommanderError } from 'commander';

const CODES: Readonly<Record<string, string>> = {
  'commander.unknownCommand': 'unknown-command',
  'commander.unknownOption': 'unknown-option',
  'commander.invalidArgument': 'invalid-option',
  'commander.conflictingOption': 'invalid-option',
  'commander.optionMissingArgument': 'invalid-option',
  'commander.missingMandatoryOptionValue': 'missing-option',
};

/** One of commander's complaints, in the form of every other error. */
export function usageError(error: CommanderError, program: Command): HushqlError {
  const [, message = '', suggestion] =
    /^(?:error: )?(.*?)\.?(?:\n\(Did you mean (.*)\?\))?$/s.exec(error.message) ?? [];
  const command = program.commands.find((each) => each.name() === program.args[0])?.name();
  const help = `see \`hushql ${command ? `${command} ` : ''}--help\``;
  const quoting =
    error.code === 'commander.excessArguments' ? `put quotes around an argument with spaces, or ${help}` : help;
  return new HushqlError({
    code: CODES[error.code] ?? 'invalid-arguments',
    message: withoutPasswords(message),
    hint: suggestion ? `did you mean ${suggestion}?` : quoting,
  });
}

/** A mistyped `--bd=postgres://ann:secret@…` is quoted back whole. */
function withoutPasswords(message: string): string {
  return message.replace(/(\w+:\/\/)[^']*/g, '$1…');
}

export function invalidOption(message: string, hint: string): HushqlError {
  return new HushqlError({ code: 'invalid-option', message, hint });
}
