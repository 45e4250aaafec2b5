import { Command, type ParseOptionsResult } from 'commander';
import { withFileFlags } from './file-arguments';

/** A command whose file options take what a glob expands to. */
export class GlobCommand extends Command {
  override createCommand(name?: string): Command {
    return new GlobCommand(name);
  }

  override parseOptions(args: string[]): ParseOptionsResult {
    const isForSubcommand = this.commands.some((command) => command.name() === args[0]);
    return super.parseOptions(isForSubcommand ? args : withFileFlags(this, args));
  }
}

/** The subcommand that `word` seems to be a slip for, as commander judges that. */
export function commandLike(word: string, program: Command): string | undefined {
  const names = program.commands.map((command) => command.name());
  if (!/^[a-z]{3,12}$/i.test(word) || names.includes(word)) return undefined;
  let message = '';
  const probe = new Command()
    .exitOverride()
    .configureOutput({ writeErr: (text) => (message += text) });
  for (const name of names) probe.command(name);
  try {
    probe.parse([word.toLowerCase()], { from: 'user' });
    return word.toLowerCase();
  } catch {
    return /Did you mean (?:one of )?(\w+)/.exec(message)?.[1];
  }
}
