// Each property is tried on one large generated file, so that it also crosses chunks.
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { GURL_COMMAND, run, scratchFolder } from '../../../test/support/processes';
import { logged } from './samples';

const cwd = scratchFolder({ rules: 'b.com' });
const spawn = (args, input) =>
  run(process.execPath, [GURL_COMMAND, ...args, '--quiet'], {
    input: Buffer.from(input),
    cwd,
    encoding: 'buffer',
  });
const gurl = (args, input) => spawn(args, input).stdout;
const text = (args, input) => String(gurl(args, input));

const sample = (arbitrary, numRuns = 3000) => fc.sample(arbitrary, { numRuns, seed: 17 });
const soup = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((list) => list.join(''));

const url = fc
  .tuple(
    fc.constantFrom('http://A.com', 'https://b.com', 'http://bücher.de:80', 'http://[', 's3://k'),
    soup(
      '/a',
      '/..',
      ',',
      ';',
      '"',
      "'",
      '?t=1',
      '&u=',
      '=',
      '\\',
      '#',
      'é',
      '😀',
      '(',
      ')',
      '.',
      '%22',
    ),
  )
  .map(([start, rest]) => `${start}/${rest}`);
const urlOrNone = fc.oneof(url, url, url, fc.constant(''));
const note = soup('a', ' ', ',', '"', '\n', '\r\n', 'é', '{', '\\');

const csvCell = (value) => (/[",\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
const ROWS = sample(fc.tuple(note, urlOrNone, note));
const FILES = {
  csv: {
    args: ['--column', 'url'],
    header: 'id,a,url,b\r\n',
    records: ROWS.map((row, id) => `${id},${row.map(csvCell).join()}\r\n`),
  },
  jsonl: {
    args: ['--column', 'r.url'],
    records: ROWS.map(([a, url, b], id) => `${JSON.stringify({ id, a, r: { url }, b })}\n`),
  },
  log: {
    args: ['--column', 'referrer'],
    records: ROWS.map(
      ([, url], id) => `${logged(`GET /${id} HTTP/1.1`, url.replace(/["\\]/g, '\\$&'))}\n`,
    ),
  },
  links: {
    args: ['--extract'],
    records: ROWS.map(([, url], id) => {
      const places = [
        `<a href="${url.replaceAll('&', '&amp;')}">`,
        `(${url}).`,
        JSON.stringify([url, url]),
      ];
      return `${id} ${places[id % places.length]}\n`;
    }),
  },
};
const contentOf = ({ header = '', records }) => header + records.join('');
const EDITS = ['--drop-param', 't', '--append', 'query:z=1'];

describe.each(Object.entries(FILES))('%s', (_, file) => {
  const { args, header = '', records } = file;
  const input = contentOf(file);

  test('reading what --rewrite wrote finds the results, but for those that it refused', () => {
    const results = text([...args, ...EDITS], input).split('\n');
    expect(results.length).toBeGreaterThan(records.length / 3);
    const { stdout, stderr } = spawn([...args, ...EDITS, '--rewrite'], input);
    const again = text(args, stdout).split('\n');
    // Only a link can be refused, as one with an unpaired bracket is.
    const refused = args[0] === '--extract' ? Number(/(\d+) value/.exec(String(stderr))[1]) : 0;
    expect(refused).toBeLessThan(10);
    expect(again).toHaveLength(results.length);
    expect(results.filter((result, i) => result !== again[i])).toHaveLength(refused);
  });

  test('filter and --invert give every record once', () => {
    const filter = ['filter', '--block', 'rules', ...args, '--records'];
    const sides = [filter, [...filter, '--invert']].map((words) => text(words, input));
    const offsets = sides.map((side) => Number(side.startsWith(header)) * header.length);
    for (const record of records) {
      const side = sides.findIndex((each, i) => each.startsWith(record, offsets[i]));
      expect(side).not.toBe(-1);
      offsets[side] += record.length;
    }
    expect(offsets).toEqual(sides.map((side) => side.length));
    expect(Math.min(...offsets)).toBeGreaterThan(input.length / 10);
  });
});

describe('another parser finds all else as it was', () => {
  const flags = [...EDITS, '--rewrite', '--add', 'x=<{input}>'];
  const inputOf = (url) => (url !== '' && !url.includes('[') ? `<${url}>` : null);

  test('CSV', () => {
    const rows = parse(gurl([...FILES.csv.args, ...flags], contentOf(FILES.csv)), {
      columns: true,
    });
    expect(rows.map(({ a, b, x }) => [a, x, b])).toEqual(
      ROWS.map(([a, url, b]) => [a, inputOf(url) ?? '', b]),
    );
  });

  test('JSON', () => {
    const lines = text([...FILES.jsonl.args, ...flags], contentOf(FILES.jsonl))
      .trimEnd()
      .split('\n');
    const rows = lines.map((line) => JSON.parse(line));
    expect(rows.map(({ a, b, x }) => [a, x, b])).toEqual(
      ROWS.map(([a, url, b]) => [a, inputOf(url), b]),
    );
  });
});

describe('--records gives back any bytes', () => {
  const piece = fc.oneof(
    fc.constantFrom('\n', '\r', '\r\n', '"', ',', '{"url":', 'a:b', 'é', '😀'),
    url,
  );
  const noise = fc.uint8Array({ maxLength: 3 });

  test.each([
    ['--column url', 'utf8', '\ufeffn,url\né'],
    ['--column url --format jsonl', 'utf8', 'é'],
    ['--column 2 --format log', 'latin1', 'é '],
    ['--extract', 'utf16le', '\ufeff'],
    ['--encoding utf-16be', 'utf16le', 'a'],
    ['--encoding utf-32le', 'utf16le', 'a'],
    ['--encoding windows-1253', 'latin1', 'a'],
    ['--encoding armscii8', 'latin1', 'a'],
    ['--encoding shift_jis', 'utf8', 'a'],
    ['--encoding gb18030', 'utf8', 'a'],
  ])('%s', (args, encoding, start) => {
    const pieces = [start, ...sample(fc.oneof(piece, piece, piece, noise), 12_000)];
    const input = Buffer.concat(pieces.map((each) => Buffer.from(each, encoding)));
    expect(gurl([...args.split(' '), '--records'], input).equals(input)).toBe(true);
  });
});
