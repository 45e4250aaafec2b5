// Workspaces for the kernel as JavaScript.
import { At } from '../kernel/map';
import { useMemory } from '../kernel/primitives';
import { decodeASCII, encodePlainly, encodeUTF8, Fewest } from '../text/codecs';
import { decodeUTF8 } from '../text/utf8';
import { sizeFor, workspaceIn, type Workspace } from './workspace';

/** Longer text gets a workspace of its own, which is let go with it. */
const USUAL_ROOM = 3 * 8192;

interface PlainWorkspace extends Workspace {
  readonly words: Int32Array;
  readonly sourceBytes: Uint8Array;
  readonly outputBytes: Uint8Array;
  readonly outputViews: Uint8Array[];
}

let usual: PlainWorkspace | undefined;
let current: PlainWorkspace;

function make(room: number): PlainWorkspace {
  const buffer = new ArrayBuffer(sizeFor(room));
  const space = workspaceIn(buffer, room);
  return {
    ...space,
    words: new Int32Array(buffer),
    sourceBytes: space.bytes.subarray(space.source),
    outputBytes: space.bytes.subarray(At.Output),
    outputViews: [],
  };
}

function use(space: PlainWorkspace): Workspace {
  if (space !== current) useMemory((current = space).bytes, space.words);
  return space;
}

/** Gives the kernel a workspace with that much room. It may hold anything. */
export function open(room: number): Workspace {
  usual ??= make(USUAL_ROOM);
  return use(room <= USUAL_ROOM ? usual : make(room));
}

/** Every use of a workspace ends with this. */
export function close(): void {
  use(usual!);
}

/** Writes `text` as UTF-8 at `at`, and returns where it ends. */
export function load(text: string, at: number): number {
  return at === current.source
    ? at + encodeUTF8(text, current.sourceBytes)
    : encodePlainly(text, current.bytes, at);
}

/** The start of the output, as a string of its own. */
export function readOutput(length: number): string {
  return decodeASCII(current.outputBytes, length, Fewest.OfWorkspace, current.outputViews);
}

/** Decodes as `decodeUTF8` does. */
export function readText(begin: number, end: number): string {
  return decodeUTF8(current.bytes.subarray(begin, end));
}
