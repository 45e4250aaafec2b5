// The rules for one label, in order. They follow UTS #39 and Chromium's IDN policy.
import { hasDisallowedCharacter, hasForeignCharacter, misplacesHyphen } from './characters';
import { imitatesPunctuation, swapsKana } from './ideographs';
import type { Label } from './label';
import { imitatesLatin, imitatesNumber } from './lookalikes';
import { hidesMark } from './marks';
import { mixesDigits, mixesScripts } from './mixing';
import type { PunycodeReason } from './reason';

/** The first rule that a label breaks under that top-level domain. */
export function brokenRule(label: Label, tld: Label): PunycodeReason | null {
  if (misplacesHyphen(label)) return 'misplaced-hyphen';
  if (hasDisallowedCharacter(label)) return 'disallowed-character';
  if (mixesScripts(label)) return 'mixed-scripts';
  if (mixesDigits(label)) return 'mixed-digits';
  if (hidesMark(label)) return 'hidden-mark';
  if (hasForeignCharacter(label, tld.text)) return 'tld-specific-character';
  if (imitatesLatin(label, tld)) return 'latin-lookalike';
  if (imitatesNumber(label)) return 'digit-lookalike';
  if (imitatesPunctuation(label)) return 'punctuation-lookalike';
  return swapsKana(label) ? 'kana-lookalike' : null;
}
