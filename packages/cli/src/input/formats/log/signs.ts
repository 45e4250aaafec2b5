// What shows that a file is a log, for the detection of its format.
import { readField } from './log-field';
import { FIELDS_LINE, isAccessLogField, QUOTED_REQUEST } from './log-reader';
import { skipFields } from './split';

/** The time and the request of the common and combined formats. */
const ACCESS_LOG_LINE = /^[^"\t[]*(?:\[[^[\]]*\][^"\t[]*)?(?<![^ ])\[\d[^[\]]{9,}\] "/;

/** Whether the line alone shows a layout that has a request. */
export function isLogLine(line: string): boolean {
  return ACCESS_LOG_LINE.test(line);
}

/** A weaker sign, which a cell of CSV can show too. */
export function hasRequest(line: string): boolean {
  return QUOTED_REQUEST.test(line);
}

/** Whether the line names a log's fields, as `#Fields:` does. */
export function namesFields(line: string): boolean {
  return FIELDS_LINE.test(line);
}

/** Whether the line is one that a log with named fields starts with. */
export function startsLog(line: string): boolean {
  return /^#(?:Software:|Version:|separator )/.test(line);
}

/** Whether `--column` is a name that a log has without any header. */
export function isLogColumn(column: string): boolean {
  return isAccessLogField(column);
}

/** The values of a field, where the lines are read as a log. */
export function logValues(lines: string[], number: number): string[] {
  return lines.flatMap((line) => {
    const begin = skipFields(line, 0, number - 1, 'server');
    const [field] = begin < 0 ? [] : readField(line, begin, 'server', 'unknown');
    return field && field.fault === undefined ? [field.value] : [];
  });
}
