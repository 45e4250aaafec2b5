import { Argument, type Command } from 'commander';
import type { Output } from '../output';

const HELP = `
Examples:
  source <(gurl completion bash)     # in ~/.bashrc
  source <(gurl completion zsh)      # in ~/.zshrc, after compinit
  gurl completion fish > ~/.config/fish/completions/gurl.fish`;

export function defineCompletion(program: Command, output: Output): void {
  program
    .command('completion')
    .description('print a script that completes commands and options')
    .addArgument(new Argument('<SHELL>').choices(['bash', 'zsh', 'fish']))
    .addHelpText('after', HELP)
    .action(async (shell: 'bash' | 'zsh' | 'fish') => {
      const { SCRIPTS } = await import('../completion-scripts');
      await output.writeAll(SCRIPTS[shell](program));
    });
}
