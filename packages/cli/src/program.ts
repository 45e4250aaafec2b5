import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CommanderError } from 'commander';
import { commandLike, GlobCommand } from './command';
import { defineCanonicalize } from './commands/canonicalize';
import { defineCompletion } from './commands/completion';
import { defineExplain } from './commands/explain';
import { defineFilter } from './commands/filter';
import { defineGroup } from './commands/group';
import { defineHelp } from './commands/help';
import { defineRedact } from './commands/redact';
import { defineSuffixes } from './commands/suffixes';
import { ExitStatus, UsageError } from './errors';
import { Output } from './output';
import { escapeControls } from './printable';
import { quotingFor } from './quoting';

const { version } = JSON.parse(readFileSync(join(__dirname, '../package.json'), 'utf8'));

/** Under these flags a word is a URL, so `gurl --base URL help` resolves it and is no command. */
function resolvesWords(args: string[]): boolean {
  return args.some((arg) => /^--(?:base|fixup)\b/.test(arg));
}

export async function runProgram(args: string[]): Promise<void> {
  const quoting = quotingFor(args);
  const output = new Output(quoting);
  const program = new GlobCommand('gurl')
    .version(version)
    .helpOption('-h, --help', 'show this help')
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => output.result(text.replace(/\n$/, '')),
      // Commander quotes the argument at fault; only its own hint starts a second line.
      outputError: (text, write) =>
        write(
          `${quoting
            .message(text)
            .trimEnd()
            .split(/\n(?=\(Did you mean)/)
            .map(escapeControls)
            .join('\n')}\n`,
        ),
    });
  if (!resolvesWords(args.slice(0, Math.max(args.indexOf('filter'), 0))))
    defineFilter(program, output);
  // This one takes neither flag, so the word is an input wherever they stand.
  if (!resolvesWords(args)) defineRedact(program, output);
  for (const define of [defineGroup, defineExplain, defineSuffixes]) define(program, output);
  const mayHelp =
    !resolvesWords(args) && args.findIndex((arg) => /^(?:help|completion)$/.test(arg)) <= 0;
  if (mayHelp) for (const define of [defineCompletion, defineHelp]) define(program, output);
  defineCanonicalize(program, output);
  // Otherwise `gurl -f urls.txt group` would quietly ignore the file and wait on standard input.
  program.hook('preSubcommand', (_, subcommand) => {
    if (Object.keys(program.opts()).length === 0) return;
    throw new UsageError(`options go after the command: gurl ${subcommand.name()} [options]`);
  });

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof UsageError) output.message(error.message);
    else if (!(error instanceof CommanderError)) throw error;
    if (error instanceof UsageError || error.exitCode !== 0) process.exitCode = ExitStatus.Usage;
  }
  output.summarize();
  // The word was taken as an input, and was invalid. This comes last, so that it is seen.
  const meant = process.exitCode && !resolvesWords(args) && commandLike(args[0] ?? '', program);
  if (meant) output.message(`"${args[0]}" is no command; did you mean "gurl ${meant}"?`);
  await output.flush();
}
