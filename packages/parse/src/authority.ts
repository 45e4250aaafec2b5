import { Char } from './char-codes';
import { ABSENT, checkedComponent, range, type Authority, type Component } from './component';
import { codeAt, find, type URLText } from './text';

/** What ends an authority, besides the end of the range. */
export const enum Until {
  RangeEnd,
  Delimiter,
  DelimiterOrBackslash,
}

// Looking a character up has no branch to mispredict at each dot of a host, as comparing it has.
const IS_DELIMITER = /* @__PURE__ */ new Uint8Array(Char.Delete + 1).map((_, code) =>
  Number('/?#\\@:[]'.includes(String.fromCharCode(code))),
);

/** Fills in the authority that starts at `begin`, and returns where it ends. */
export function readAuthority(
  input: URLText,
  begin: number,
  end: number,
  until: Until,
  into: Authority,
): number {
  let hostBegin = begin;
  let portColon = -1;
  let insideBrackets = false;
  let i = begin;
  for (; i < end; i++) {
    const code = codeAt(input, i);
    if (code > Char.Delete || IS_DELIMITER[code] === 0) continue;
    if (code === Char.Slash || code === Char.Question || code === Char.Hash) {
      if (until !== Until.RangeEnd) break;
    } else if (code === Char.Backslash) {
      if (until === Until.DelimiterOrBackslash) break;
    } else if (code === Char.At) {
      hostBegin = i + 1;
      portColon = -1;
      insideBrackets = false;
    } else if (code === Char.Colon) {
      if (!insideBrackets && portColon < 0) portColon = i;
    } else if (code === Char.LeftBracket || code === Char.RightBracket) {
      insideBrackets = code === Char.LeftBracket;
    }
  }

  if (hostBegin > begin) {
    const at = hostBegin - 1;
    const colon = find(input, Char.Colon, begin, at);
    into.username = range(begin, colon);
    if (colon < at) into.password = range(colon + 1, at);
  }
  into.host = range(hostBegin, portColon < 0 ? i : portColon);
  if (portColon >= 0) into.port = range(portColon + 1, i);
  return i;
}

/**
 * Splits `username:password@host:port`. The last `@` ends the credentials, and the first colon
 * outside brackets after it starts the port.
 */
export function parseAuthority(input: URLText, authority?: Component): Authority {
  const { begin, len } = checkedComponent(input, authority, 'authority');
  const parts = { username: ABSENT, password: ABSENT, host: ABSENT, port: ABSENT };
  if (len >= 0) readAuthority(input, begin, begin + len, Until.RangeEnd, parts);
  return parts;
}
