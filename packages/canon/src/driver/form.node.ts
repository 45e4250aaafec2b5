// The form of the kernel under the `node` export condition: WebAssembly, started at first use, and
// JavaScript wherever that fails. form.ts and plain.ts say what each function promises.
import { lengthOf } from '@gurl/common';
import * as kernel from '../kernel/index';
import { At } from '../kernel/map';
import { encodePlainly } from '../text/codecs';
import * as plain from './plain';
import { tryWorkspace, type VectorWorkspace } from './vector';
import type { Workspace } from './workspace';

/** Longer text gets a workspace of its own. Memory that no text has reached takes no pages. */
export const enum Usual {
  Units = 1 << 20,
  Room = 3 * Units,
}

/** On less, a loop has finished before a call of the codec has started. */
const FEWEST_FOR_CODEC = 12;

/**
 * The usual workspace, or `null` if it failed to start. It is a property and not a variable, because V8
 * compiles a property that is set only once as a constant.
 */
export const started: { space?: VectorWorkspace | null } = {};

/** The open workspace, or `null` while the kernel runs as JavaScript. */
let current: VectorWorkspace | null = null;

/** Says whether the kernel runs as WebAssembly. */
export function start(): boolean {
  if (started.space === undefined) started.space = tryWorkspace(Usual.Room);
  return started.space !== null;
}

/** A failure takes V8 several collections of garbage, so there is no second try. */
let hasLargeFailed = false;

function tryLarge(room: number): VectorWorkspace | null {
  const space = hasLargeFailed ? null : tryWorkspace(room);
  hasLargeFailed = space === null;
  return space;
}

export function open(room: number): Workspace {
  if (start()) current = room > Usual.Room ? tryLarge(room) : started.space!;
  return current ?? plain.open(room);
}

export function close(): void {
  if (current === null) plain.close();
  if (current !== started.space) current = started.space!;
}

export function load(text: string, at: number): number {
  if (current === null) return plain.load(text, at);
  return lengthOf(text) < FEWEST_FOR_CODEC
    ? encodePlainly(text, current.bytes, at)
    : at + current.codecs.utf8Write(text, at, current.source + current.room - at);
}

export function readOutput(length: number): string {
  return current?.codecs.latin1Slice(At.Output, At.Output + length) ?? plain.readOutput(length);
}

export function readText(begin: number, end: number): string {
  return current?.codecs.utf8Slice(begin, end) ?? plain.readText(begin, end);
}

export const writeURL: typeof kernel.writeURL = (begin, end, mode, kind, port) =>
  (current ?? kernel).writeURL(begin, end, mode, kind, port);

export const writeParts: typeof kernel.writeParts = (mode, kind, port) =>
  (current ?? kernel).writeParts(mode, kind, port);

export const writePart: typeof kernel.writePart = (part, begin, end, mode, kind, port) =>
  (current ?? kernel).writePart(part, begin, end, mode, kind, port);

export const writeName: typeof kernel.writeName = (begin, end) =>
  (current ?? kernel).writeName(begin, end);

export const escapeText: typeof kernel.escapeText = (begin, end, set) =>
  (current ?? kernel).escapeText(begin, end, set);

/** WebAssembly gives a boolean as 0 or 1. */
export const endsInNumber: typeof kernel.endsInNumber = (begin, end) =>
  Boolean((current ?? kernel).endsInNumber(begin, end));
