import { Random } from './random';

const GENERATED_SIZE = 50_000;
const LETTERS = 'aabcdeeefghiijklmnnooprrssttuvwy';
const SUFFIXES = 'com com com com com org org net edu de io co.uk com.au ac.jp github.io'.split(
  ' ',
);

export function generateCorpus(): string[] {
  const random = new Random();
  const word = (): string => random.word(LETTERS, 3, 10);
  return Array.from({ length: GENERATED_SIZE }, () => {
    const host = `${random.pick(['www.', 'www.', '', `${word()}.`])}${word()}.${random.pick(SUFFIXES)}`;
    const folders = Array.from({ length: random.below(4) }, () => `${word()}/`).join('');
    const file = random.pick([
      '',
      '',
      `${word()}.html`,
      word(),
      `${word()}?id=${random.below(9999)}`,
    ]);
    return `${random.pick(['https', 'https', 'https', 'http'])}://${host}/${folders}${file}`;
  });
}

/** Invalid URLs are left out: the built-in `URL` throws on them, which would flatter us. */
export function onlyValid(urls: string[]): string[] {
  return urls.filter((url) => {
    try {
      return new URL(url).host !== '';
    } catch {
      return false;
    }
  });
}
