// `--records`, `--rewrite` and `--add`. records-properties.test.ts has what holds for any file.
import { scratchFolder } from '../../../test/support/processes';
import { testCases } from './cases';
import { gurl } from './in-process';
import { logged } from './samples';

const lines = (...texts) => `${texts.join('\n')}\n`;

/** A case from pairs of a line that goes in and the one that comes out, which is by default the same. */
const changes = (args, pairs, more) => ({
  args,
  input: lines(...pairs.map(([before]) => before)),
  out: pairs.map(([before, after = before]) => after).filter((line) => line !== null),
  ...more,
});

testCases({
  'a column for CSV': changes(
    '--column url --add d={domain} --add q={query:q}',
    [
      ['Links'],
      ['n;url;note', 'n;url;note;d;q'],
      ['1;http://w.a.com/?q=x%3B"y";', '1;http://w.a.com/?q=x%3B"y";;a.com;"x;""y"""'],
      ['2;;empty', '2;;empty;;'],
      [''],
      ['3;http://b.com/?q==1%2B1', "3;http://b.com/?q==1%2B1;;b.com;'=1+1"],
      ['4;http://b.com/?q=+@a;x;; ', "4;http://b.com/?q=+@a;x;b.com;' @a;; "],
      ['"5";"http://c.com";"a\nb"', '"5";"http://c.com";"a\nb";"c.com";""'],
      ['6;bad;', '6;bad;;;'],
      ['7;http://d.com/a;b;c', '7;http://d.com/a;b;c;;'],
    ],
    { err: /^gurl: line 10: .*\ngurl: line 11: .*\n$/, status: 1 },
  ),
  'a second column, where the first had bare commas': changes('--column url --add h={host}', [
    ['url', 'url,h'],
    ['http://a/?x,y', '"http://a/?x,y",a'],
    ['', ','],
  ]),
  'a key for JSON': changes(
    '--column u --add d={domain} --add q={query:q}',
    [
      [
        '{"id":12345678901234567890123, "u":["http://a.com/?q=%22","http://b.com"] } ',
        '{"id":12345678901234567890123, "u":["http://a.com/?q=%22","http://b.com"],"d":"a.com","q":"\\"" } ',
      ],
      ['{}', '{"d":null,"q":null}'],
      ['{"u":'],
      ['{"u":"http://a.com","d":1}', '{"u":"http://a.com","d":1,"d":"a.com","q":null}'],
    ],
    { err: /line 3: .*\n.*line 4: there is a "d" already/, status: 1 },
  ),
  'a tab for other lines, and a key for those that are JSON': changes('--extract --add h={host}', [
    ['see http://a/ and http://b/', 'see http://a/ and http://b/\ta'],
    ['nothing', 'nothing\t'],
    ['{"m":"http://c/"}', '{"m":"http://c/","h":"c"}'],
  ]),

  'rewriting CSV, each result once': changes(
    '--column url --drop-param utm_* --append query:x=1 --set ref=a,b --unique --rewrite',
    [
      ['n,url'],
      ['1, http://a/?utm_a=1 ', '1," http://a/?x=1#a,b "'],
      ['2,"http://A/"', null],
      ['3,"http://b\r\nhttp://c" ', '3,"http://b/?x=1#a,b\r\nhttp://c/?x=1#a,b" '],
      ['4,'],
      ['4,'],
    ],
  ),
  'rewriting JSON keeps its other escapes': changes('--column m --extract --rewrite --drop-ref', [
    [
      String.raw`{"m":"\u00e9\n\"http:\/\/a\/?b\u0026c#d\" \ud83d\ude00 HTTP://B http://c/#e","n":1e999}`,
      String.raw`{"m":"\u00e9\n\"http:\/\/a\/?b\u0026c\" \ud83d\ude00 HTTP://B http://c/","n":1e999}`,
    ],
  ]),
  'rewriting a log': changes('--column request --base http://a --drop-param t --rewrite', [
    [
      logged(String.raw`GET /?t=1&b=\\ HTTP/1.1`, '-'),
      logged(String.raw`GET http://a/?b=\\ HTTP/1.1`, '-'),
    ],
    [logged('CONNECT b:443 HTTP/1.1', '-')],
  ]),
  '--get says what is written': changes(
    '--column request --base http://a --drop-param t --rewrite --get {pathForRequest}',
    [[logged('GET //b?t=1&c HTTP/1.1', '-'), logged('GET //b?c HTTP/1.1', '-')]],
  ),
  'a link is escaped as its place needs': changes('--extract --append query:x=1 --rewrite', [
    ['<a href="http://a/?b">', '<a href="http://a/?b&amp;x=1">'],
    ['<loc>http://a/?b</loc>', '<loc>http://a/?b&amp;x=1</loc>'],
    ['<p>see http://a/?b now</p>', '<p>see http://a/?b&amp;x=1 now</p>'],
    ['<a href="http://a/?b&c">', '<a href="http://a/?b&c&x=1">'],
    ['[a](http://a/?b)', '[a](http://a/?b&x=1)'],
    ["<a href='http://a/b&#39;s'>", "<a href='http://a/b&#39;s?x=1'>"],
    [
      String.raw`{"u":"http:\/\/a\/?b\\c\u0026d"}`,
      String.raw`{"u":"http:\/\/a\/?b\\c\u0026d\u0026x=1"}`,
    ],
    [String.raw`"{\"u\":\"http:\\\/\\\/a\"}"`, String.raw`"{\"u\":\"http:\\\/\\\/a\\\/?x=1\"}"`],
  ]),
  'in an XML file, wherever the link stands': changes('--extract --append query:x=1 --rewrite', [
    ['<?xml version="1.0"?><loc>'],
    ['  http://a/?b', '  http://a/?b&amp;x=1'],
  ]),
  'a template cannot split a record': {
    args: '--rewrite --get a\\nb',
    err: /line break/,
    status: 2,
  },
  'a result that would be read as another URL is not written': changes(
    '--extract --drop-ref --rewrite',
    [['http://a/Inc.#b and http://c/#d', 'http://a/Inc.#b and http://c/']],
    { err: /^gurl: line 1: .*not be read back.*: http:\/\/a\/Inc\.\n$/, status: 1 },
  ),
  'links in prose': changes('--extract-text --drop-www --rewrite', [
    ['See a.com, www.b.com or ann@c.com.', 'See a.com, https://b.com/ or ann@c.com.'],
  ]),
  'arguments are records': { args: 'HTTP://A --rewrite --add n={line}', out: ['http://a/\t1'] },

  'several files give one header, and end their lines': {
    args: '--column url --records a b c',
    files: { a: 'n,url\r\n1,a:b', b: '\ufeffTitle\nn,url\n2,a:c\n', c: 'url,n\na:d,3\n' },
    out: ['n,url\r', '1,a:b\r', '2,a:c'],
    err: /b: the lines above its header are left out\n.*c: it is CSV .*"url", "n", but a is .*"n", "url"/,
    status: 2,
  },
  'edits with --records get a hint': {
    args: '--records --drop-ref a:b#c',
    out: ['a:b#c'],
    err: /use --rewrite/,
  },
  '--json has no records': { args: '--json --add a=b', err: /cannot be used with/, status: 2 },
  '--add needs a name': { args: '--add {domain}', err: /NAME=TEMPLATE/, status: 2 },
});

