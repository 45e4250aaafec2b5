import { Port, readPort } from '@gurl/common';
import { characterError, type Fault } from '../errors';
import { Is } from '../text/classes';
import type { Writer } from '../text/writer';

const BAD_PORT: Fault = {
  part: 'port',
  explain(port) {
    const index = port.search(/\D/);
    return index < 0
      ? ['port-out-of-range', 0, 'the port is greater than 65535']
      : characterError('port-invalid', port, index, 'a port cannot contain');
  },
};

/** Drops leading zeros: `0081` becomes `81`. An empty port and the default one write nothing. */
export function writePort(
  out: Writer,
  begin: number,
  end: number,
  defaultPort: number | null,
): void {
  const port = readPort(out.source, begin, end);
  if (port === Port.Invalid) {
    out.fail(BAD_PORT);
    out.escape(begin, end, Is.InUserinfoSet);
  } else if (port !== Port.Unspecified && port !== defaultPort) {
    out.addDecimal(port);
  }
}
