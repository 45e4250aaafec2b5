// `--column` on JSON Lines and logs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { GURL_COMMAND } from '../../../test/support/processes';
import { testCases } from './cases';
import { logged } from './samples';

const lines = (...texts) => `${texts.join('\n')}\n`;

testCases({
  'JSON Lines: strings, arrays, and no URL': {
    args: ['--column', 'r.url', '--get', '{line} {url}'],
    input: lines(
      String.raw`{"x":{"r":{"url":"no:1"}},"s":"}\"\\","r" : { "url" : "http:\/\/a\/\u00e9" } }`,
      '{"r":{"url":["http://b",null,"http://c"]}}',
      '{"r":{"url":null}}',
      '{"r":7}',
      '',
      '{"r.url":"http://d","r":{"url":"no:2"}}',
      '{"r":{"url":"no:3"},"r":{"url":"http://e"}}',
      String.raw`{"r":[{"\u0075rl":"http://f"},3,{"url":"http://g"}]}`,
    ),
    out: ['1 http://a/%C3%A9', '2 http://b/', '2 http://c/', '6 http://d/', '7 http://e/'].concat([
      '8 http://f/',
      '8 http://g/',
    ]),
  },
  'JSON Lines: what is broken is reported with its line': {
    args: '--column u',
    input: lines('"cut"}', '{"u":7}', '{"u":"http://a/"}', String.raw`{"u":"http://b/\tc"}`),
    out: ['http://a/'],
    err: /^gurl: line 1: .*not a JSON object.*\n.*line 2: .*"u" is not a string: 7\n.*line 4: .*tab/,
    status: 1,
  },
  "Zeek's #fields is no header of TSV, whatever stands above it": {
    args: '--column uri --base http://a',
    input: lines('# copied', '#fields\tts\turi\thost', '1\t/b\tc'),
    out: ['http://a/b'],
  },
  'a key that no line has': {
    args: '--column link',
    input: '{"id":1,"url":"a:b"}',
    err: /no line has "link"; the keys of the first are "id", "url"\n$/,
  },
  'a first line that is longer than the sample': {
    args: '--column u -f in',
    files: { in: `{"pad":"${'x'.repeat(200_000)}","u":"a:b"}\n` },
    out: ['a:b'],
  },
  'JSON that is not JSON Lines': {
    args: '--column url',
    input: '[\n  {\n    "url": "a:b"\n  }\n]',
    err: /a JSON array.*: jq -c '\.\[\]' \| gurl --column url\n$/,
    status: 2,
  },
  'an object on several lines': {
    args: ['--column', 'a.url', '-f', 'my file'],
    files: { 'my file': '{\n  "a": [\n    {"url": "a:b"}\n  ]\n}' },
    err: /: jq -c \. 'my file' \| gurl --column a\.url\n$/,
    status: 2,
  },
  'an array on one line, with the name between commas': {
    args: '--column url',
    input: '[{"tags":["a","url","b"],"url":"a:b"}]',
    err: /jq -c '\.\[\]'/,
    status: 2,
  },
  'an array of strings': {
    args: '--column url',
    input: '["a:b", "a:c"]',
    err: /: jq -r '\.\[\]' \| gurl\n$/,
    status: 2,
  },
  'an array of arrays': {
    args: '--column url',
    input: '[["n","url","x"],["1","a:b","y"]]',
    err: /jq -r '\.\[\] \| @csv' \| gurl --column url\n$/,
    status: 2,
  },
  'one on each line reads as CSV': {
    args: '--column url',
    input: '[["n","url","x"],\n["1","a:b","y"]]',
    out: ['a:b'],
  },
  'a row that starts with JSON': {
    args: '--column 2',
    input: '[{"a":1}]|http://a',
    out: ['http://a/'],
  },
  'a cut first line, and the name between commas': {
    args: '--column url',
    input: lines('"b"]}', '{"tags":["a","url","b"],"url":"a:b"}'),
    out: ['a:b'],
    err: /line 1: .*not a JSON object/,
    status: 1,
  },
  'JSON Lines have no header': {
    args: '--column 1 --header',
    input: lines('{"1":"a:b"}', '{"1":"a:c"}'),
    err: /leave out --header/,
    status: 2,
  },
  'a header above fields that spaces part': {
    args: '--column 2 --header',
    input: lines('status url', '200 http://a/'),
    out: ['http://a/'],
  },
  'a log whose lines two separators split alike': {
    args: '--column 2',
    input: lines('10:00:00,123 http://a/?x|y', '10:00:01,456 http://b/?x|y'),
    out: ['http://a/?x|y', 'http://b/?x|y'],
  },

  'the referrer, and not the user agent': {
    args: 'group --column Referer',
    input: lines(
      logged('GET / HTTP/1.1', 'https://www.a.com/'),
      logged('GET / HTTP/1.1', '-'),
      `site.example:443 ${logged(String.raw`GET /\" 200 5 \" HTTP/1.1`, 'http://a.com/')}`,
      logged('GET /"a HTTP/1.1', 'http://b.com/'),
    ),
    out: ['2\ta.com', '1\tb.com'],
  },
  'request lines': {
    args: '--column request --base https://a.com/x/',
    input: lines(
      ...['GET /a b?c HTTP/1.1', 'GET //b.com/c HTTP/2.0', 'GET /old', 'OPTIONS * HTTP/1.0', '-']
        .concat(['CONNECT b.com:443 HTTP/1.1', 'CONNECT [::1]:8443 HTTP/1.1'])
        .concat([String.raw`GET http://c.com/\xC3\xA9?\x22\\ HTTP/1.1`, String.raw`\x16\x03`])
        .map((request) => logged(request, '-')),
    ),
    out: ['https://a.com/a%20b?c', 'https://a.com//b.com/c', 'https://a.com/old'].concat([
      'https://b.com/',
      'https://[::1]:8443/',
      'http://c.com/%C3%A9?%22\\',
    ]),
    err: /^gurl: line 9: the field is not a request line.*\n$/,
    status: 1,
  },
  'a log in the common format has no referrer': {
    args: '--column referrer',
    input: '::1 - - [19/Dec/2026:10:00:00 +0000] "GET / HTTP/1.1" 200 5\n',
    err: /line 1: .*not in the combined format/,
    status: 1,
  },
  'an unknown name in a log': {
    args: '--column url',
    input: logged('GET / HTTP/1.1', '-'),
    err: /name request or referrer/,
    status: 2,
  },
  'a number in a log whose lines have commas': {
    args: '--column 4',
    input: lines('10:00:00,123 [pool 1] "a b" http://a/?x,y', '10:00:01,456   [p] - -', '1,2 3'),
    out: ['http://a/?x,y'],
    err: /^gurl: line 3: the line has no field 4/,
    status: 1,
  },
  'the first field of a log': {
    args: '--column 1',
    input: lines('http://a/b 200 12ms', 'http://c/d 404 3ms'),
    out: ['http://a/b', 'http://c/d'],
  },
  'a W3C log, whose fields change': {
    args: '--column referrer',
    input: lines(
      '#Software: A server',
      '#Fields: date cs(User-Agent) cs(Referer)',
      '2026-12-19 [a+b http://a/]',
      '#Fields: cs(User-Agent) cs(Referer) date',
      '"a "" b"\t"http://b/"\t2026-12-19',
    ),
    out: ['http://a/]', 'http://b/'],
  },
  'a log with tabs and named fields': {
    args: '--column uri --base http://a',
    input: lines('#separator \\x09', '#fields\tagent\tempty\turi', 'A (B; C)\t\t//b'),
    out: ['http://a//b'],
  },
  'a table whose cells have spaces is no log': {
    args: 'group --column 3',
    input: lines('1,Acme Inc,a.com,see https://x.com/', '2,Foo Ltd,a.com,by https://y.com/'),
    out: ['2\ta.com'],
  },
  'nor is a list of URLs with spaces': {
    args: '--column 1',
    input: lines('http://a/My File 2020', 'http://b/Report 2021 final'),
    out: ['http://a/My%20File%202020', 'http://b/Report%202021%20final'],
  },
  'nor a table that has the column, and log lines in another': {
    args: '--column url',
    input: lines('line\turl', `${logged('GET / HTTP/1.1', '-')}\thttp://a`),
    out: ['http://a/'],
  },
  "squid's tunnels": {
    args: '--column 7',
    input: lines(
      '1.5 180 ::1 TCP_MISS/200 411 GET http://a.com/x - DIRECT/- -',
      '1.5  18 ::1 TCP_TUNNEL/200 411 CONNECT b.com:443 - DIRECT/- -',
    ),
    out: ['http://a.com/x', 'https://b.com/'],
  },
  "a load balancer's request": {
    args: '--column request',
    input: lines('h2 2026-12-19T10:00:00Z app/a 200 "GET https://a.com:443/b HTTP/2.0" "A, B"'),
    out: ['https://a.com/b'],
  },
  'an empty field between tabs': {
    args: '--column referrer',
    input: lines('#Fields: date cs(User-Agent) cs(Referer)', '2026\t\thttp://a', '2026\tA\t'),
    out: ['http://a/'],
  },
  'an empty file among others': {
    args: '--column u a b',
    files: { a: '', b: '{"u":"a:b"}' },
    out: ['a:b'],
  },
  '--format': {
    args: '--column 2 --format log --fixup',
    input: 'a,b example.com\n',
    out: ['https://example.com/'],
  },
  '--format needs --column': { args: '--format log', err: /--column/, status: 2 },

  'group by a template': {
    args: 'group --by {query:s} --base http://a /?s=x /?s=x /b //[ --quiet',
    out: ['2\tx', '1\t'],
    err: ['gurl: 1 invalid input'],
    status: 1,
  },
  'group with a base, as JSON': {
    args: 'group --base http://www.a.com /b --json',
    out: ['{"count":1,"domain":"a.com"}'],
  },
  'where a URL stood': {
    args: '-f in --extract --get {file}:{line}:{input}',
    files: { in: '\nsee HTTP://A/?b&amp;c' },
    out: ['in:2:HTTP://A/?b&amp;c'],
  },
});

test.each([
  ['a log', logged('GET / HTTP/1.1', 'http://a')],
  ['a W3C log', '#Version: 1.0\n#Fields: cs(Referer)\nhttp://a'],
  ['JSON Lines', '{"referrer":"http://a"}'],
])('%s that is still being written is answered a line at a time', async (_, start) => {
  const child = spawn(process.execPath, [GURL_COMMAND, '--column', 'referrer']);
  child.stdin.write(`${start}\n`);
  const [data] = await once(child.stdout, 'data');
  child.stdin.end();
  expect(String(data)).toBe('http://a/\n');
});
