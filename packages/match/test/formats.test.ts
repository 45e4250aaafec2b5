import { RuleSet } from '@gurl/match';
import fc from 'fast-check';

const words = (text) => text.split(/\s+/).filter(Boolean);
const blocked = (rules, hosts) => words(hosts).filter((host) => rules.blocks(`http://${host}/`));
const expectVerdicts = (rules, hits, misses) =>
  expect(blocked(rules, `${hits} ${misses}`)).toEqual(words(hits));

const DOMAINS = ['ads.example', 'x.tracker.example'];
const edition = (header, line, syntax) => ({
  text: header + DOMAINS.map(line).join('\r\n'),
  syntax,
});

test.each(
  Object.entries({
    adblock: edition('[Adblock Plus]\n! Title\n', (name) => `||${name}^`),
    wildcard: edition('# Title\n', (name) => `*.${name}`, 'wildcard'),
    squid: edition('', (name) => `.${name}`, 'squid'),
    'dnsmasq address': edition('# Title\n', (name) => `address=/${name}/# # why`),
    'dnsmasq sink': edition('', (name) => `address=/.${name}/0.0.0.0\naddress=/${name}/::`),
    'dnsmasq server': edition('', (name) => `server=/${name}/`),
    'dnsmasq local': { text: `local=/${DOMAINS.join('/')}/` },
    Unbound: edition('server:\n', (name) => `  local-zone: "${name}." always_null`),
    'Unbound redirect': edition(
      '',
      (name) => `local-zone: "${name}" redirect\nlocal-data: "${name} A 0.0.0.0"`,
    ),
    'policy zone': edition(
      '$TTL 3600\n@ SOA localhost. root.localhost. 1 2 3 4 5\n  NS  localhost.\n; Title\n',
      (name) => `${name} CNAME .\n*.${name} CNAME .`,
    ),
    'policy zone, as a server dumps it': edition(
      '$ORIGIN .\nrpz.test IN SOA a. b. (\n 2026 ; serial\n 1h\n 15m 1w\n 60\n )\n\tNS localhost.\n',
      (name) =>
        `$ORIGIN rpz.test.\n${name} 60 IN A 0.0.0.0\n\tAAAA ::\n$ORIGIN ${name}.rpz.test.\n* CNAME rpz-drop.;why`,
    ),
    'policy zone, with absolute names': edition(
      'rpz.test. 60 IN SOA a. b. (1 2 3 4 5)\n',
      (name) => `${name}.rpz.test. CNAME *.\n*.${name}.rpz.test. in cname .`,
    ),
  }),
)('the %s edition of a list', (_, entry) => {
  const rules = RuleSet.from({ block: [entry] });
  expect(rules.warnings).toEqual([]);
  const hits = 'ads.example a.b.ads.example x.tracker.example a.x.tracker.example';
  expectVerdicts(rules, hits, 'example tracker.example bads.example localhost rpz.test 1h');
  // One allow rule opens a domain again, whichever edition blocked it.
  expectVerdicts(
    RuleSet.from({ block: [entry], allow: ['ads.example'] }),
    'x.tracker.example',
    'ads.example a.ads.example',
  );
});

test.each([
  ['server=/a/192.0.2.1#53\nlocal=/b/', 'b', 'a'],
  ['address=/#/\nserver=/a/192.0.2.1\nlocal=/b.a/', 'c b.a', 'a c.a'],
  ['address=/a/#\nserver=/a/192.0.2.1\nserver=/b.a/#', 'a', 'b.a'],
  ['address=/*.a/', 'b.a', 'a'],
  [
    'local-zone: a refuse\nlocal-zone: "b.a." transparent\nlocal-zone: "c." nodefault',
    'a',
    'b.a c',
  ],
  ['a CNAME .', 'a', 'b.a'],
  ['*.a CNAME .\nb.a CNAME rpz-passthru.', 'c.a c.b.a', 'a b.a'],
  ['$TTL 1\n*.a CNAME garden.test.\nb.a CNAME b.a.', 'c.a', 'b.a'],
  ['||b.a^\n||c^\n@@||a^', 'c', 'a b.a'],
  ['||a^\n@@|b.a^|', 'a c.b.a', 'b.a'],
  ['||a^$important\n@@||b.a^', 'a b.a', ''],
  ['||b.a^$important\n@@||a^$important', '', 'b.a'],
  ['||1.1.1.1^\n||1.1.1.2^\n@@||1.1.1.1^', '1.1.1.2', '1.1.1.1'],
  // Against rules of other formats, an exception is as specific as its host.
  ['b.a\n||b.a^\n||c.a^\n@@||a^\nd\n@@||d^', 'b.a', 'c.a d'],
])('%j blocks %j', (text, hits, misses) =>
  expectVerdicts(RuleSet.from({ block: [text] }), hits, misses),
);

