// The verdicts are model-labelled.
import { domainToASCII } from '@gurl/canon';
import { displayHost, screenHost } from '@gurl/display';
import { propertiesOf, Property } from '../src/host/properties';

const words = (text) => text.trim().split(/\s+/);

const KEPT = {
  'invalid-punycode': 'xn--a.com xn--.com xn--abc-.com xn--a.xn--bcher-kva.de 1.xn--4dbrk0ce',
  'misplaced-hyphen': '-é.com é-.com éa--b.com',
  'disallowed-character': `i❤.ws 😀.com a⁄b.com ᴀbc.com ṇews.com nǐ.com aʼb.com a‐b.com ü$.com
    a\u0338b.com ㄅㄆ.tw ක්\u200dර.lk`,
  'mixed-scripts': 'ex\u0430mple.com αб.com aก.com a१.com 한あ.com café店.com 店м.com あé.jp',
  'mixed-digits': 'ก๑2.com क१2.in',
  'hidden-mark': `x\u0331\u0331.com é\u0301.com ก\u0e48\u0e48.th 1\u0301.com ı\u0301a.com i\u0307a.com
    l\u0307a.com ị\u0307a.com`,
  'tld-specific-character': 'þorp.com aða.az gəz.is l·l.com a·l.cat l·a.cat l·.cat þorp.is.com',
  'latin-lookalike': `сор.com сор-1.com со\u0301р.com сор.gr οαρ.net օսո.com იოყ.com סין.com ሀሠ.com
    บพ.com ဝဂ.com ০৭.com ०.in ટડ.in ೦೧.in ടഠ.in ଠ.in டப.in`,
  'digit-lookalike': 'з3.ru θ1.gr ვკ.ge २२.भारत',
  'punctuation-lookalike': `aノb.com a丿b.com a一.com 二a.com aーb.com ーあ.jp 中ー.jp a・中.jp 中・.jp
    あヽ.jp ヽア.jp`,
  'kana-lookalike': 'アへア.jp あヘあ.jp',
};

const SHOWN = `example.com a_b.com -a-.é.com é--a.com axn--b.com bücher.de straße.de ελλάς.com việt.vn мир.com مثال.com
  ישראל.com भारत.com ไทย.com 例え.jp shop店.com shopあア店.jp shop한店.kr 𠜎る.jp ก1.com क१२.in
  x\u0331a\u0331.com ж\u0301.com ก\u0e48\u0e49.th þorp.is aða.fo gəz.az col·legi.cat þ.com þorp.is.
  сор.ru сор.рф сор.ru. οαρ.gr օսո.am იოყ.ge סין.il ሀሠ.et บพ.th ဝဂ.mm парк.com зима3.ru
  ノab.com 1ノ1.com 第一-1.cn a中一中.cn コーヒー.jp ア・ア.jp アヽ.jp へア.jp アへあ.jp`;

describe.each(Object.entries(KEPT))('%s', (reason, hosts) => {
  test.each(words(hosts))('%s', (host) => {
    const { display, ...rest } = screenHost(host);
    expect(rest).toEqual({ reason, resembles: null });
    expect(display.split('.')[0]).toBe(domainToASCII(host).split('.')[0]);
  });
});

test.each(words(SHOWN))('%s is shown', (host) => {
  expect(screenHost(domainToASCII(host))).toEqual({ display: host, reason: null, resembles: null });
});

test('each label is judged alone, and the leftmost fault is the reason', () => {
  expect(screenHost('ex\u0430mple.BÜCHER.i❤.ws')).toMatchObject({
    display: 'xn--exmple-4nf.bücher.xn--i-7iq.ws',
    reason: 'mixed-scripts',
  });
});

test.each([
  ['EXAMPLE。com', 'example.com'],
  ['b%C3%BCcher.de', 'bücher.de'],
  ['0x7f.1', '127.0.0.1'],
  ['[0::1]', '[::1]'],
  ...['', 'a b', 'a:80', 'a/b', 'a@b', '1.2.3.256', '[::1', '\ud800', '\u00ad'].map((host) => [
    host,
    null,
  ]),
])('%j is read as %j', (host, expected) => expect(displayHost(host)).toBe(expected));

test('the digits of each system, and of no other, share a row of sixteen', () => {
  const rows = new Map();
  for (let point = 0; point < 0x20000; point++) {
    if (propertiesOf(point) & Property.Digit) rows.set(point >> 4, (rows.get(point >> 4) ?? 0) + 1);
  }
  expect(new Set(rows.values())).toEqual(new Set([10]));
});

