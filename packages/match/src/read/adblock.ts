// Of adblock syntax only rules for a whole host are read. The rest is recognised so that it is never misread.
import { Reach, Tier } from '../pattern';
import { readHost } from './host';
import type { Statement } from './statement';

export const ADBLOCK_HEADER = /^\[(?:adblock|adguard|ublock)[^\]]*\]$/i;
/** At the first `#` of a rule that hides or scripts part of a page. */
export const ELEMENT_MARK = /#@?[?$%]{0,2}#\S/y;

/** In AdGuard's DNS syntax, one bar stands for the very start or end of the name. */
const WHOLE_HOST = /^(@@)?(\|\|?)([^/:^|*$]+)(?:\^\|?|\|)(\$important)?$/;
const OPTIONS =
  /[\^|]\$|^[^/?]*\$|\$~?(?:third-party|first-party|[13]p|script|image|stylesheet|font|media|object|(?:sub)?document|doc|frame|xmlhttprequest|xhr|websocket|ping|popup|other|all|important|match-case|(?:domain|redirect|removeparam|csp|denyallow)=[^,]*)(?:,|$)/;
const PLAIN_NAME = /^[a-z\d][\w-]*\.[\w.-]*[a-z\d]$/i;

/**
 * `null` when the rule is not adblock syntax. Under an adblock header, anything but a plain name is:
 * there `-banner.` and `.com/ads` are pieces to look for anywhere in a URL.
 */
function whyUnsupported(rule: string, isUnderHeader: boolean): string | null {
  if (rule.includes('#')) return 'adblock element rules are not supported';
  if (OPTIONS.test(rule)) return 'adblock options ($) are not supported';
  if (rule.startsWith('@@')) return 'adblock exceptions other than @@||host^ are not supported';
  if (/^\/.+\/$/.test(rule)) return 'regular expressions are not supported';
  const isPattern = isUnderHeader ? !PLAIN_NAME.test(rule) : /^\||\|$|\^/.test(rule);
  return isPattern ? 'adblock patterns other than ||host^ are not supported' : null;
}

/** `null` when the rule is something else. */
export function readAdblock(rule: string, isUnderHeader: boolean): Statement | null {
  if (!isUnderHeader && !/^[@/]|[|^$#]/.test(rule)) return null;
  const match = WHOLE_HOST.exec(rule);
  if (match === null) {
    const fault = whyUnsupported(rule, isUnderHeader);
    return fault === null ? null : { readings: [fault] };
  }
  const [, exception, bars, host, important] = match;
  return {
    readings: [readHost(host, bars === '||' ? Reach.Both : Reach.Itself)],
    isException: exception !== undefined,
    tier: (important ? Tier.Important : Tier.Block) + (exception ? Tier.Exception : 0),
  };
}
