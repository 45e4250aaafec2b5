// Reads and edits a query as `name=value&…` in form encoding. Edits work on the text as written,
// so every parameter that is not named stays byte for byte.
import { percentDecode, percentEncode } from '@gurl/canon';

export type Pair = [name: string, value: string];

function decode(text: string): string {
  return percentDecode(text.includes('+') ? text.split('+').join(' ') : text);
}

/** What a string reads back as once it is written: lone surrogates become U+FFFD. */
export function toScalarValues(text: string): string {
  return text.replace(/[\ud800-\udfff]/gu, '\ufffd');
}

function writtenName(parameter: string): string {
  return parameter.split('=', 1)[0];
}

function splitQuery(query: string): string[] {
  return query === '' ? [] : query.split('&');
}

/** The nothing between `&&` is no parameter, so it has no name, not even `''`. */
function matcherOf(names: string[]): (parameter: string) => boolean {
  const wanted = new Set(names.map(toScalarValues));
  return (parameter) => parameter !== '' && wanted.has(decode(writtenName(parameter)));
}

function readValue(parameter: string): string {
  return decode(parameter.slice(writtenName(parameter).length + 1));
}

/** https://url.spec.whatwg.org/#urlencoded-parsing */
export function readPairs(query: string): Pair[] {
  return splitQuery(query)
    .filter((parameter) => parameter !== '')
    .map((parameter) => [decode(writtenName(parameter)), readValue(parameter)]);
}

export function readValues(query: string, name: string): string[] {
  return splitQuery(query)
    .filter(matcherOf([name]))
    .map(readValue);
}

/** Sets the first parameter of that name and removes the others, or else appends one. */
export function withValue(query: string, name: string, value: string): string {
  const isNamed = matcherOf([name]);
  const parameters = splitQuery(query);
  const first = parameters.findIndex(isNamed);
  if (first < 0) return [...parameters, `${percentEncode(name)}=${percentEncode(value)}`].join('&');
  parameters[first] = `${writtenName(parameters[first])}=${percentEncode(value)}`;
  return parameters.filter((parameter, i) => i === first || !isNamed(parameter)).join('&');
}

/** `null` when the last parameter goes. */
export function withoutNames(query: string, names: string[]): string | null {
  const isNamed = matcherOf(names);
  const kept = query.split('&').filter((parameter) => !isNamed(parameter));
  return kept.length > 0 ? kept.join('&') : null;
}
