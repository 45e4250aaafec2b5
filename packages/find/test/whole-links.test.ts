// A link is found whole or not at all, whatever is written in it or straight after it.
import { findLinks } from '@gurl/find';
import { testLines } from './marked';

const { raw } = String;
const A = 'https://example.com/a';
const specsIn = (text, options) => Array.from(findLinks(text, options), ({ spec }) => spec);

describe.each(['text', 'log'])('%s', (format) => {
  const options = { format };
  const refanging = { format, refang: true };

  test.each([
    ['http://192.0.2[.]7/c', 'http://192.0.2.7/c'],
    ['https://www.example.co[.]uk/a', 'https://www.example.co.uk/a'],
    ['https://www(.)example{.}co[DOT]uk/a[.]php', 'https://www.example.co.uk/a.php'],
    ['https://example.co [dot] uk', 'https://example.co.uk/'],
    ['https://example.co [.]uk', 'https://example.co.uk/'],
    ['https://example.co[[.]]uk', 'https://example.co.uk/'],
    ['https://example.co[.uk', 'https://example.co.uk/'],
    [raw`https://example.co\[.\]uk`, 'https://example.co.uk/'],
    ['http://example.com[:]8080/a', 'http://example.com:8080/a'],
    ['http://example.com:8080[/]a', 'http://example.com:8080/a'],
    ['hxxps://example.com/a', A],
    ['hXXp[s]://example.com/a', A],
    ['h**ps://example.com/a', A],
    ['https[:]//example.com/a', A],
    ['hxxps[://]www[.]example.com/a', 'https://www.example.com/a'],
    ['fxp://example.com/a', 'ftp://example.com/a'],
  ])('%s is a link only with refang', (text, spec) => {
    expect(specsIn(`see ${text} now`, options)).toEqual([]);
    expect([...findLinks(`[.] ${text}.`, refanging)]).toEqual([
      { begin: 4, end: 4 + text.length, text, kind: 'url', spec },
    ]);
  });

  testLines('refang leaves other brackets alone', refanging, [
    ['⸠https://a.com/?sent[at]=1&b[]=2⸡', 'https://a.com/?sent[at]=1&b[]=2'],
    [
      '⸠http://[::1]/⸡ (⸠hxxp://a[.]com⸡) ⸠http://b.com⸡',
      'http://[::1]/',
      'http://a.com/',
      'http://b.com/',
    ],
  ]);

  const url = 'https://www.example.co.uk:8080/path?q=1#top';
  const places = (first) => Array.from({ length: url.length + 1 - first }, (_, i) => first + i);
  const insert = (piece, i) => url.slice(0, i) + piece + url.slice(i);

  test.each([
    '\x1b[1m',
    '\x1b[01;31m\x1b[K',
    '\x1b(B\x1b[m',
    raw`\u001b[0m`,
    raw`\033[1m`,
    '#033[0m',
  ])('the colour code %j may stand anywhere', (code) => {
    for (const i of places(0)) expect(specsIn(insert(code, i), options)).toEqual([url]);
  });

  test.each(['\u200b', '\ufeff', '\u00ad', '\u200d', '\u200e', '\u202c\u2069'])(
    'the invisible %j may stand anywhere in or after a host',
    (mark) => {
      for (const i of places('https://w'.length))
        expect([i, specsIn(insert(mark, i), options)]).toEqual([i, [url]]);
    },
  );

  test('a soft break anywhere in quoted-printable mail leaves no piece', () => {
    const header = 'Content-Transfer-Encoding: quoted-printable\r\n\r\n';
    for (const i of places(1))
      expect([i, specsIn(header + insert('=\r\n', i), options)]).toEqual([i, []]);
  });

  testLines('colour codes', options, [
    ['\x1b[36m⸠http://localhost:\x1b[1m5173\x1b[22m/⸡\x1b[39m', 'http://localhost:5173/'],
  ]);

  testLines('quoted-printable', options, [
    'https://www.exam=\nple.com/a https://example.com:80=\r\n80/ htt=\nps://a.com https://www.=',
    'https://b=C3=BCcher.de/ https://example.co=2Euk',
    `${'x'.repeat(30)} <a href=3D"https://example.com/some/long/pa=\nth">`,
    '⸠https://a.com/?token=abc=⸡\n⸠https://a.com/?q=⸡\n⸠https://a.com/YQ==⸡\n⸠redis://a⸡',
  ]);

  testLines('labels', options, [
    ['⸠https://example.com/a⸡[FAQ]', A],
    '⸠https://a.com/guide⸡[the guide]. link:⸠https://a.com/⸡[], *⸠https://a.com/b#c⸡[d^]*',
    '⸠https://a.com/?v=1⸡[a video (new)] ⸠https://a.com/b⸡[src/main.c] ⸠https://a.com⸡[A]',
    '⸠https://a.com/?x[]=1&y[a]=2⸡ ⸠https://a.com/?x[]⸡ ⸠https://a.com/?x=[a,b]⸡ ⸠https://a.com/b[0]⸡',
    '⸠https://a.com/[id]/b⸡ ⸠https://a.com/b[c].png⸡ ⸠https://a.com/b[c][d]⸡',
    '"⸠https://a.com/[id]⸡" [a](⸠https://a.com/[id]⸡) url=⸠https://a.com/?b=c[d]⸡',
  ]);

  testLines('fields and tags', options, [
    '⸠https://a.com/b⸡[wrapped',
    '<⸠https://a.com/b⸡|the docs> <⸠https://a.com/b⸡|docs> <⸠https://a.com/?b=1⸡|the docs>',
    '<⸠https://a.com/?family=A|B⸡> ⸠https://a.com/b|c⸡ [[⸠https://a.com/b⸡|c]] |⸠https://a.com/b⸡|c|',
    '{{cite|url=⸠https://a.com/b⸡|title=T}} {{cite | url = ⸠https://a.com/?b⸡|title=T}}',
    '[url]⸠https://a.com/b⸡[/url] [IMG]⸠https://a.com/?b=⸡[/IMG]c [url=⸠https://a.com/b⸡]c[/url]',
    '<loc>⸠https://a.com/Acme_Inc.⸡</loc> <link><![CDATA[⸠https://a.com/b!⸡]]></link>',
    '<p>⸠https://a.com/b⸡.</p> <note>See ⸠https://a.com/b⸡.</note> ⸠https://a.com/b⸡<br>c',
    'srcset="⸠https://a.com/a.png⸡ 1x,⸠https://a.com/w_3,h_2/b.png⸡ 640w,⸠https://a.com/c,d⸡"',
    '\x1b]8;;⸠https://a.com/b;c⸡\x07d',
  ]);

  testLines('emphasis', options, [
    '**see ⸠https://a.com/b⸡** *see ⸠https://a.com/b⸡.* _see ⸠https://a.com/b_c⸡_, ~~or ⸠https://a.com/⸡~~',
    "**_see ⸠https://a.com/b⸡_** **⸠https://a.com/b⸡**'s",
    '* ⸠https://a.com/*⸡ ⸠https://a.com/**⸡ _a_ ⸠https://a.com/b_⸡ __init__ ⸠https://a.com/#__init__⸡',
    '{"_id":1,"m":"see ⸠https://a.com/b_⸡ now"} ~/a ⸠https://a.com/b~⸡',
  ]);

  testLines('invisible characters and ellipses', options, [
    ...['\u200b', '\ufeff', '\u200f', '\u200d', '…', '.\u202c'].map((end) => [`⸠${A}⸡${end} b`, A]),
    'https://www.exam… ⸠https://example.com⸡… ⸠https://a.com/b…c⸡',
    ['⸠https://a.com/ന്\u200d⸡', 'https://a.com/%E0%B4%A8%E0%B5%8D%E2%80%8D'],
    ['⸠https://a.com/ก\u200bข⸡', 'https://a.com/%E0%B8%81%E2%80%8B%E0%B8%82'],
  ]);
});

