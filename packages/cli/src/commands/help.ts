import { Argument } from 'commander';
import type { Command } from './command';

export const help: Command = {
  name: 'help',
  isInput: 'unless-first',
  description: "show a command's options",
  help: '',
  declarations: [
    (parser, all) => {
      const names = all.flatMap(({ name }) => name || []);
      parser.addArgument(new Argument('[COMMAND]').choices(names));
    },
  ],
  plan({ operands: [name], parserTree }) {
    const root = parserTree();
    (root.commands.find((parser) => parser.name() === name) ?? root).outputHelp();
    return {};
  },
};
