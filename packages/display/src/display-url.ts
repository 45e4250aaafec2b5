import { checkArgument, specialRulesOf, specOf, wrongType, type URLObject } from '@gurl/common';
import { canonicalize } from '@gurl/util';
import { protectedDomainsOf, type DisplayOptions } from './host/protect';
import { screenCanonicalHost } from './host/screen-host';
import { decodeReadable } from './readable-escapes';

/** The options of `displayURL`. */
export interface DisplayURLOptions extends DisplayOptions {
  /** Also drop `https://`, and a slash that is all there is after the host. The default is `false`. */
  short?: boolean | undefined;
}

/**
 * A URL for a person to read: without credentials, with the host as `displayHost` gives it, and with
 * the escapes of visible non-ASCII characters decoded. It leads to the same page. `null` for an invalid URL.
 *
 * @example
 * displayURL('https://ann:pw@xn--bcher-kva.de/caf%C3%A9'); // → 'https://bücher.de/café'
 * displayURL('https://example.com/', { short: true }); // → 'example.com'
 */
export function displayURL(url: string | URLObject, options?: DisplayURLOptions): string | null {
  const text =
    typeof url === 'string' ? url : (specOf(url) ?? wrongType('url', 'a string, a GURL or a URL'));
  const domains = protectedDomainsOf(options);
  const { short = false } = options ?? {};
  checkArgument(typeof short === 'boolean', 'options.short', 'a boolean');

  const { valid, spec, parsed } = canonicalize(text);
  if (!valid) return null;
  const { scheme, host, port } = parsed;
  if (host.len <= 0) return decodeReadable(spec);

  const hostEnd = host.begin + host.len;
  const start = spec.slice(0, scheme.len + '://'.length);
  const name = spec.slice(host.begin, hostEnd);
  const rest = decodeReadable(spec.slice(hostEnd));
  // Under other schemes a host is not a domain, and its Unicode form would be another host.
  if (!specialRulesOf(spec)) return start + name + rest;

  const { display } = screenCanonicalHost(name, domains);
  if (!short) return start + display + rest;
  const hasLoneSlash = spec.length === (port.len > 0 ? port.begin + port.len : hostEnd) + 1;
  return (start === 'https://' ? '' : start) + display + (hasLoneSlash ? rest.slice(0, -1) : rest);
}
