// The memory that the kernel runs on. One is open at a time, and never while a caller's code runs.
import { lengthOf } from '@gurl/common';
import { At, Room, Slot } from '../kernel/map';
import type { URLLayout } from '../url/layout';

export interface Workspace {
  readonly bytes: Uint8Array;
  /** A word for each `Slot`. */
  readonly slots: Int32Array;
  /** The address of the source. */
  readonly source: number;
  /** How many bytes of source it takes. Their output fits too. */
  readonly room: number;
}

const enum Text {
  MostBytesPerUnit = 3,
  /** Beyond this, it pays to search a text before asking for three times its length. */
  Huge = 1 << 24,
}

export function roomFor(text: string): number {
  const length = lengthOf(text);
  return length > Text.Huge && !/[^\0-\x7f]/.test(text) ? length : length * Text.MostBytesPerUnit;
}

/** For a name that the kernel is to write in Punycode. */
export function roomForName(name: string): number {
  return Math.ceil(Room.PerByteOfName / Room.PerByte) * roomFor(name);
}

function sourceFor(room: number): number {
  return At.Output + Room.PerByte * wholeWords(room) + Room.Spare + Room.Overreach;
}

function wholeWords(length: number): number {
  return 4 * Math.ceil(length / 4);
}

/** How many bytes of memory give that much room. */
export function sizeFor(room: number): number {
  return sourceFor(room) + wholeWords(room) + Room.Overreach;
}

export function workspaceIn(buffer: ArrayBuffer, room: number): Workspace {
  const slots = new Int32Array(buffer, At.Slots, (At.Pieces - At.Slots) / 4);
  return { bytes: new Uint8Array(buffer), slots, source: sourceFor(room), room };
}

export function readOffsets({ slots }: Workspace, into: URLLayout): void {
  into.schemeEnd = slots[Slot.SchemeEnd];
  into.hostBegin = slots[Slot.HostBegin];
  into.hostEnd = slots[Slot.HostEnd];
  into.pathBegin = slots[Slot.PathBegin];
  into.pathEnd = slots[Slot.PathEnd];
  into.queryEnd = slots[Slot.QueryEnd];
}
