// A line that is one JSON object. Its text is only ever added to, so that every number, escape and
// space in it stays as it was written.
import { toJSONLine } from '../../../output/printable';

/** Each file of `cat a b` may bring a byte-order mark, which `\s` covers. */
export const OBJECT_START = /^\s*\{/;

/** `null` unless the text is a valid JSON object. */
export function parseObject(text: string): object | null {
  if (!text.includes('{') || !OBJECT_START.test(text)) return null;
  try {
    return JSON.parse(text.trimStart());
  } catch {
    return null;
  }
}

export function isObjectText(text: string): boolean {
  return parseObject(text) !== null;
}

export function hasKey(text: string, key: string): boolean {
  return (
    text.includes('{') && text.includes(`"${key}"`) && Object.hasOwn(parseObject(text) ?? {}, key)
  );
}

/** The text is that of an object. */
export function withKeys(text: string, keys: string[], values: (string | null)[]): string {
  let end = text.lastIndexOf('}');
  while (text[end - 1] <= ' ') end--;
  let members = '';
  for (let i = 0; i < keys.length; i++)
    members += `,${toJSONLine(keys[i])}:${toJSONLine(values[i])}`;
  return (
    text.slice(0, end) + (text[end - 1] === '{' ? members.slice(1) : members) + text.slice(end)
  );
}
