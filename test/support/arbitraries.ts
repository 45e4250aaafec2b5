// Generators of near-valid URLs: mostly well-formed pieces, with the characters that parsers
// disagree about put between them.
import fc from 'fast-check';

const oneOf = (...choices) => fc.constantFrom(...choices);
const words = (text) => oneOf(...text.split(/\s+/));
const joined = (piece, maxLength) => fc.array(piece, { maxLength }).map((all) => all.join(''));
const sequence = (...parts) => fc.tuple(...parts).map((all) => all.join(''));
const mostly = (common, rare) => fc.oneof({ arbitrary: common, weight: 5 }, rare);
const maybe = (part) => fc.oneof(fc.constant(''), part);
const seldom = (part) => mostly(fc.constant(''), part);

const ascii = fc.integer({ min: 0, max: 0x7f }).map((code) => String.fromCharCode(code));
const awkward = oneOf(
  ...'/\\?#@:[]%.|&=+ \t\n\r\0\'"`^{<é€\u00ad\u200d\ufeff😀',
  '\ud800',
  '\udc00',
);
const escape = words('%2e %2E %2f %5C %00 %20 %41 %7e %25 %34 %c3%a9 %ff %e2%82 %zz %4');
const noise = fc.oneof(awkward, escape, ascii);

export const scheme = mostly(
  words('http https http https ws wss ftp file foo git+ssh'),
  words('HTTP hTTps FILE mailto data blob javascript c 1x a_b constructor'),
);
const label = mostly(
  words('a www example com co uk a-b _x localhost EXAMPLE github io ck kobe jp'),
  fc.oneof(
    words(`0 1 00 09 255 256 0x 0x7F 0xg 4294967295 4294967296 c: C| xn-- xn--a xn--bcher-kva
      XN--ZCA xn--4db bücher ß ς İ ａ １ 。 公司 א אב1 ا ٠ ب\u200cب क्\u200d \u0301 e\u0301 ㎒ ⒈ ℀ %2e`),
    noise,
  ),
);
const domain = fc
  .array(mostly(label, joined(label, 3)), { minLength: 1, maxLength: 5 })
  .map((labels) => labels.join('.'));
const ipv4 = fc
  .array(words('0 1 127 255 256 010 0x10 65535 16777216'), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join('.'));
const ipv6 = joined(
  words('0: 0: 0: 1: Ff: 00a: :: : 0 1 12345 1.2.3.4 1.2.3 01.2.3.4 1.2.3.256 .'),
  9,
);
export const host = mostly(domain, fc.oneof(ipv4, sequence(oneOf('['), ipv6, oneOf(']', ']', ''))));
export const port = mostly(words('80 443 21 8080 0 080 65535 65536'), joined(noise, 2));
export const text = joined(
  mostly(words('a b Q x=1 & index.html - 0123456789abcdefghij'), noise),
  6,
);
const segment = fc.oneof(words('a b . .. %2e .%2E ... .a C: c| a;b'), fc.constant(''), text);
export const path = joined(sequence(mostly(oneOf('/'), oneOf('\\')), segment), 5);
const authority = sequence(
  seldom(sequence(text, maybe(sequence(oneOf(':'), text)), oneOf('@'))),
  mostly(host, fc.constant('')),
  seldom(sequence(oneOf(':'), port)),
);
const slashes = mostly(oneOf('//'), oneOf('', '/', '///', '\\\\', '/\\'));
const tail = sequence(maybe(sequence(oneOf('?'), text)), maybe(sequence(oneOf('#'), text)));

function mutated(source) {
  const edited = fc
    .tuple(source, fc.nat(), maybe(noise), fc.nat(1))
    .map(([url, where, inserted, removed]) => {
      const at = where % (url.length + 1);
      return url.slice(0, at) + inserted + url.slice(at + removed);
    });
  return fc.oneof({ arbitrary: source, weight: 3 }, edited);
}

export const absoluteURL = mutated(
  mostly(
    sequence(scheme, oneOf(':'), slashes, authority, path, tail),
    sequence(seldom(oneOf('blob:')), scheme, oneOf(':'), segment, path, tail),
  ),
);

export const reference = mutated(
  fc.oneof(
    sequence(seldom(sequence(scheme, oneOf(':'))), maybe(segment), path, tail),
    sequence(slashes, authority, path, tail),
    tail,
    absoluteURL,
  ),
);

/** Any UTF-16 at all, lone surrogates included. */
const codeUnits = joined(
  fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)),
  12,
);
export const anyText = fc.oneof(absoluteURL, reference, host, joined(noise, 12), codeUnits);

export const anyBytes = fc
  .array(
    fc.oneof(
      anyText.map((part) => [...Buffer.from(part)]),
      fc.array(oneOf(0x80, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xa0, 0xf0, 0xf4, 0x90, 0xff), {
        maxLength: 4,
      }),
    ),
    { maxLength: 3 },
  )
  .map((parts) => Uint8Array.from(parts.flat()));
