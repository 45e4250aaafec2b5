// Links that are written with a target and a label.
import { joinPatterns, SLACK_LABEL_AFTER_QUERY } from '@gurl/common';
import { replaceMatches } from './replace-matches';

/** In each, the first group is the target. */
const NOTATIONS = [
  // A spreadsheet's formula.
  /^=?HYPERLINK\(\s*"([^"]+)"/i,
  // Quotes and angle brackets that were escaped for HTML or for a string in code.
  /^(?:&lt;|&quot;|\\")(.+?)(?:&gt;|&quot;|\\")/,
  // BBCode.
  /^\[url=["']?([^\]"']+)["']?\]/i,
  /^\[url\](.+)\[\/url\]/i,
  // Slack.
  /* @__PURE__ */ joinPatterns(
    'i',
    '^<(https?://(?:[^\\s|<>?]+|[^\\s|<>]+(?=',
    SLACK_LABEL_AFTER_QUERY,
    ')))\\|[^<>]*>',
  ),
  // The plain text of an HTML mail: `label <target>`.
  /^(?!https?:\/\/<)[^<>?=]*[^<>?=\s"'`([{*_~“‘«„]\s*<(https?:\/\/[^<>]+)>[.,;:!?)]*$/i,
];

const ANCHOR = /^<a\s(?:[^>]*\s)?href=(?:"([^"]+)"|'([^']+)'|([^\s"'>]+))/i;
const MARKDOWN_START = /^[*_~("'“]*!?\[/;

/** The target of `[label](target "title")`, whose own parentheses are balanced or escaped. */
function markdownTarget(text: string): string | undefined {
  const start = MARKDOWN_START.exec(text)?.[0];
  if (!start) return undefined;
  // A label that is an image has a target of its own.
  const imageEnd = text.startsWith('![', start.length) ? text.indexOf('](') : 0;
  const labelEnd = text.indexOf('](', imageEnd + 1);
  if (labelEnd < 0) return undefined;
  const rest = text.slice(labelEnd + ']('.length).trimStart();
  if (rest[0] === '<') return /^<([^>]+)>/.exec(rest)?.[1];
  let end = 0;
  for (let depth = 0; end < rest.length; end++) {
    const character = rest[end];
    if (character === '\\') end++;
    else if (character === '(') depth++;
    else if (character === ')' && depth-- === 0) break;
    else if (character === ' ' && (rest[end + 1] === '"' || rest[end + 1] === "'")) break;
  }
  return replaceMatches(rest.slice(0, end), /\\[()_*&#~[\]]/g, (escape) => escape[1]);
}

/** Where a link in Markdown, HTML or the like leads, if the text is one. */
export function targetOfMarkup(text: string): string | undefined {
  const anchor = ANCHOR.exec(text);
  if (anchor) return replaceMatches(anchor[1] ?? anchor[2] ?? anchor[3], /&amp;/g, () => '&');
  const json = /^"?(https?:\\\/\\\/[^"]*)/i.exec(text);
  if (json) return replaceMatches(json[1], /\\\//g, () => '/');
  for (const notation of NOTATIONS) {
    const match = notation.exec(text);
    if (match) return match[1];
  }
  return markdownTarget(text);
}