testLines('no piece of a name or an address is a link', undefined, [
  'www[.]example.com example.co[.]uk ann[at]example.com ann [at] example.com a[.]b@example.com',
  raw`ann@example.co(dot)uk example.co\.uk https://ann:pw[@]example.com`,
  'ann@example.co=\nm www.example.co=\n.uk www.exam=\nple.com',
  'a[.]com/my+file.zip hxxps[:]//a[.]com/?d=b.com',
  'site=\n⸠example.com⸡ (a)⸠example.com⸡',
  [
    '⸠bü\u00adcher.de⸡ ⸠ann@exam\u200bple.com⸡',
    'https://xn--bcher-kva.de/',
    'mailto:ann@example.com',
  ],
  '张三⸠123@example.com⸡',
]);

testLines('refang in prose', { refang: true }, [
  [
    '⸠example[.]com⸡, ⸠ann [at] example [dot] org⸡',
    'https://example.com/',
    'mailto:ann@example.org',
  ],
]);

testLines('escaped spellings', { format: 'log' }, [
  [raw`"\u003c⸠https:\/\/example.com\/a⸡|the docs\u003e" &lt;⸠${A}⸡|b&gt;`, A, A],
  [raw`⸠https://exam<wbr>ple.c&shy;om\u200b/a⸡&#8203; ⸠${A}⸡&hellip;`, A, A],
  raw`"https://www.exam=\r\nple.com" http://ann[at]example.com`,
]);

for (const format of ['text', 'log']) {
  testLines(`what XML only names is no link in the format ${format}`, { format }, [
    '<svg xmlns="http://a.example/svg" xmlns:x=\'http://a.example/x\' href="⸠http://a.example/⸡">',
    '"<a xmlns=\\"http://a.example/a\\">"',
    '<!DOCTYPE html PUBLIC "-//A//DTD B//EN"\n  "http://a.example/b.dtd">',
    '<!DOCTYPE html PUBLIC "-//A//DTD B//EN""http://a.example/b.dtd">',
    '<!DOCTYPE a SYSTEM "http://a.example/a.dtd">',
    '<a x:schemaLocation="http://a.example/a ⸠http://a.example/a.xsd⸡ http://a.example/b b.xsd">',
    '<import namespace="http://a.example/a" schemaLocation="⸠http://a.example/a.xsd⸡"/>',
    '<!ENTITY home "⸠http://a.example/⸡">',
    'the SYSTEM "⸠http://a.example/⸡" has a.xsd ⸠http://b.example/⸡',
  ]);
}
