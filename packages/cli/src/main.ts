import { canonicalize } from '@gurl/util';
import { Output } from './output';

/** Cannot be an option, a command or a file to warn of, and has nothing to trim or to warn of. */
const PLAIN_URL = /^[a-z]+:\/\/[!-~]+$/i;

async function main(args: string[]): Promise<void> {
  // Scripts call `gurl URL` in loops, and loading the option parser would double what it takes.
  const results = args.every((arg) => PLAIN_URL.test(arg))
    ? args.map((arg) => canonicalize(arg))
    : [];
  if (results.length > 0 && results.every(({ valid }) => valid)) {
    await new Output().writeAll(results.map(({ spec }) => spec));
  } else {
    await (await import('./program')).runProgram(args);
  }
}

void main(process.argv.slice(2));
