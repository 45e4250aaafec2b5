// Logs: `--column` is a field's number, `request` or `referrer`, or a name from a `#Fields:` line.
import { UsageError } from '../../../errors';
import {
  faultyField,
  InputRecord,
  NO_FIELDS,
  type Field,
  type RecordReader,
  type RecordSink,
} from '../../record';
import { columnNumber, isSameName } from '../column';
import { LINES_SHAPE, TabbedRecord } from '../plain';
import { readField, type Content } from './log-field';
import { skipFields, type Dialect } from './split';

export const FIELDS_LINE = /^\s*#fields(?::|(?=\t))/i;
const COMMENT = /^\s*#/;

const REFERRER = /^referr?er$/i;
const W3C_REFERRER = /^(?:cs\(referr?er\)|referr?er)$/i;
const W3C_PATH = /^(?:cs-)?uri(?:-stem)?$/i;

/** Between the time and the request. Counting from here allows for a virtual host or a prefix. */
const BEFORE_REQUEST = '] "';
/** For the logs of load balancers and S3, which have other fields there. */
export const QUOTED_REQUEST = /(?<= )"[A-Z]+ [^"\s]+ HTTP\/[\d.]+"/;
const STATUS_AND_SIZE = / (?:\d+|-) (?:\d+|-) "/y;

/** Finds the wanted field in a line. */
type Picker = (line: string) => readonly Field[];

export function isAccessLogField(name: string): boolean {
  return isSameName(name, 'request') || REFERRER.test(name);
}

function byNumber(number: number, dialect: Dialect, content: Content): Picker {
  return (line) => {
    const begin = skipFields(line, 0, number - 1, dialect);
    if (begin < 0) return [faultyField(line, `the line has no field ${number}`)];
    return readField(line, begin, dialect, content);
  };
}

function beginOfRequest(line: string): number {
  const index = line.indexOf(BEFORE_REQUEST);
  return index < 0 ? line.search(QUOTED_REQUEST) : index + BEFORE_REQUEST.length - 1;
}

function pickRequest(line: string): readonly Field[] {
  const begin = beginOfRequest(line);
  if (begin < 0) return [faultyField(line, 'the line is not in the common or combined format')];
  return readField(line, begin, 'server', 'request');
}

function pickReferrer(line: string): readonly Field[] {
  const request = beginOfRequest(line);
  const status = request < 0 ? -1 : skipFields(line, request, 1, 'server');
  STATUS_AND_SIZE.lastIndex = status - 1;
  if (status < 0 || !STATUS_AND_SIZE.test(line)) {
    return [faultyField(line, 'the line is not in the combined format, so it has no referrer')];
  }
  return readField(line, STATUS_AND_SIZE.lastIndex - 1, 'server', 'unknown');
}

/** For a log with no `#Fields:` line so far. */
function serverPicker(column: string): Picker {
  const number = columnNumber(column);
  if (number !== null) return byNumber(number, 'server', 'unknown');
  if (isAccessLogField(column)) return REFERRER.test(column) ? pickReferrer : pickRequest;
  return () => {
    throw new UsageError(
      `there is no column "${column}"; in a log, name request or referrer, or give a field's number`,
    );
  };
}

/** `list` is what follows `#Fields:`. */
function namedPicker(column: string, list: string): Picker {
  const names = list.trim().split(/\s+/);
  const isWanted = (name: string): boolean =>
    REFERRER.test(column) ? W3C_REFERRER.test(name) : isSameName(name, column);
  const number = names.findIndex(isWanted) + 1 || columnNumber(column);
  if (number === null) {
    const known = names.map((name) => `"${name}"`).join(', ');
    throw new UsageError(`there is no column "${column}"; the columns are ${known}`);
  }
  const content = W3C_PATH.test(names[number - 1] ?? '') ? 'path' : 'unknown';
  return byNumber(number, list[0] === '\t' ? 'tabs' : 'w3c', content);
}

export function logReader(column: string, sink: RecordSink): RecordReader {
  let pick = serverPicker(column);
  return {
    shape: LINES_SHAPE,
    read(text, ending, line): void {
      if (!COMMENT.test(text)) {
        return sink(
          new TabbedRecord(text, ending, line, text.trim() === '' ? NO_FIELDS : pick(text)),
        );
      }
      const directive = FIELDS_LINE.exec(text);
      if (directive) pick = namedPicker(column, text.slice(directive[0].length));
      // `#Fields:` takes the names of added values.
      sink(new (directive ? TabbedRecord : InputRecord)(text, ending, line, NO_FIELDS, 'comment'));
    },
  };
}
