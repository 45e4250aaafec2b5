import { GURL, type Replacements } from '@gurl/gurl';
import { against, type Area, type Row, type Sides } from '../row';
import { pageOf, type Workload } from '../workloads';

const row = against('URL');

const PARSE: Sides = {
  ours: (input) => new GURL(input).spec,
  peer: (input) => new URL(input).href,
};

const parsing = (kind: string, workload: Workload): Row => row(`GURL: ${kind}`, workload, PARSE);

/** The inputs as `split` gives them: slices of one text, which is two-byte if any of it is. */
function parsingSlices(kind: string, lastLine: string): Row {
  return row(`GURL: ${kind}`, 'web', (inputs) => {
    const lines = [...inputs, lastLine].join('\n').split('\n');
    return { ours: (_, i) => new GURL(lines[i]).spec, peer: (_, i) => new URL(lines[i]).href };
  });
}

function editing(
  title: string,
  workload: Workload,
  ours: (url: GURL) => GURL,
  peer: (url: URL) => unknown,
): Row {
  return row(`GURL: parse, ${title}`, workload, {
    ours: (input) => ours(new GURL(input)).spec,
    peer: (input) => {
      const url = new URL(input);
      peer(url);
      return url.href;
    },
    // `searchParams` writes the untouched parameters anew, with `+` for a space.
    comparable: (answer) => decodeURIComponent(String(answer).replaceAll('+', ' ')),
  });
}

function replacing(part: keyof Replacements, value: string, set: (url: URL) => unknown): Row {
  const replacements = { [part]: value };
  return editing(`replace ${part}`, 'tracked', (url) => url.replace(replacements), set);
}

export const gurl: Area = {
  main: [
    parsing('clean web URLs', 'web'),
    parsing('long queries and fragments', 'long'),
    parsing('several repairs', 'repairs'),
    parsing('non-ASCII paths', 'nonASCIIPath'),
    parsing('international hosts', 'international'),
    parsing('credentials', 'credentials'),
    parsing('IPv6 hosts', 'ipv6'),
    parsing('file: URLs', 'file'),
    parsing('postgres: URLs', 'postgres'),
    parsing('s3: URLs', 's3'),
    parsing('mailto: URLs', 'mailto'),
    parsing('2 kB data: URLs', 'data'),
    against('URL.canParse')('GURL: isValid on invalid text', 'invalid', {
      ours: (input) => new GURL(input).isValid,
      peer: (input) => URL.canParse(input),
    }),
    row('GURL: resolve', 'links', (_, pages) => {
      const bases = pages.map((page) => new GURL(page));
      return {
        ours: (link, i) => pageOf(bases, i).resolve(link).spec,
        peer: (link, i) => new URL(link, pageOf(pages, i)).href,
      };
    }),
    row('GURL: parse, getParam', 'long', {
      ours: (input) => new GURL(input).getParam('id'),
      peer: (input) => new URL(input).searchParams.get('id'),
    }),
    editing(
      'withParam',
      'long',
      (url) => url.withParam('id', '42'),
      (url) => url.searchParams.set('id', '42'),
    ),
    editing(
      'replace ref with null',
      'long',
      (url) => url.replace({ ref: null }),
      (url) => (url.hash = ''),
    ),
    row('GURL: parse, origin', 'web', {
      ours: (input) => String(new GURL(input).origin),
      peer: (input) => new URL(input).origin,
    }),
  ],
  other: [
    parsing('ports', 'port'),
    parsing('IPv4 hosts', 'ipv4'),
    parsing('no path', 'pathless'),
    parsing('upper-case scheme and host', 'upperCase'),
    parsing('padding', 'padded'),
    parsing('dot segments', 'dotSegments'),
    parsing('long URLs with a late repair', 'longWithRepair'),
    parsing('long non-ASCII queries', 'nonASCIIQuery'),
    parsing('a space in the query', 'searchWords'),
    parsing('JSON in the query', 'jsonQuery'),
    parsing('backslashes', 'backslashes'),
    parsing('IPv6 written in full', 'fullIPv6'),
    parsing('credentials to escape', 'rawCredentials'),
    parsing('long URLs with an early repair', 'longWithEarlyRepair'),
    parsing('IPv4 in hexadecimal', 'hexIPv4'),
    parsing('mailto: URLs with spaces', 'mailtoWithSpaces'),
    parsing('ws:, wss: and ftp: URLs', 'otherSpecial'),
    parsing('xn-- hosts', 'punycode'),
    parsingSlices('sliced strings', 'one-byte'),
    parsingSlices('sliced two-byte strings', '東京'),
    row('GURL: a base given as a string', 'links', (_, pages) => ({
      ours: (link, i) => new GURL(link, pageOf(pages, i)).spec,
      peer: (link, i) => new URL(link, pageOf(pages, i)).href,
    })),
    row('GURL: parse, host, path and query', 'long', {
      ours: (input) => {
        const url = new GURL(input);
        return [url.host, url.path, url.query];
      },
      peer: (input) => {
        const url = new URL(input);
        return [url.hostname, url.pathname, url.search.slice(1)];
      },
    }),
    replacing('scheme', 'wss', (url) => (url.protocol = 'wss')),
    replacing('username', 'ann', (url) => (url.username = 'ann')),
    replacing('password', 's3cret', (url) => (url.password = 's3cret')),
    replacing('host', 'cdn.example.org', (url) => (url.hostname = 'cdn.example.org')),
    replacing('port', '8080', (url) => (url.port = '8080')),
    replacing('path', '/robots.txt', (url) => (url.pathname = '/robots.txt')),
    replacing('query', 'page=2', (url) => (url.search = 'page=2')),
    replacing('ref', 'usage', (url) => (url.hash = 'usage')),
    row('GURL: parse, getParams', 'long', {
      ours: (input) => new GURL(input).getParams(),
      peer: (input) => [...new URL(input).searchParams],
    }),
    editing(
      'withoutParams',
      'long',
      (url) => url.withoutParams('utm_source', 'sig'),
      ({ searchParams }) => {
        searchParams.delete('utm_source');
        searchParams.delete('sig');
      },
    ),
  ],
};
