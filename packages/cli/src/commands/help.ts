import { Argument, type Command } from 'commander';

/** Has to be defined after the commands that it tells of. */
export function defineHelp(program: Command): void {
  const command = program.command('help').description("show a command's options");
  const names = program.commands.map((each) => each.name());
  command
    .addArgument(new Argument('[COMMAND]').choices(names))
    .action((name?: string) => (program.commands[names.indexOf(name!)] ?? program).outputHelp());
}
