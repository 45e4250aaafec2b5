import { GURL } from '@gurl/gurl';
import { FIELDS } from '../src/urls/url-fields';
import { lookupOf } from '../src/urls/suffix-list';
import { gurl } from './in-process';

const PIECES = [
  ['http://', 'https://', 'ws://', 'http://u:p@'],
  [
    'a.com',
    'w.x.a.co.uk',
    'a.github.io',
    'w.a.com.',
    'w..a.com',
    '.a.com',
    'a..com',
    'co.uk',
  ].concat(['a.localhost', '1.2.3.4', 'bü.de', 'a.b.ck', 'a_b.com', 'a.com:81', 'a.unlisted']),
  ['/', '/b', '/b;x/c.d;e;f', '/;e', '//b/', `/${'b'.repeat(4082)}`],
  ['', '?', '?q=/;?', '?\\'],
  ['', '#', '#r/?#'],
];
const URLS = PIECES.reduce((heads, tails) => heads.flatMap((a) => tails.map((b) => a + b)));

test.each([true, false])(
  '--json has what the fields give (includePrivate: %s)',
  async (includePrivate) => {
    const args = ['--json', ...(includePrivate ? [] : ['--icann-only'])];
    const lines = (await gurl(args, { input: URLS.join('\n') })).stdout.split('\n');
    const expected = URLS.map((input, i) => {
      const subject = { url: new GURL(input), lookup: lookupOf({ includePrivate }) };
      const fields = Object.fromEntries(Array.from(FIELDS, ([name, get]) => [name, get(subject)]));
      const params = subject.url.getParams();
      return JSON.stringify({ input, line: i + 1, valid: true, ...fields, params });
    });
    expect(expected.filter((line, i) => line !== lines[i]).slice(0, 1)).toEqual([]);
  },
);
