import { gzipSync } from 'node:zlib';
import { testCases } from './cases';

const files = {
  block: '# Ads\nads.com\n0.0.0.0 t.com\n10.0.0.0/8\n',
  allow: 'ads.com/ok\n',
  bad: 'ads.com\n\nhttp://a:x\x1b\nb^c.com\n',
  empty: '# Nothing\n',
  urls: 'http://W.ADS.com.\nhttp://ads.com/ok\nhttp://t.com\nhttp://w.t.com\nhttp://0xa.1\n',
};
const filter = (args, expected) => ({ args: `filter ${args}`, files, ...expected });
const BAD_RULES = 'gurl: bad: line 3: .*: http://a:x\\\\u001b\ngurl: bad: line 4: .*: b\\^c.com\n';

const UNICODE = 'Bücher.de\r\n';
const blocksBücher = (content, flags = '', err = []) => ({
  args: `filter --block rules ${flags}http://xn--bcher-kva.de http://a.de`,
  files: { rules: content },
  out: ['http://a.de/'],
  err,
});

testCases({
  '--block and --allow': filter('--block block --allow allow -f urls', {
    out: ['http://ads.com/ok', 'http://w.t.com/'],
  }),
  '--invert': filter('--block block --allow allow --invert -f urls', {
    out: ['http://w.ads.com./', 'http://t.com/', 'http://10.0.0.1/'],
  }),
  '--allow alone is a scope': filter('--allow allow -f urls', { out: ['http://ads.com/ok'] }),
  '--only-public': filter('--only-public', {
    input:
      'http://127.1 x://127.1 http://a.localhost http://[::ffff:10.0.0.1] file:///a localhost:1 http://8.8.8.8 http://a.com'.replaceAll(
        ' ',
        '\n',
      ),
    out: ['http://8.8.8.8/', 'http://a.com/'],
  }),
  '--allow does not override it': filter(
    '--allow block --only-public http://10.0.0.1 http://t.com',
    {
      out: ['http://t.com/'],
    },
  ),
  'an invalid URL does not pass': filter('--block block a.com', { err: /no scheme/, status: 1 }),
  'nor with --invert': filter('--block block --invert a.com', { err: /no scheme/, status: 1 }),
  '--fixup, --get and --unique': filter(
    '--block block --fixup --get {host} --unique ads.com a.com a.com/b',
    {
      out: ['a.com'],
    },
  ),
  '--base': filter('--block block --base http://a.com b //ads.com', { out: ['http://a.com/b'] }),
  '--extract and --json': filter('--block block --extract --json', {
    input: 'http://ads.com http://a.com',
    out: /^\{"input":"http:\/\/a.com","line":1,"column":16,"valid":true,.*\n$/,
  }),
  '--column': filter('--block block --column u', {
    input: 'n,u\n1,http://t.com\n2,http://a',
    out: ['http://a/'],
  }),

  'a bad rule stops it': filter('--block block --block bad -f urls', {
    err: new RegExp(`^${BAD_RULES}gurl: 2 bad rules; .*--skip-bad-rules\n$`),
    status: 2,
  }),
  '--skip-bad-rules': filter('--block bad --skip-bad-rules http://ads.com http://a', {
    out: ['http://a/'],
    err: new RegExp(`^${BAD_RULES}gurl: skipped 2 bad rules\n$`),
  }),
  'it does not skip every rule': filter('--block - --skip-bad-rules http://a', {
    input: '<h1>Not found</h1>',
    err: /standard input: line 1: .*\n.*none of the rules/,
    status: 2,
  }),
  'a file with no rules': filter('--block empty http://a', {
    out: ['http://a/'],
    err: ['gurl: empty: the file has no rules'],
  }),
  'a missing file': filter('--block none', { err: /^gurl: none: no such file/, status: 2 }),
  'no rules at all': filter('-f urls', { err: /needs --block/, status: 2 }),
  'rules on standard input': filter('--block - http://b http://a', {
    input: 'b',
    out: ['http://a/'],
  }),
  'but not the URLs as well': filter('--block -', { input: 'b', err: /only once/, status: 2 }),

  'rules in gzip, with a BOM': blocksBücher(gzipSync(`\ufeff${UNICODE}`)),
  'rules in UTF-16': blocksBücher(Buffer.from(UNICODE, 'utf16le')),
  'rules in a guessed encoding': blocksBücher(Buffer.from(UNICODE, 'latin1'), '', /windows-1252/),
  'rules in a named encoding': blocksBücher(
    Buffer.from('b\x81cher.de', 'latin1'),
    '--encoding cp850 ',
  ),
  'rules in UTF-8 beside input that is not': blocksBücher(UNICODE, '--encoding cp850 '),
  'bad bytes in a rule, but not in a comment': {
    ...blocksBücher(Buffer.from('a.de # \xff\na.de/\xff', 'latin1'), '--encoding utf-8 '),
    out: [],
    err: /^gurl: rules: line 2: .*--encoding.*\ngurl: 1 bad rule;/,
    status: 2,
  },
  'rules that are cut short': {
    ...blocksBücher(gzipSync(UNICODE).subarray(0, -4)),
    out: [],
    err: /rules: the gzip data is damaged/,
    status: 2,
  },

  'after --base, the word is a link': { args: '--base http://a filter', out: ['http://a/filter'] },
});

testCases({
  'a list that looks like a wildcard list gets a warning': {
    args: 'filter --block list http://a.com',
    files: { list: '*.a.com\n*.b.com' },
    out: ['http://a.com/'],
    err: /^gurl: list: line 1: .*--syntax wildcard.*\n$/,
  },
  '--syntax': {
    args: 'filter --block list --syntax wildcard http://a.com http://c.com',
    files: { list: '*.a.com\n*.b.com' },
    out: ['http://c.com/'],
  },
  'a policy zone with no name gets a warning': {
    args: 'filter --block list http://a.com http://b.com',
    files: { list: 'a.com.rpz. CNAME .' },
    out: ['http://b.com/'],
    err: /^gurl: list: line 1: .*"rpz\.".*--zone.*\n$/,
  },
  '--zone': {
    args: 'filter --block list --zone rpz http://x.a.com http://x.a',
    files: { list: 'x.a.com.rpz. CNAME .' },
    out: ['http://x.a/'],
  },
  '--zone takes a name': filter('--block block --zone a/b http://a.com', {
    err: /--zone.*domain name/,
    status: 2,
  }),
  'many bad rules give 20 messages and a count': {
    args: 'filter --block list http://a.com',
    files: { list: `a.com\n${'a b\n'.repeat(50)}` },
    err: /^(?:gurl: list: line .*\n){20}gurl: and 30 more bad rules\ngurl: 50 bad rules; .*\n$/,
    status: 2,
  },
});
