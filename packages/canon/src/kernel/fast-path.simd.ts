// The fast path in WebAssembly. It recognises text that the writer would leave as it is, and gives up
// on anything else. It writes no output.
import { Char, isLetter } from '@gurl/common';
import { Is } from './is';
import { Result, Slot } from './map';
import { bitsIn, dotBits, get, getWord, put, segmentStops } from './primitives.simd';
import { note } from './slots';

/** Four letters as a word, the first in the lowest byte. */
const enum Word {
  /** `http` */
  Http = 0x70747468,
  /** `p://` */
  HttpEnd = 0x2f2f3a70,
  /** `s://` */
  HttpsEnd = 0x2f2f3a73,
}

function endOfRun(i: number, set: Is): number {
  let found: number;
  while ((found = bitsIn(i, set)) === 0) i += 32;
  return i + ctz<i32>(found);
}

function endOfPlainPath(i: number): number {
  let found: number;
  while ((found = segmentStops(i)) === 0) i += 32;
  return i + ctz<i32>(found);
}

/** Whether the host's last label is short and starts with a letter, so that it is no number. */
function endsInName(begin: number, end: number): boolean {
  const lengthAfterDot = clz<i32>(dotBits(end - 16)) - 16;
  const length = min<i32>(lengthAfterDot, end - begin);
  return length > 0 && length < 16 && isLetter(get(end - length));
}

/**
 * Notes the layout of a canonical `http:` or `https:` URL whose whole authority is a name.
 * `Result.Invalid` means that it gave up.
 */
export function recognize(begin: number, end: number): Result {
  // Every set has the zero, so every run stops here at the latest.
  put(end, 0);
  const isSecure = getWord(begin + 4) === Word.HttpsEnd;
  const isWeb = getWord(begin) === Word.Http && (isSecure || getWord(begin + 3) === Word.HttpEnd);
  if (!isWeb) return Result.Invalid;
  const schemeEnd = isSecure ? 5 : 4;
  const hostBegin = begin + schemeEnd + 3;
  const hostEnd = endOfRun(hostBegin, Is.NotInDomainOrUpperCase);
  if (!endsInName(hostBegin, hostEnd)) return Result.Invalid;
  note(Slot.SchemeEnd, schemeEnd);
  note(Slot.HostBegin, hostBegin - begin);
  note(Slot.HostEnd, hostEnd - begin);
  note(Slot.PathBegin, hostEnd - begin);
  if (hostEnd === end) {
    note(Slot.PathEnd, end + 1 - begin);
    note(Slot.QueryEnd, end + 1 - begin);
    return Result.LacksSlash;
  }
  if (get(hostEnd) !== Char.Slash) return Result.Invalid;

  let i = endOfPlainPath(hostEnd);
  note(Slot.PathEnd, i - begin);
  if (get(i) === Char.Question) i = endOfRun(i, Is.InSpecialQuerySet);
  note(Slot.QueryEnd, i - begin);
  if (get(i) === Char.Hash) i = endOfRun(i, Is.InFragmentSet);
  return i === end ? Result.Unchanged : Result.Invalid;
}
