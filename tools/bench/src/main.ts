import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { generateCorpus, onlyValid } from './corpus';
import { reportMemory } from './memory';
import { reportProcesses } from './processes';
import { reportScaling } from './scaling';
import { reportSizes } from './sizes';
import { measureSpeed, type SpeedResult } from './speed';
import { printTable, ratioCells } from './table';

/** The targets are set for Node 20. */
function printSpeed(results: SpeedResult[], hasTargets: boolean): void {
  printTable(
    ['work', 'ours, ns', 'peer', 'peer, ns', 'speed', 'target', 'floor, ns', 'whatwg-url, ns'],
    results.map(({ title, ours, peerName, peer, target, floor, reference }) => [
      title,
      ours.toFixed(0),
      peerName,
      peer.toFixed(0),
      ...ratioCells(peer, ours, hasTargets ? target : null),
      floor.toFixed(0),
      reference?.toFixed(0) ?? '',
    ]),
  );
}

const SECTIONS = {
  speed: (corpus) => printSpeed(measureSpeed(corpus), process.version.startsWith('v20.')),
  processes: reportProcesses,
  memory: reportMemory,
  sizes: reportSizes,
  scaling: reportScaling,
} satisfies Record<string, (corpus: string[], scratch: string) => void>;

interface Options {
  only: (keyof typeof SECTIONS)[];
  chromium?: string;
}

function readCorpus(path: string | undefined, command: Command): string[] {
  if (path === undefined) return generateCorpus();
  try {
    const corpus = onlyValid(
      readFileSync(path, 'utf8')
        .split('\n')
        .map((line) => line.trim()),
    );
    if (corpus.length === 0) throw new Error(`${path} has no valid URL`);
    return corpus;
  } catch (error) {
    return command.error(`bench: ${(error as Error).message}`);
  }
}

async function bench(path: string | undefined, options: Options, command: Command): Promise<void> {
  const corpus = readCorpus(path, command);
  const setting = `${cpus()[0]?.model}, ${corpus.length} ${path ? 'valid' : 'generated'} URLs\n`;
  if (options.chromium) {
    const { measureInChromium } = await import('./chromium');
    const { version, results } = await measureInChromium(corpus, options.chromium);
    console.log(`Chromium ${version}, ${setting}`);
    return printSpeed(results, false);
  }

  console.log(`Node ${process.versions.node}, ${setting}`);
  const scratch = mkdtempSync(join(tmpdir(), 'gurl-bench-'));
  try {
    for (const section of options.only) SECTIONS[section](corpus, scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const sections = Object.keys(SECTIONS);
await new Command('bench')
  .description('Measures speed, memory and size beside the peers.')
  .argument('[corpus]', 'a file of URLs, one a line; by default a seeded corpus is generated')
  .addOption(new Option('--only <sections...>').choices(sections).default(sections))
  .option('--chromium <PATH>', 'run the speed section in this browser instead')
  .action(bench)
  .parseAsync();
