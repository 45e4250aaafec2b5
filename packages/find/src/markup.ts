// The markup that follows a link with no space between: labels, fields and closing tags.
import {
  Char,
  codeAt,
  endOfMatch,
  joinPatterns,
  peek,
  SLACK_LABEL_AFTER_QUERY,
} from '@gurl/common';
import { countOpenMarks } from './emphasis';
import { closingQuoteOf, Opening, openingOf } from './opening';
import { peekBack } from './runs';

const BBCODE_CLOSER = /\[\/[a-z*]{1,12}\]/iy;
/** A closing tag, a line break, or a tag with attributes. A bare `<id>` may be a placeholder. */
const TAG = /<(?:\/[a-z][\w:.-]*>|br ?\/?>|[a-z]+ [a-z-]+=)/iy;
const WORDS_AFTER_PIPE = /* @__PURE__ */ joinPatterns('y', SLACK_LABEL_AFTER_QUERY);
const BOLD_CLOSER = /\*\*(?![*/_~])/y;

/** AsciiDoc's label has a space in it, or has no more of a URL after it. `[0]` is an index. */
const LABEL =
  /\[(?!\d+\])(?:[^\s[\]()]|\([^\s[\]()]*\)){0,200}(?:\(?[^\s[\]()]{0,200}(?!\S)|\](?![a-z\d%=&/[+\xaa-\u1fff]|[.:,;?#_~-]{1,8}[a-z\d%[]))/iy;
/** Before the brackets of `?ids=[a,b]`, `?tags[]` and `a[b][c]`. */
const BEFORE_OWN_BRACKET = /(?:[=\]]|[?&](?:amp;)?[\w.%-]*)$/;
const LONGEST_PARAMETER_NAME = 64;

/** The elements that hold a URL, such as `loc`, `guid` and `siteUrl`. A `<p>` holds a sentence. */
const URL_ELEMENT_CLOSER =
  /<\/(?:a|code|[\w:-]*(?:loc|location|ur[il]|link|href|src|id|page|site|string|value))>/iy;

/** Whether the link from `begin` to `end` is all that an XML element holds, as in `<loc>…</loc>`. */
export function fillsElement(text: string, begin: number, end: number): boolean {
  if (peekBack(text, begin, 0) === Char.GreaterThan)
    return endOfMatch(URL_ELEMENT_CLOSER, text, end) >= 0;
  return peek(text, end, text.length) === Char.RightBracket && text.endsWith('CDATA[', begin);
}

function beginsLabel(text: string, index: number, begin: number): boolean {
  const end = endOfMatch(LABEL, text, index);
  if (end < 0 || fillsElement(text, begin, end)) return false;
  const opening = openingOf(text, begin);
  const isValue =
    opening === Char.Equals || opening === Opening.Parameter || opening === Opening.MarkdownLink;
  const closer = closingQuoteOf(opening);
  if (isValue || (closer >= 0 && peek(text, end, text.length) === closer)) return false;
  const before = text.slice(Math.max(begin, index - LONGEST_PARAMETER_NAME), index);
  return !BEFORE_OWN_BRACKET.test(before);
}

/** `|url=…|title=`, a table's `|…|`, Slack's `<…|label>` and a wiki's `[[…|label]]`. */
function endsField(text: string, index: number, begin: number, isInQuery: boolean): boolean {
  const opening = openingOf(text, begin);
  if (opening !== Char.LessThan && opening !== Char.LeftBracket) return opening === Char.Pipe;
  return !isInQuery || endOfMatch(WORDS_AFTER_PIPE, text, index) >= 0;
}

/** Whether markup begins at `index`, in the path, query or fragment of the link at `begin`. */
export function beginsMarkup(
  text: string,
  index: number,
  begin: number,
  isInQuery: boolean,
): boolean {
  switch (codeAt(text, index)) {
    case Char.LeftBracket:
      return endOfMatch(BBCODE_CLOSER, text, index) >= 0 || beginsLabel(text, index, begin);
    case Char.Pipe:
      return endsField(text, index, begin, isInQuery);
    case Char.LessThan:
      return endOfMatch(TAG, text, index) >= 0;
    case Char.Asterisk:
      return (
        text[index - 1] !== '*' &&
        endOfMatch(BOLD_CLOSER, text, index) >= 0 &&
        countOpenMarks(text, begin, Char.Asterisk) > 1
      );
    default:
      return false;
  }
}