describe('protect', () => {
  const protect = ['Example.com.', 'bücher.de', 'google.test', 'kit.test', 'мир.рф', 'éxample.com'];

  test.each([
    ...words(`exämple.com login.examp1e.com exarnple.com ex\u0430mple.com. exampłe.com example.c0m
      examp\u04cfe.com ᴇxample.com xn--a.xn--exmple-cua.com büro.exämple.com`).map((host) => [
      host,
      'Example.com.',
    ]),
    ['g\u{1042c}ogle.test', 'google.test'],
    ['bucher.de', 'bücher.de'],
    ['g00gle.test', 'google.test'],
    ['кіт.test', 'kit.test'],
    ['k\u04cft.test', 'kit.test'],
    ['миp.рф', 'мир.рф'],
  ])('%s resembles %s', (host, resembles) => {
    expect(screenHost(host, { protect })).toMatchObject({
      display: domainToASCII(host),
      resembles,
    });
  });

  test.each(
    words(`example.com example.com. büro.example.com éxample.com bücher.de myexämple.com exämple.org
      exämple.com.test com 127.0.0.1`),
  )('%s resembles nothing', (host) => {
    expect(screenHost(host, { protect })).toEqual({ display: host, reason: null, resembles: null });
  });

  const resembled = (host, ...protect) => screenHost(host, { protect }).resembles;

  test.each(
    words(`a:ᴀəǝә b:ʙвьъбßβþƅҍɓ c:ҫς d:ᴅđɖɗðδԃ e:ᴇєεɛҽҿəә f:ƒғӻ g:ɢԍ h:ʜħнңҥӈӊћђҕһԋԧԩ i:ıɨɩӏ j:ᴊј
      k:ᴋĸƙκкқҝҟҡӄԟ l:ʟłıɩӏ m:ᴍмӎ n:ɴŋɲηπпԥก o:øðөθ p:ᴘþϼҏ r:ʀɍгґғ s:ร t:ᴛŧłτтҭԏ丅 u:ʉʋμцџบ v:ʋν
      w:ωшщพ x:χҳӽӿ乂 y:ƴɣүұ丫 z:ʒ 3:зҙӡʒვ 6:бճ ae:æӕ bl:ы ce:œ oe:œ`).map((group) =>
      group.split(':'),
    ),
  )('%s is imitated by each of %s', (latin, letters) => {
    const missed = [...letters].filter((letter) => !resembled(`a${letter}.com`, `a${latin}.com`));
    expect(missed).toEqual([]);
  });

  test.each([
    ['amazoŋ.com', 'amazon.com'],
    ['login.faceßooƙ.com', 'facebook.com'],
    ['ҭщіҭҭєґ.com', 'twitter.com'],
    ['ғіғеғох.com', 'firefox.com'],
    ['łisł.com', 'list.com'],
    ['ӏӏпқ.com', 'link.com'],
    ['ŋét1ß.com', 'netlb.com'],
    ['ѕңор.рф', 'shop.рф'],
    [`${'ł'.repeat(40)}.com`, `${'lt'.repeat(20)}.com`],
  ])('each letter of %s is read in its own way', (host, domain) => {
    expect(screenHost(host, { protect: ['a.com', domain] })).toMatchObject({
      display: domainToASCII(host),
      resembles: domain,
    });
  });

  test('the nearest parent is the one that is imitated', () => {
    expect(resembled('a.ŋ.ŋ.com', 'n.com', 'n.n.com')).toBe('n.n.com');
  });

  test.each([
    ['myamazoŋ.com', 'amazon.com'],
    ['amazoŋ.com.test', 'amazon.com'],
    ['mazoŋ.com', 'amazon.com'],
    ['lést.com', 'test.com'],
    ['щит.рф', 'шит.рф'],
    ['вес.рф', 'бес.рф'],
    ['straße.de', 'strasse.de'],
  ])('%s does not resemble %s', (host, domain) => expect(resembled(host, domain)).toBeNull());

  test('a list that has changed is read again', () => {
    const options = { protect: ['a.test'] };
    expect(screenHost('examp1e.com', options).resembles).toBeNull();
    options.protect[0] = 'example.com';
    expect(screenHost('examp1e.com', options).resembles).toBe('example.com');
  });
});
