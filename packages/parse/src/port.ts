import { readPort } from '@gurl/common';
import { checkedComponent, type Component } from './component';
import type { URLText } from './text';

/** `parsePort`'s answer for an absent or empty port. */
export const PORT_UNSPECIFIED = -1;
/** `parsePort`'s answer for anything but digits, and for a number above 65535. */
export const PORT_INVALID = -2;

/** The port's number, `PORT_UNSPECIFIED` or `PORT_INVALID`. Leading zeros are allowed. */
export function parsePort(input: URLText, port?: Component): number {
  const { begin, len } = checkedComponent(input, port, 'port');
  return readPort(input, begin, begin + len);
}
