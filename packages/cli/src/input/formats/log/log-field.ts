// What one field of a log line holds: a URL, a request line, or `-` for nothing.
import { applySplices, faultyField, Field, NO_FIELDS, type Splice } from '../../record';
import { readEscapes, spliceEscaped, type Escapes } from '../escapes';
import { endOfField, type Dialect } from './split';

interface Quoting extends Escapes {
  write(text: string): string;
}

const CONTROLS: Record<string, string> = { b: '\b', n: '\n', r: '\r', t: '\t', v: '\v' };

const BACKSLASHED: Quoting = {
  pattern: /\\(?:x[\da-fA-F]{2}|["\\bnrtv])/g,
  read(escape): string {
    if (escape[1] !== 'x') return CONTROLS[escape[1]] ?? escape[1];
    const byte = parseInt(escape.slice(2), 16);
    return byte < 0x80 ? String.fromCharCode(byte) : `%${escape.slice(2).toUpperCase()}`;
  },
  write: (text) => text.replace(/["\\]/g, '\\$&'),
};

const DOUBLED: Quoting = {
  pattern: /""/g,
  read: () => '"',
  write: (text) => text.replaceAll('"', '""'),
};

/** A target with spaces is taken only before a version, which shows where it ends. */
const REQUEST_LINE = /^([A-Z][A-Z_-]*) +(?:(\S.*?) HTTP\/\d[\d.]*|(\S+))$/s;

/** What stands where a URL would, in a line that has none. `*` is the target of `OPTIONS *`. */
const NOTHING = ['', '-', '*'];

/** Its range is what lies between the quotes or brackets. */
class LogField extends Field {
  quoting: Quoting | null = null;
  /** Where the value begins in the whole field's, which is past the method of a request line. */
  offset = 0;
  /** `path` is a target that may start with two slashes, and `authority` that of CONNECT. */
  form: 'url' | 'path' | 'authority' = 'url';

  override urlOf(text: string): string {
    if (this.form === 'authority') return text.includes('://') ? text : `https://${text}/`;
    // As a relative URL, `//a/b` would name the host `a`.
    return this.form === 'path' && /^\/[/\\]/.test(text) ? `/.${text}` : text;
  }

  override rewrite(written: string, splices: Splice[]): string | null {
    const { quoting, offset, form } = this;
    const moved = splices.map(({ begin, end, text }) => ({
      begin: begin + offset,
      end: end + offset,
      text: form === 'authority' ? asAuthority(text) : text,
    }));
    if (quoting) return spliceEscaped(written, moved, quoting, quoting.write);
    if (splices.some(({ text }) => /\s|^["[]/.test(text))) return null;
    return applySplices(written, moved) || '-';
  }
}

/** `https://host/` as CONNECT writes it, and any other URL as it is. */
function asAuthority(url: string): string {
  const [, host, port = ':443'] = /^https:\/\/([^/@]+?)(:\d+)?\/$/.exec(url) ?? [];
  return host === undefined ? url : host + port;
}

/** What the field is known to be. Any other is taken for a request line if it reads as one. */
export type Content = 'request' | 'path' | 'unknown';

/** The field at `from`, unless it has no URL. */
export function readField(
  line: string,
  from: number,
  dialect: Dialect,
  content: Content,
): readonly Field[] {
  const to = endOfField(line, from, dialect);
  if (to < 0) return [faultyField(line, 'a quote is never closed')];
  const marks = dialect === 'tabs' || to - from < 2 ? '' : line[from] + line[to - 1];
  const margin = Number(marks === '""' || (marks === '[]' && dialect === 'server'));
  const written = line.slice(from + margin, to - margin);
  const quoting = marks !== '""' ? null : dialect === 'server' ? BACKSLASHED : DOUBLED;
  const mayHaveEscapes = quoting === DOUBLED || (quoting !== null && written.includes('\\'));
  const whole = mayHaveEscapes ? readEscapes(written, quoting) : written;
  if (NOTHING.includes(whole)) return NO_FIELDS;

  const request = REQUEST_LINE.exec(whole);
  if (request === null && content === 'request') {
    return [faultyField(written, 'the field is not a request line')];
  }
  const value = request ? (request[2] ?? request[3]) : whole;
  if (request && NOTHING.includes(value)) return NO_FIELDS;

  const field = new LogField(value, from + margin, to - margin);
  field.isPlain = whole.length === written.length;
  field.quoting = quoting;
  if (request) field.offset = whole.indexOf(value, request[1].length);
  // Squid gives the method a field of its own.
  if (request ? request[1] === 'CONNECT' : line.endsWith(' CONNECT ', from))
    field.form = 'authority';
  else if (request || content === 'path') field.form = 'path';
  return [field];
}
