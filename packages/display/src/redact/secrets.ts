// Finds the secrets of one URL, and of the URLs that are escaped inside it.
import { findCredentials } from './credentials';
import { findUnder, PERCENT_ESCAPES, TABS_AND_NEWLINES, TEXT_ESCAPES } from './escapes';
import type { NameTest } from './names';
import { addSpans, type Span } from './spans';
import { findValues } from './values';

/** A limit keeps the time linear. What is escaped more often than this is redacted unread. */
const MOST_LAYERS = 16;

/** Every secret comes with an `=` or an `@`, which may be escaped. */
const ESCAPED_SIGN = /%(?:3d|40|25|5c|26%23)/i;

/** Where a URL may start in a piece that has escapes: at the parameter, or else at the segment. */
function startOfNested(piece: string): number {
  const before = piece.slice(0, piece.indexOf('%'));
  return before.search(/[?=]/) + 1 || before.lastIndexOf('/') + 1;
}

function findNested(url: string, isSecret: NameTest, layer: number): Span[] {
  const spans: Span[] = [];
  let offset = 0;
  for (const piece of url.split(/[&#]/)) {
    if (ESCAPED_SIGN.test(piece)) {
      const begin = startOfNested(piece);
      const nested = piece.slice(begin);
      const found: Span[] =
        layer === MOST_LAYERS
          ? [[0, nested.length]]
          : findUnder(PERCENT_ESCAPES, nested, (text) => findInURL(text, isSecret, layer + 1));
      addSpans(spans, found, offset + begin);
    }
    offset += piece.length + 1;
  }
  return spans;
}

/** Reads percent-escapes, but no others. `layer` counts the URLs that this one is inside of. */
export function findSecrets(url: string, isSecret: NameTest, isAlone: boolean, layer = 0): Span[] {
  const spans = findValues(url, isSecret);
  addSpans(spans, findCredentials(url, isAlone), 0);
  if (ESCAPED_SIGN.test(url)) addSpans(spans, findNested(url, isSecret, layer), 0);
  return spans;
}

/** A backslash may start an escape of JSON or be part of a secret, so both readings are searched. */
export function findInURL(url: string, isSecret: NameTest, layer = 0): Span[] {
  return findUnder(TABS_AND_NEWLINES, url, (written) => {
    const isAlone = layer === 0;
    const spans = findSecrets(written, isSecret, isAlone, layer);
    // The second reading goes no deeper here, or each layer would double the work.
    const findUnescaped = (text: string): Span[] => {
      if (text === written) return [];
      if (isAlone) return findSecrets(text, isSecret, isAlone);
      return findValues(text, isSecret).concat(findCredentials(text, isAlone));
    };
    addSpans(spans, findUnder(TEXT_ESCAPES, written, findUnescaped), 0);
    return spans;
  });
}
