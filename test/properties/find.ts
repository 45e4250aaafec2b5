import assert from 'node:assert/strict';
import fc from 'fast-check';
import { COLOUR_CODES, isQuotedPrintable } from '@gurl/common';
import { findLinks } from '@gurl/find';
import { canonicalize } from '@gurl/util';
import { anyText } from '../support/arbitraries';

const words = (text) => fc.constantFrom(...text.split(/\s+/));
const joined = (piece, maxLength) =>
  fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));

const piece = fc.oneof(
  words(
    String.raw`http:// https:\/\/ file:// x:// mailto: a.com b.org ann@ .com 127.0.0.1 [::1] :80`,
  ),
  words('hxxp:// [.] (dot) [:] [at] [a] [/url] ** |url= <loc> </loc> … \u200b \u200e \x1b[1m'),
  words('url=" href=\' ?cc= &subject= -->'),
  words('a b 1 . . / / : @ - _ ? # & = % + , ; | * $ ( ) [ ] { } < > " \' ` :~:'),
  words(
    String.raw`\ \" \/ \n \u0026 \u002f \ud83d \ude0e \xE2 &amp; &quot; &#47; &#xd800; &#9999999;`,
  ),
  words('é 中文 中国 。 ， 「 」 😎 𠮷 \ud800 \udc00 \u200d \u00ad'),
  fc.constantFrom(' ', ' ', '\n'),
);
const text = fc.oneof(joined(piece, 24), joined(piece, 24), joined(fc.oneof(piece, anyText), 6));
const format = fc.constantFrom('text', 'log');

/** Any canonical URL without white space, quotes or backslashes. */
const url = fc
  .tuple(
    words('http://example.com https://u:p@[::1]:8080 redis://cache ws://10.0.0.1 file://'),
    joined(words("a é / . ; ? # & = % ( ) [ ] { } ' ! * :"), 12),
  )
  .map(([origin, rest]) => canonicalize(`${origin}/${rest}`).spec);

const escapeLikePHPAndGo = (json) => json.replaceAll('/', '\\/').replaceAll('&', '\\u0026');
const WRAPPERS = [
  (spec) => `::1 - - "GET / HTTP/1.1" 200 5 "${spec}" "-"`,
  (spec) => JSON.stringify({ spec, n: 1 }),
  (spec) => escapeLikePHPAndGo(JSON.stringify([spec, 'a'])),
  (spec) => escapeLikePHPAndGo(JSON.stringify(escapeLikePHPAndGo(JSON.stringify({ spec })))),
  (spec) => `<a href="${spec.replaceAll('&', '&amp;')}">a</a>`,
  (spec) => `1,"${spec}",2`,
];

const splitsPair = (input, index) => index > 0 && input.codePointAt(index - 1) > 0xffff;
const specsIn = (input, format) => Array.from(findLinks(input, { format }), ({ spec }) => spec);

export const find = {
  'links have exact offsets, never overlap, and have canonical, valid URLs': fc.property(
    text,
    format,
    fc.boolean(),
    (input, format, refang) => {
      let previousEnd = 0;
      for (const { begin, end, text, kind, spec } of findLinks(input, { format, refang })) {
        assert.ok(previousEnd <= begin && begin < end && end <= input.length);
        assert.ok(!splitsPair(input, begin) && !splitsPair(input, end));
        assert.equal(text, input.slice(begin, end));
        if (format === 'text' && !refang) assert.doesNotMatch(text, /\p{White_Space}/u);
        const canonical = canonicalize(spec);
        assert.deepEqual([canonical.valid, canonical.spec], [true, spec]);
        if (kind === 'email') assert.match(spec, /^mailto:[^@?#]+@[^@?#]+$/);
        else if (!refang && !/[\\&\p{Cc}\p{Cf}]/u.test(text) && /^[a-z\d+.-]+:\/\//i.test(text))
          assert.equal(spec, canonicalize(text).spec);
        previousEnd = end;
      }
    },
  ),

  'a text has the links of its lines': fc.property(text, text, format, (first, second, format) => {
    // A soft break joins two lines.
    fc.pre(
      !isQuotedPrintable(`${first}\n${second}`) && !/=\s*$/.test(first.replace(COLOUR_CODES, '')),
    );
    assert.deepEqual(specsIn(`${first}\n${second}`, format), [
      ...specsIn(first, format),
      ...specsIn(second, format),
    ]);
  }),

  'colour codes change no link': fc.property(fc.array(piece), format, (pieces, format) => {
    assert.deepEqual(
      specsIn(pieces.join('\x1b[0m'), format),
      specsIn(pieces.join('').replace(COLOUR_CODES, ''), format),
    );
  }),

  'a URL with a defanged host is found whole with refang, and else not at all': fc.property(
    words('http://192.0.2.7/a https://www.example.co.uk:8080/a.b?c'),
    fc.array(words('. [.] (.) {.} [dot]'), { minLength: 4 }),
    format,
    (spec, dots, format) => {
      let next = 0;
      const written = spec.replace(/\./g, () => dots[next++]);
      const isDefanged = dots.slice(0, 3).some((dot) => dot !== '.');
      if (isDefanged) assert.deepEqual(specsIn(written, format), []);
      const links = Array.from(findLinks(written, { format, refang: true }));
      assert.deepEqual(
        links.map((link) => [link.text, link.spec]),
        [[written, spec]],
      );
    },
  ),

  'a URL comes back whole from a JSON string, backslashes and backticks too': fc.property(
    joined(words('a n u0026 \\ \\ ` / & . , ( ]'), 12),
    (query) => {
      const spec = `https://example.com/?${query}`;
      assert.deepEqual(specsIn(JSON.stringify({ spec, n: 1 }), 'log'), [spec]);
    },
  ),

  'a quoted URL comes back whole from a log, JSON, HTML or CSV': fc.property(
    url,
    fc.constantFrom(...WRAPPERS),
    (spec, wrap) => {
      assert.deepEqual(specsIn(wrap(spec), 'log'), [spec]);
    },
  ),
};