test('a plain name in a squid file is that host alone', () => {
  expectVerdicts(RuleSet.from({ block: [{ text: 'a\n.b', syntax: 'squid' }] }), 'a b c.b', 'c.a');
});

test('an unknown syntax is refused', () => {
  expect(() => RuleSet.from({ block: [{ text: 'a', syntax: 'Squid' }] })).toThrow(
    /'wildcard' or 'squid'/,
  );
});

test('an exception allows, from either list', () => {
  const rules = RuleSet.from({
    block: ['||x.a^', { name: 'b', text: '||x.b^\n@@||b^' }],
    allow: ['@@||a^'],
  });
  expect(rules.match('http://x.a')).toEqual({
    action: 'allow',
    rule: '@@||a^',
    entry: 0,
    name: null,
    line: 1,
  });
  expect(rules.match('http://x.b')).toEqual({
    action: 'allow',
    rule: '@@||b^',
    entry: 1,
    name: 'b',
    line: 2,
  });
});

test('a forwarded domain opens nothing that another file blocks', () => {
  expectVerdicts(RuleSet.from({ block: ['a', 'local=/c/\nserver=/b.a/192.0.2.1'] }), 'b.a', '');
});

test('a range has exactly the addresses between its ends', () => {
  const dotted = (n) => [24, 16, 8, 0].map((shift) => (n >>> shift) & 255).join('.');
  const address = fc.integer({ min: 1, max: 2 ** 32 - 2 });
  fc.assert(
    fc.property(address, address, address, (a, b, other) => {
      const [first, last] = [Math.min(a, b), Math.max(a, b)];
      const rules = RuleSet.from({ block: [`${dotted(first)}-${dotted(last)}`] });
      expect(rules.size).toBe(1);
      for (const n of [first - 1, first, first + 1, other, last, last + 1]) {
        expect(rules.blocks(`http://${dotted(n)}`)).toBe(n >= first && n <= last);
      }
    }),
  );
});

test.each([
  ['# Title\n*.a\n*.b\nc', 2, /syntax: 'wildcard'/],
  ['.a\n.b', 1, /syntax: 'squid'/],
  ['https://a/#/login', 1, /whole site/],
  ['a/app#!/login', 1, /whole page/],
  ['192.0.2.7 malware', 1, /hosts line.*not 192\.0\.2\.7/],
  ['192.0.2.0 24', 1, /taken for a count/],
  ['192.0.2.9-1', 1, /read as a name/],
  ['192.0.2-5.x', 1, /read as a name/],
  ['hxxp://a/b', 1, /scheme hxxp/],
  ['a/b/../', 1, /the path is \/$/],
  ['server=/a/192.0.2.1\nserver=/b/192.0.2.1', 1, /all forward/],
])('%j gets a warning', (text, line, message) => {
  expect(RuleSet.from({ block: [{ name: 'f', text }] }).warnings).toEqual([
    {
      action: 'block',
      entry: 0,
      name: 'f',
      line,
      rule: expect.any(String),
      message: expect.stringMatching(message),
    },
  ]);
});

test('ordinary rules get none', () => {
  const block = [
    '*.a',
    'a\n*.a\nb\n*.b',
    'a#why',
    'a/ # why',
    'a/b#top',
    '127.0.1.1 a\nff02::1 ip6-allnodes',
  ];
  expect(RuleSet.from({ block }).warnings).toEqual([]);
});
