import type { NormalizeOptions } from '@gurl/util';
import { Option, type Command } from 'commander';
import { collect } from './option-values';

export interface NormalizeFlags {
  normalize?: boolean;
  dropRef?: boolean;
  dropCredentials?: boolean;
  dropParam?: string[];
  dropTrailingSlash?: boolean;
  dropWww?: boolean;
  sortParams?: boolean;
}

export function addNormalizeOptions(command: Command): Command {
  const step = (flags: string, description: string): Option =>
    new Option(flags, description).implies({ normalize: true });
  return command
    .optionsGroup('Normalizing (each step implies --normalize):')
    .option('--normalize', 'decode needless escapes and upper-case the others')
    .addOption(step('--drop-fragment, --drop-ref', 'drop the #fragment'))
    .addOption(step('--drop-credentials', 'drop the username and password'))
    .addOption(
      step('--drop-param <NAME>', 'drop a parameter; * is a wildcard; repeatable').argParser(
        collect<string>,
      ),
    )
    .addOption(step('--drop-trailing-slash', 'drop the slash that ends a path'))
    .addOption(step('--drop-www', 'drop a leading www.'))
    .addOption(step('--sort-params', 'sort the parameters by name'));
}

export function toNormalizeOptions(flags: NormalizeFlags): NormalizeOptions | null {
  if (!flags.normalize) return null;
  const { dropRef, dropCredentials, dropParam, dropTrailingSlash, dropWww, sortParams } = flags;
  return {
    dropRef,
    dropCredentials,
    dropParams: dropParam,
    dropTrailingSlash,
    dropWWW: dropWww,
    sortParams,
    // The input has passed the limit already, and escaping may have made it longer.
    maxLength: Infinity,
  };
}
