import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PublicSuffixList } from '@gurl/psl';
import { describeConformance, PUBLIC_SUFFIX_LIST } from '../../../test/support/conformance';
import { run, scratchFolder } from '../../../test/support/processes';

function cleanUp(list) {
  const cwd = scratchFolder({ in: list });
  const result = run('node', [join(__dirname, '../bin/tld-cleanup.js'), 'in', 'out'], { cwd });
  const written = readdirSync(cwd).filter((name) => name !== 'in');
  return { ...result, written, out: written.length && readFileSync(join(cwd, 'out'), 'latin1') };
}

const PUBLISHED = `\ufeff// A comment
// ===BEGIN ICANN DOMAINS===
CO.uk  text after the rule
公司.cn

*.ck
!www.ck
co.uk
// ===END ICANN DOMAINS===
// ===BEGIN PRIVATE DOMAINS===
*.Host.co.uk`;

// Users store this format, so this text must stay readable in every release.
const CLEANED = `!www.ck
*.ck
ck
cn
co.uk
uk
xn--55qx5d.cn
begin-private-domains
*.host.co.uk
`;

test.each([
  ['UTF-8', PUBLISHED],
  ['CRLF', PUBLISHED.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(PUBLISHED, 'utf16le')],
  ['the cleaned format', CLEANED],
])('a list in %s is cleaned', (_, list) => {
  expect(cleanUp(list)).toMatchObject({ status: 0, stderr: '', written: ['out'], out: CLEANED });
});

test('the cleaned format keeps each section', () => {
  const rules = [...PublicSuffixList.parse(CLEANED)];
  expect(rules).toHaveLength(8);
  expect(rules.filter(({ section }) => section === 'private')).toEqual([
    { rule: '*.host.co.uk', section: 'private' },
  ]);
});

test('every bad rule is reported with its line, and nothing is written', () => {
  const { status, stderr, written } = cleanUp('com\na..b\na.*.b\n!a.com\n\u009bx');
  expect([status, written]).toEqual([1, []]);
  expect(stderr.split('\n')).toEqual([
    expect.stringMatching(/^in: line 2: .*empty label/),
    expect.stringMatching(/^in: line 3: a wildcard/),
    expect.stringMatching(/^in: line 4: the exception has no wildcard/),
    expect.stringMatching(/^in: line 5: .*"\\u009bx"$/),
    '',
  ]);
});

test('a list with no rules is refused', () => {
  expect(cleanUp('// nothing')).toMatchObject({ status: 1, written: [] });
});

describeConformance('the published list', PUBLIC_SUFFIX_LIST, (read) => {
  test('loses no rule, and gains only top-level domains', () => {
    const published = read('public_suffix_list.dat');
    const { out } = cleanUp(published);
    expect(out).toMatch(/^[!*.a-z\d\n-]+$/);
    const [before, after] = [published, out].map(
      (text) => new Set([...PublicSuffixList.parse(text)].map((rule) => JSON.stringify(rule))),
    );
    expect([...before].filter((rule) => !after.has(rule))).toEqual([]);
    expect([...after].filter((rule) => !before.has(rule) && rule.includes('.'))).toEqual([]);
  });
});
