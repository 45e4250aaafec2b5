// `--extract` and `--extract-text`: the inputs are the links in each field.
import { findLinks, type FindOptions, type Link } from '@gurl/find';
import { hasBadBytes, LONE_SURROGATE, showBadBytes } from './encoding/bad-bytes';
import type { InputHandler, Place } from './place';
import type { LinkScreen } from './screen';

const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

export class LinkReader {
  readonly options: FindOptions;
  /** Whether `\/`, `&amp;` and the like are read as what they stand for. */
  readonly readsEscapes: boolean;

  constructor(options: FindOptions) {
    this.options = options;
    this.readsEscapes = options.format === 'log';
  }

  /** A bad byte would end a link, and what came before it would pass for the whole. */
  find(text: string, isDamaged: boolean): Iterable<Link> {
    return findLinks(isDamaged ? text.replace(LONE_SURROGATE, 'x') : text, this.options);
  }

  /** Hands on each link of a line that begins at `place.begin`, unless it has bad bytes. */
  read(
    line: string,
    isDamaged: boolean,
    place: Place,
    handle: InputHandler,
    screen?: LinkScreen,
  ): void {
    const lineBegin = place.begin;
    let [offset, column] = [0, 1];
    for (const link of this.find(line, isDamaged)) {
      const { begin, end, text, spec } = link;
      screen?.see(line, link);
      if (isDamaged && hasBadBytes(line.slice(begin, end))) continue;
      const before = line.slice(offset, begin);
      const shown = isDamaged ? showBadBytes(before) : before;
      column += shown.length - (shown.match(SURROGATE_PAIR)?.length ?? 0);
      offset = begin;
      place.written = text;
      place.begin = lineBegin + begin;
      place.column = column;
      handle(spec, place);
    }
    place.column = undefined;
  }
}