describe('encodings', () => {
  const latin1 = (text) => Buffer.from(text, 'latin1');
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  async function gurlOn(args, files) {
    const words = [...args.split(' '), '-f', ...Object.keys(files)];
    const { bytes, stderr, status } = await gurl(words, { cwd: scratchFolder(files) });
    return { stdout: bytes, stderr, status };
  }

  test('a value that the encoding cannot hold is reported', async () => {
    const input = latin1('http://a/\xe9?q=%E2%82%AC\nhttp://a/?q=%E6%97%A5\n');
    expect(await gurlOn('--add q={query:q}', { input })).toEqual({
      stdout: latin1('http://a/\xe9?q=%E2%82%AC\t\x80\nhttp://a/?q=%E6%97%A5\t\n'),
      stderr: expect.stringMatching(/line 2: the value cannot be written in windows-1252: 日\n$/),
      status: 1,
    });
  });

  test('so is UTF-8 that was written before the file showed another encoding', async () => {
    const input = latin1(`http://xn--9ca/\n${'a:b\n'.repeat(40_000)}#\xe9\n`);
    expect(await gurlOn('--add h={unicodeHost}', { input })).toMatchObject({
      stderr: expect.stringContaining('values were already written; use --encoding'),
      status: 2,
    });
  });

  test('the byte-order mark outlives the first record', async () => {
    const input = utf16('\ufeffhttp://localhost\r\nhttp://a.com\r\n').swap16();
    const { stdout } = await gurlOn('filter --only-public --add h={host}', { input });
    expect(stdout).toEqual(utf16('\ufeffhttp://a.com\ta.com\r\n').swap16());
  });

  test('later files take the encoding of the first, or stop the command', async () => {
    const files = { a: 'a:1\n', b: latin1('a:\xe9\n'), c: utf16('\ufeffa:€\na:日\n') };
    expect(await gurlOn('--records', files)).toEqual({
      stdout: latin1('a:1\na:\xe9\na:\x80\n'),
      stderr: expect.stringMatching(
        /c: line 2 is in utf-16le, and cannot be written in windows-1252/,
      ),
      status: 2,
    });
  });

  test('a character that Shift_JIS spells in two ways keeps its spelling', async () => {
    const input = latin1('u,n\nHTTP://A,\xed\x40\x93\xfa\nHTTP://A/\xed\x40,\n');
    expect(await gurlOn('--encoding shift_jis --column u --rewrite', { input })).toEqual({
      stdout: latin1('u,n\nhttp://a/,\xed\x40\x93\xfa\nHTTP://A/\xed\x40,\n'),
      stderr: expect.stringMatching(/^gurl: line 3: .*usual spelling.*\n$/),
      status: 1,
    });
  });
});
