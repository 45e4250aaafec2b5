// Inputs of each kind, derived from a corpus of valid URLs.
import { onlyValid } from './corpus';
import { Random } from './random';

export type Workload = 'web' | 'long' | 'pathless' | 'repair' | 'international' | 'links' | 'hosts';

/** Slices and joins are slower to read than flat strings, by amounts that differ between readers. */
function flat(text: string): string {
  return new TextDecoder().decode(new TextEncoder().encode(text));
}

const NAMES = [
  'bücher',
  'münchen',
  'españa',
  'пример',
  'δοκιμή',
  '例え',
  '中文网',
  '한국',
  'Café',
  'مثال',
];
const PHRASES = ['café au lait', 'größe', '東京 天気', 'поиск', 'naïve'];

export function deriveWorkloads(corpus: string[]): Record<Workload, string[]> {
  const random = new Random();
  const urls = corpus.map((text) => new URL(text));
  const token = (): string => random.word('0123456789abcdefABCDEF-_', 8, 32);

  const long = ({ origin, pathname }: URL): string =>
    `${origin}${pathname}?utm_source=newsletter&q=${encodeURIComponent(random.pick(PHRASES))}` +
    `&next=${encodeURIComponent(random.pick(corpus))}&id=${token()}&sig=${token()}` +
    `#${encodeURIComponent(random.pick(PHRASES))}-${token()}`;

  const repairs: ((url: URL) => string)[] = [
    ({ origin, pathname, search }) => origin.toUpperCase() + pathname + search,
    ({ hostname, pathname, search }) => `https://${hostname}:443${pathname}${search}`,
    ({ origin, pathname, search }) => `${origin}/old/../.${pathname}${search}`,
    ({ origin, pathname }) => `${origin}${pathname} annual report.pdf`,
    ({ origin, pathname }) => `${origin}${pathname}?q=${random.pick(PHRASES)}`,
  ];

  const links: ((url: URL) => string)[] = [
    ({ pathname, search }) => pathname + search,
    ({ pathname, search }) => pathname + search,
    ({ pathname }) => pathname.slice(1) || 'index.html',
    ({ pathname }) => `..${pathname}`,
    ({ href }) => href,
    ({ href }) => href,
    ({ host, pathname }) => `//${host}${pathname}`,
    () => random.pick(['#top', '?page=2', './', 'style.css']),
  ];

  const international = ({ protocol, hostname, pathname }: URL): string =>
    `${protocol}//${hostname.replace(/^(www\.)?[^.]+/, `$1${random.pick(NAMES)}`)}${pathname}`;

  return {
    web: corpus.map(flat),
    long: urls.map(long).map(flat),
    pathless: urls.map(({ origin }) => flat(origin)),
    repair: onlyValid(urls.map((url) => flat(random.pick(repairs)(url)))),
    international: onlyValid(urls.map(international).map(flat)),
    // A path that starts with `//` would be read as a host, and might be an invalid one.
    links: urls.map((url) =>
      url.pathname.startsWith('//') ? './' : flat(random.pick(links)(url)),
    ),
    hosts: urls.map(({ hostname }) => flat(hostname)),
  };
}
