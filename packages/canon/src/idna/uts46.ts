// UTS #46 with the URL Standard's settings: nontransitional, CheckBidi and CheckJoiners, and none
// of CheckHyphens, UseSTD3ASCIIRules or VerifyDnsLength. https://www.unicode.org/reports/tr46/
import punycode from 'punycode/punycode.js';
import { Char } from '../char-codes';
import { findClass, Is, pointAt } from '../characters';
import { Unicode } from '../generated/idna-tables';
import { Bidi, satisfiesBidiRule } from './bidi';
import { satisfiesJoinerRules } from './joiners';
import { unicodeTables } from './tables';

const ACE_PREFIX = 'xn--';

/** Why a name is refused, as the end of a sentence that starts with "the host". */
export interface Refusal {
  reason: string;
}

function isASCII(text: string): boolean {
  return findClass(text, 0, text.length, Is.NonASCII) === text.length;
}

/** Section 4, step 1. Disallowed characters stay, to be refused with the label. */
export function mapCharacters(domain: string): string {
  const { flags, mappings } = unicodeTables();
  let mapped = '';
  let copied = 0;
  for (let i = 0; i < domain.length;) {
    const codePoint = pointAt(domain, i);
    const next = i + (codePoint > Char.LastSingleUnit ? 2 : 1);
    if (flags[codePoint] === Unicode.Mapped) {
      mapped += domain.slice(copied, i) + mappings.get(codePoint)!;
      copied = next;
    }
    i = next;
  }
  return mapped + domain.slice(copied);
}

export function isDisallowed(codePoint: number): boolean {
  return unicodeTables().flags[codePoint] === 0;
}

/** Section 4, step 4.1, and the validity criteria that only a decoded label can fail. */
function decodeLabel(label: string): string | null {
  const encoded = label.slice(ACE_PREFIX.length);
  try {
    const decoded = punycode.decode(encoded);
    const isSound =
      !isASCII(decoded) &&
      !decoded.startsWith(ACE_PREFIX) &&
      decoded.normalize('NFC') === decoded &&
      // Two encoded surrogates would otherwise pass as the one character that they spell in UTF-16.
      punycode.encode(decoded) === encoded;
    return isSound ? decoded : null;
  } catch {
    return null;
  }
}

/** `split` leaves optimized code for the runtime, which shows in a profile of international hosts. */
function splitLabels(domain: string): string[] {
  const labels: string[] = [];
  let begin = 0;
  for (let dot: number; (dot = domain.indexOf('.', begin)) >= 0; begin = dot + 1) {
    labels.push(domain.slice(begin, dot));
  }
  labels.push(domain.slice(begin));
  return labels;
}

/** Section 4: the labels, mapped, normalized, decoded and validated. */
function processLabels(domain: string): string[] | Refusal {
  const { flags } = unicodeTables();
  const mapped = mapCharacters(domain).normalize('NFC');
  const mayHaveACE = mapped.includes(ACE_PREFIX);
  const labels = splitLabels(mapped);
  let isBidiDomain = false;
  let breaksBidiRule = false;

  for (let index = 0; index < labels.length; index++) {
    const label =
      mayHaveACE && labels[index].startsWith(ACE_PREFIX)
        ? decodeLabel(labels[index])
        : labels[index];
    if (label === null) return { reason: 'has an "xn--" label that is not valid Punycode' };
    if (label === '') continue;
    labels[index] = label;

    const first = flags[pointAt(label, 0)];
    let last = 0;
    let all = 0;
    let hasJoiner = false;
    for (let i = 0; i < label.length; i++) {
      const codePoint = pointAt(label, i);
      if (codePoint > Char.LastSingleUnit) i++;
      const current = flags[codePoint];
      if ((current & Unicode.Valid) === 0) return { reason: 'has a character that IDNA disallows' };
      if ((current & Unicode.NonspacingMark) === 0) last = current;
      all |= current;
      hasJoiner ||= codePoint === Char.ZeroWidthJoiner || codePoint === Char.ZeroWidthNonJoiner;
    }
    if (first & Unicode.Mark) return { reason: 'has a label that starts with a combining mark' };
    if (hasJoiner && !satisfiesJoinerRules(label, flags)) {
      return { reason: 'has a zero-width joiner or non-joiner where none may stand' };
    }
    isBidiDomain ||= (all & Bidi.RightToLeftLabel) !== 0;
    breaksBidiRule ||= !satisfiesBidiRule(first, last, all);
  }
  return isBidiDomain && breaksBidiRule
    ? { reason: 'breaks the bidi rule for names with right-to-left text' }
    : labels;
}

export function toASCII(domain: string): string | Refusal {
  const labels = processLabels(domain);
  if (!Array.isArray(labels)) return labels;
  try {
    let ascii = '';
    for (let i = 0; i < labels.length; i++) {
      const label = labels[i];
      ascii += (i > 0 ? '.' : '') + (isASCII(label) ? label : ACE_PREFIX + punycode.encode(label));
    }
    return ascii;
  } catch {
    return { reason: 'has a label too long for Punycode' };
  }
}

export function toUnicode(domain: string): string | null {
  const labels = processLabels(domain);
  return Array.isArray(labels) ? labels.join('.') : null;
}
