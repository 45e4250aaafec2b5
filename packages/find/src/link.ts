import { detach } from '@gurl/common';
import { URLBuffer } from '@gurl/util';
import { withoutInvisible } from './invisible';

/** A link that was found in a text. */
export interface Link {
  /** Where the link begins in the text, in UTF-16 code units. */
  begin: number;
  /** Just past its last code unit. */
  end: number;
  /** The link as written. It may keep the whole text in memory. */
  text: string;
  /** Whether the link is a URL or an e-mail address. */
  kind: 'url' | 'email';
  /** Its canonical, valid URL, which shares no memory with the text. */
  spec: string;
}

const buffer = /* @__PURE__ */ new URLBuffer();

/** The canonical form as a string of its own, or `null` for an invalid URL. */
function canonicalSpec(url: string): string | null {
  const spec = buffer.tryRead(url) ? buffer.spec : null;
  buffer.spec = '';
  if (spec === url) return detach(spec);
  // A URL that is canonical already has no invisible characters, so most are spared the search.
  const visible = withoutInvisible(url);
  return visible === url ? spec : canonicalSpec(visible);
}

/** The link that is written in the range and stands for `url`, or `null` if that is invalid. */
export function linkTo(
  url: string,
  kind: Link['kind'],
  text: string,
  begin: number,
  end: number,
): Link | null {
  const spec = canonicalSpec(url);
  return spec === null ? null : { begin, end, text: text.slice(begin, end), kind, spec };
}
