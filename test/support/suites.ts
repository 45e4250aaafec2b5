// The published test suites as plain functions, so that the same checks run under Jest, in a
// browser and in a bare sandbox. Each returns what every case gave beside what it should give.
import { canonicalizeHost, domainToASCII, StringCanonOutput } from '@gurl/canon';
import { displayHost } from '@gurl/display';
import { findLinks } from '@gurl/find';
import { GURL } from '@gurl/gurl';
import { URL } from '@gurl/gurl/whatwg';
import { getDomain } from '@gurl/psl';

export const URL_PROPERTIES = [
  'href',
  'origin',
  'protocol',
  'username',
  'password',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
];

const casesOf = (json) => JSON.parse(json).filter((item) => typeof item === 'object');

function pick(source, names) {
  return Object.fromEntries(names.map((name) => [name, String(source[name])]));
}

function parsing(json) {
  return casesOf(json).map((item) => {
    const base = item.base ?? undefined;
    const names = [...URL_PROPERTIES, 'searchParams'].filter((name) => name in item);
    const url = URL.parse(item.input, base);
    return {
      name: `${item.input} against ${base}`,
      actual: [new GURL(item.input, base).spec, url && pick(url, names)],
      expected: item.failure ? ['', null] : [item.href, pick(item, names)],
    };
  });
}

function hosts(json) {
  return casesOf(json).map(({ input, output }) => {
    const written = new StringCanonOutput();
    const { valid } = canonicalizeHost(input, { begin: 0, len: input.length }, written);
    // The empty host cannot be put in a URL: `https:///x` has the host `x`.
    const inURL = input === '' ? null : (URL.parse(`https://${input}/x`)?.host ?? null);
    const expected = output || null;
    return {
      name: input,
      actual: [valid ? String(written) : null, inURL],
      expected: [expected, expected],
    };
  });
}

function setters(json) {
  return Object.entries(JSON.parse(json))
    .filter(([property]) => property !== 'comment')
    .flatMap(([property, cases]) =>
      cases.map(({ href, new_value: value, expected }) => {
        const url = new URL(href);
        url[property] = value;
        const actual = pick(url, Object.keys(expected));
        return { name: `${href} .${property} = ${value}`, actual, expected };
      }),
    );
}

function percentEncoding(json, encode) {
  return casesOf(json).flatMap(({ input, output }) =>
    Object.entries(output).map(([encoding, expected]) => {
      const queryEncoder = encoding === 'utf-8' ? undefined : (text) => encode(encoding, text, '');
      const url = new GURL(`https://example.com/?${input}#${input}`, { queryEncoder });
      return {
        name: `${input} in ${encoding}`,
        actual: [url.query, url.ref],
        expected: [expected, output['utf-8']],
      };
    }),
  );
}

function registrableDomains(text) {
  const lines = text.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('//'));
  return lines.map((line) => {
    const [input, domain] = line.split(' ').map((word) => (word === 'null' ? null : word));
    return {
      name: line,
      actual: getDomain(input, { strict: true }),
      expected: domain && domainToASCII(domain),
    };
  });
}

function links(text) {
  const lines = text.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('#'));
  return lines.map((line) => ({
    name: line,
    actual: Array.from(findLinks(line.replace(/[⸠⸡]/g, '')), (link) => link.text),
    expected: (line.match(/⸠[^⸡]*/g) ?? []).map((marked) => marked.slice(1)),
  }));
}

function shownHosts(json) {
  return JSON.parse(json).map(([host, expected, kind]) => ({
    name: `${host} (${kind})`,
    actual: displayHost(host),
    expected,
  }));
}

/** By file name. Each takes the file's text, and `percentEncodeAfterEncoding` of @exodus/bytes. */
export const SUITES = {
  'urltestdata.json': parsing,
  'urltestdata-javascript-only.json': parsing,
  'toascii.json': hosts,
  'IdnaTestV2.json': hosts,
  'IdnaTestV2-removed.json': hosts,
  'setters_tests.json': setters,
  'percent-encoding.json': percentEncoding,
  'tests.txt': registrableDomains,
  'links/LinkDetectionTest.txt': links,
  'display/hosts.json': shownHosts,
};

export function failuresOf(results) {
  return results.filter(
    ({ actual, expected }) => JSON.stringify(actual) !== JSON.stringify(expected),
  );
}
