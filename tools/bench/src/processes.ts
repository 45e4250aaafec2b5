// The rows that need a process of their own: start-up, and the command on a large file.
import { spawnSync } from 'node:child_process';
import { GURL_COMMAND, runNode, script, wholeProcess, type Sampler } from './child';
import { inputFile, type InputName } from './command-inputs';
import { interleave } from './measure';
import type { Settings } from './settings';
import { formatRatio, printTable } from './table';

const START_UP_ROUNDS = 21;
const COMMAND_ROUNDS = 5;

const OPTION_SETS = ['--json', '--drop-param utm_* --unique', '--column url', '--set scheme=https'];

const READ_LINES = `
  import { createReadStream } from 'node:fs';
  import { createInterface } from 'node:readline';
  const lines = createInterface({ input: createReadStream(process.argv[1]), crlfDelay: Infinity });`;

// It writes in batches: a write for each line would take most of its time.
const PLAIN_CANONICALIZE = `${READ_LINES}
  let batch = '';
  for await (const line of lines) {
    try { batch += new URL(line).href + '\\n'; } catch { console.error('invalid', line); }
    if (batch.length > 65536) { process.stdout.write(batch); batch = ''; }
  }
  process.stdout.write(batch);`;

const PLAIN_GROUP = `${READ_LINES}
  import { getDomain, getHostname } from 'tldts';
  const options = { allowPrivateDomains: true };
  const counts = new Map();
  for await (const line of lines) {
    const key = getDomain(line, options) ?? getHostname(line);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const rows = [...counts].sort((a, b) => b[1] - a[1]).map(([key, count]) => count + '\\t' + key);
  console.log(rows.join('\\n'));`;

const ONE_URL = 'https://www.example.co.uk/a';
const GREP_URLS = ['-oP', 'https?://[^\\s"<>]+'];

function startUp(name: string, type: 'module' | 'commonjs'): Sampler {
  const load = type === 'module' ? `await import('${name}')` : `require('${name}')`;
  const source = `
    const start = performance.now();
    const domain = (${load}).getDomain('www.example.co.uk', { allowPrivateDomains: true });
    const elapsed = performance.now() - start;
    console.log(domain === 'example.co.uk' ? elapsed : NaN);`;
  return () => Number(runNode(script(source, type)));
}

export function reportProcesses(settings: Settings): void {
  const { scratch, rows, rounds } = settings;
  const node = (...args: string[]): Sampler => wholeProcess(process.execPath, args, scratch);
  const gurl = (args: string[], input: InputName = 'urls.txt'): Sampler =>
    node(GURL_COMMAND, ...args, '-f', inputFile(input, settings));
  const plain = (source: string): Sampler =>
    node(...script(source), inputFile('urls.txt', settings));
  const startUps = (type: 'module' | 'commonjs'): Sampler[] => [
    startUp('@gurl/psl', type),
    startUp('tldts', type),
  ];

  const races: [title: string, peerName: string, rounds: number, sides: Sampler[]][] = [
    ['import and first getDomain', 'tldts', START_UP_ROUNDS, startUps('module')],
    ['require and first getDomain', 'tldts', START_UP_ROUNDS, startUps('commonjs')],
    ['gurl URL', 'node -e 0', START_UP_ROUNDS, [node(GURL_COMMAND, ONE_URL), node('-e', '0')]],
    [
      'gurl --get {domain} URL',
      'node -e 0',
      START_UP_ROUNDS,
      [node(GURL_COMMAND, '--get', '{domain}', ONE_URL), node('-e', '0')],
    ],
    [
      'gurl, a million lines',
      'readline and URL',
      COMMAND_ROUNDS,
      [gurl([]), plain(PLAIN_CANONICALIZE)],
    ],
    [
      'gurl group, a million lines',
      'readline and tldts',
      COMMAND_ROUNDS,
      [gurl(['group']), plain(PLAIN_GROUP)],
    ],
  ];
  const extract = 'gurl --extract, a million log lines';
  // The grep of macOS has no -P.
  if (rows.test(extract) && spawnSync('grep', ['-P', 'a'], { input: 'a' }).status === 0) {
    const grep = wholeProcess('grep', [...GREP_URLS, inputFile('access.log', settings)], scratch);
    races.push([extract, 'grep -oP', COMMAND_ROUNDS, [gurl(['--extract'], 'access.log'), grep]]);
  }
  printTable(
    ['work', 'peer', 'ours, ms', 'peer, ms', 'speed'],
    races
      .filter(([title]) => rows.test(title))
      .map(([title, peerName, usualRounds, sides]) => {
        const [ours, peer] = interleave(rounds ?? usualRounds, sides);
        return [title, peerName, ours.toFixed(1), peer.toFixed(1), formatRatio(peer / ours)];
      }),
  );

  const variants = OPTION_SETS.filter((options) => rows.test(`gurl ${options}`));
  if (variants.length === 0) return;
  const times = interleave(rounds ?? COMMAND_ROUNDS, [
    gurl([]),
    ...variants.map((options) =>
      gurl(options.split(' '), options.startsWith('--column') ? 'urls.csv' : 'urls.txt'),
    ),
  ]);
  printTable(
    ['a million lines', 'ms', "multiple of plain gurl's time"],
    ['', ...variants].map((options, i) => [
      `\`${`gurl ${options}`.trim()}\``,
      times[i].toFixed(0),
      formatRatio(times[i] / times[0]),
    ]),
  );
}
