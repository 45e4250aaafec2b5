import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { redactText, redactURL } from '@gurl/display';
import { expectNamed } from '../../../test/support/arguments';

/** Each secret is written between ‹ and ›. */
function testMarked(redact, lines) {
  test.each(lines)('%s', (line) => {
    expect(redact(line.replace(/[‹›]/g, ''))).toBe(line.replace(/‹[^›]*›/g, 'REDACTED'));
  });
}

const URLS = String.raw`
https://‹ann›:‹pw›@Example.COM:443/a/../b
https://‹token›@example.com
redis://:‹pw›@cache
//‹u›:‹p›@h/
https:‹u›:‹p›@h
https://‹a.b›:‹1&c=d›@h
https:///‹u›:‹p›@h
jdbc:postgresql://‹u›:‹p›@db/x?ssl=true&password=‹p›
jdbc:sqlserver://db;password=‹p›
postgres://‹u›:‹p#w›@db/x
postgres://‹u›:‹p/w?x=y›@db/x
postgres://‹u›:‹12/w›@db/x
postgres://‹u›:‹/w›@db/x
postgres://‹u›:‹p@s/w›@db/x
postgres://‹a#b›:‹p›@db/x
postgres://‹a@b.c›:‹p›@db/x?user=a@b.c
mongodb://‹u›:‹p›@a.b:1,c.d:2/x@y
http://‹CORP\tom›:‹p›@proxy:8080
git+https://‹u›:‹p›@example.com/a.git@v1
https://‹u›:‹p›@example.com/@ann
https://web.example/2020/https://‹u›:‹p›@h/
/login?token=‹6›&lang=en#top
/?TOKEN=‹a=b;c?d›&%74oken=‹a›&token=&token
/?user[password]=‹a›&user%5Bpassword%5D=‹a›&token[]=‹a›
/?a=1&amp;X-Amz-Signature=‹a›&amp;b=2
/cb#access_token=‹a#b›&state=1
/#/reset?token=‹a›
/?next=/a?token=‹a›&b=1
/?next=%2Fa%3Ftoken%3D‹a%2526b›%26c%3D1&d=2
/?next=https%3A%2F%2F‹u›%3A‹p%23w›%40h%2F&e=a@b.c
/?next=https%3A//‹u›%3A‹p›%40h/
/?a=%2F%3Fb%3D%252F%253Fsig%253D‹a›%2526c
/proxy/https%3A%2F%2F‹u›%3A‹p›%40h
https:\/\/‹u›:‹p›@h\/?a=1\u0026token=‹a›
https://example.com/@ann
https://example.com:8443/a@b?e=a@b.c
http://web:3000/@ann?e=a@b.c
http://web/pkg@1.0
https://example.com//a@b
https://example.com/é//a@b
///‹u›@h
/?to=https://example.com&hint=ann@example.com
/?to=http://localhost:3000&hint=ann@example.com
mailto:ann@example.com
git@example.com:a/b.git
file:///C:/a@b
file://C:/a@b
/?tokens=1&page_token=2&q=token&%=%zz`
  .trim()
  .split('\n');

describe('redactURL', () => {
  testMarked(redactURL, [
    ...URLS,
    '',
    String.raw`https:\\‹u›:‹p›@h`,
    ' ‹u›:‹p w›@example.com/a',
    'https://‹u›:‹p "w›@h/?token=‹a b›',
    'ht\ttps:/\n/‹u›@h/?to\tken=‹a›\n',
  ]);

  test('what is nested too deep to read is redacted', () => {
    const url = `/?a=/b%${'25'.repeat(40)}3Ftoken%${'25'.repeat(40)}3Dhush`;
    expect(redactURL(url)).toBe('/?a=/REDACTED');
  });
});

describe('redactText', () => {
  testMarked(redactText, [
    ...URLS.map((url) => `a ${url} b@c`),
    '"GET /a?token=‹a› HTTP/1.1" 200 "https://‹u›@h/"',
    "get('/?token=‹o'brien›', `/?sig=‹a›`)",
    "GET /?q=it's&token=‹a›",
    String.raw`{"a":"{\"u\":\"https:\\\/\\\/‹u›@h\\\/?sig=‹a›\\u0026b=1\"}"}`,
    String.raw`\x22/?token=‹a›\x22`,
    '<a href="/?a&#x3D;1&amp;token&#x3D;‹a&#x2F;b›">',
    '/?\x1b[31m\x1b[Ktoken\x1b[m\x1b[K=‹a›\x1b[0m',
    'https://example.com,ann@example.com',
    'https://a.example,https://‹u›:‹p›@h',
    String.raw`"https://example.com\nann@example.com"`,
    'from:ann@example.com token=5 //@ts-ignore \ud800',
  ]);
});

test('params adds names, with wildcards, in any case and decoded', () => {
  const params = ['Code', '*_id', 'clé x'];
  for (const redact of [redactURL, redactText]) {
    expect(redact('/?cODE=1&a_ID=2&CL%C3%89+x=3&sig=4&codes=5', { params })).toBe(
      '/?cODE=REDACTED&a_ID=REDACTED&CL%C3%89+x=REDACTED&sig=REDACTED&codes=5',
    );
  }
});

test('every name in the manual is secret', () => {
  const page = readFileSync(join(__dirname, '../../../docs/api/redact.md'), 'utf8');
  const rows = page.split('## Secret names')[1].split('\n## ')[0].match(/^\|.*/gm);
  const names = rows.join().match(/(?<=`)[\w-]+(?=`)/g);
  expect(names.length).toBeGreaterThan(30);
  expect(names.filter((name) => redactURL(`?${name}=1`).endsWith('1'))).toEqual([]);
});

test.each([redactURL, redactText])('arguments of the wrong type', (redact) => {
  expectNamed(() => redact(undefined), 'text');
  expectNamed(() => redact('', true), 'options');
  expectNamed(() => redact('', { params: 'code' }), 'options.params');
  expectNamed(() => redact('', { params: [1] }), 'options.params');
});
