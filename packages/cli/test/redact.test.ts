import { gzipSync } from 'node:zlib';
import { testCases } from './cases';
import { gurl } from './in-process';

describe('gurl redact', () => {
  testCases({
    'a log, with no warning that it is one': {
      args: 'redact',
      input: '1 "GET /?token=a HTTP/1.1" 200\n\n2\tpostgres://u:p#w@db/x\n',
      out: ['1 "GET /?token=REDACTED HTTP/1.1" 200', '', '2\tpostgres://REDACTED:REDACTED@db/x'],
    },
    'arguments and more names': {
      args: 'redact --param code --param x_* /?code=1&x_a=2&b=3',
      out: ['/?code=REDACTED&x_a=REDACTED&b=3'],
    },
    'more paths': { args: 'redact --path /invite/* /invite/a/b', out: ['/invite/REDACTED/b'] },
    'a path with no star': { args: 'redact --path /invite a', err: /--path needs/, status: 2 },
    'one column of CSV': {
      args: 'redact --column url',
      input: 'url,note\n/?sig=a,/?sig=b\n"/?sig=c, d",e\nu:p@h,f\n',
      out: ['url,note', '/?sig=REDACTED,/?sig=b', '"/?sig=REDACTED",e', 'REDACTED:REDACTED@h,f'],
    },
    'one key of JSON, with its escapes, and a broken line': {
      args: 'redact --column u',
      input: String.raw`{"u":"no \/\/a:b@h\/\u00e9?sig=c now","v":"/?sig=d"}` + '\n{"u":"/?sig=e\n',
      out: [
        String.raw`{"u":"no \/\/REDACTED:REDACTED@h\/\u00e9?sig=REDACTED now","v":"/?sig=d"}`,
        '{"u":"/?sig=REDACTED',
      ],
      err: /line 2: .*redacted as text\n$/,
    },
    "a log's request": {
      args: 'redact --column request',
      input: '#Fields: cs-uri-stem cs-uri-query s\n/a token=b&c=d 200\n',
      out: ['#Fields: cs-uri-stem cs-uri-query s', '/a token=REDACTED&c=d 200'],
    },
    'a message names no character of a possible password': {
      args: 'postgres://app:Zq/w@db http://app:x@Z^/w@db',
      err: /^.*the port is invalid[^Z]*\n.*the host is invalid[^Z]*$/,
      status: 1,
    },
    'several files': {
      args: 'redact -f a.log b.gz',
      files: { 'a.log': 'a /?sig=1', 'b.gz': gzipSync('/?sig=2\n') },
      out: ['a /?sig=REDACTED', '/?sig=REDACTED'],
    },
    'a path as an argument': {
      args: 'redact ./log',
      files: { log: '' },
      out: ['./log'],
      err: /use -f/,
    },
    'a missing file': { args: 'redact -f a.log', err: /a.log: no such file/, status: 2 },
    'the word after --base': { args: '--base http://a/ redact', out: ['http://a/redact'] },
    'the word before --base': { args: 'redact --base=http://a/', out: ['http://a/redact'] },
    'the word with --fixup': { args: 'redact --fixup', out: ['https://redact/'] },
  });

  test.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
    ['bad bytes', (text) => Buffer.concat([Buffer.from(text), Buffer.of(32, 0xff, 0)])],
  ])('keeps every other byte of %s', async (_, encode) => {
    const text = (secret) => ` é \r\n/?sig=${secret}\r\r\n\n\tend /?sig=${secret}`;
    const { bytes, status } = await gurl(['redact'], { input: encode(text('é1')) });
    expect([bytes.toString('hex'), status]).toEqual([encode(text('REDACTED')).toString('hex'), 0]);
  });

  test('a line that is read in pieces loses no secret between them', async () => {
    const line = (secret) => `${'a'.repeat(2 ** 25 - 999)} ${`/?sig=${secret} `.repeat(300)}\n`;
    const { stdout } = await gurl(['redact'], { input: line('z'.repeat(999)) });
    expect(stdout === line('REDACTED')).toBe(true);
  });
});

test.each([
  ['an invalid argument', ['postgres://u:hush#w@db/x']],
  ['a password with a space', ['http://u:hush hush@a^b/']],
  ['a password that is cut short', [`http://u:${'hush'.repeat(99)}@a^b/`]],
  ['a line', [], '/login?token=hush hush\n'],
  ['a file name', ['-f', 'https://u:hush hush@a/']],
  ['a base', ['--base', 'http://u:hush hush@a^b/', 'a']],
  ['an unknown option', ['--url=http://u:hush hush@a/']],
  ["an option's value", ['group', '--top=http://u:hush hush@a/']],
  ["a file's header", ['--column', 'url'], `a,http://u:${'hush'.repeat(99)}@a/\n`],
  ['a rule', ['filter', '--block', '-', 'http://a/'], `http://u:${'hush'.repeat(99)}@a^b/\n`],
])('the message about %s is redacted', async (_, args, input = '') => {
  const { stderr } = await gurl(args, { input });
  expect(stderr).toContain('REDACTED');
  expect(stderr).not.toContain('hush');
});
