import assert from 'node:assert/strict';
import fc from 'fast-check';
import { GURL } from '@gurl/gurl';
import * as psl from '@gurl/psl';
import { absoluteURL, anyText, host } from '../support/arbitraries';
import { same } from '../support/same';

const options = fc.record(
  { includePrivate: fc.boolean(), includeUnknown: fc.boolean(), strict: fc.boolean() },
  { requiredKeys: [] },
);

export const domainInvariants = {
  'getDomain finds the host that GURL finds': fc.property(absoluteURL, (text) => {
    const url = new GURL(text);
    fc.pre(url.isValid && url.host !== '');
    if (url.isStandard) assert.equal(psl.getHost(text), url.host);
    assert.equal(psl.getDomain(text), psl.getDomain(url));
  }),

  'the parts of a domain fit together': fc.property(anyText, options, (text, chosen) => {
    const { host, domain, publicSuffix, subdomain, reason } = psl.parseDomain(text, chosen);
    same(
      [psl.getDomain, psl.getPublicSuffix, psl.getSubdomain].map((get) => get(text, chosen)),
      [domain, publicSuffix, subdomain],
    );
    assert.equal(domain === null, reason !== null);
    if (domain === null) return;
    assert.equal(domain.slice(domain.indexOf('.') + 1), publicSuffix);
    assert.equal(host.replace(/^\.+/, ''), subdomain ? `${subdomain}.${domain}` : domain);
    assert.equal(psl.getRegistryLength(text, chosen), publicSuffix.length);
  }),

  'the other domain functions never throw, and stay in bounds': fc.property(
    anyText,
    fc.oneof(host, anyText),
    options,
    (text, other, chosen) => {
      for (const measure of [
        psl.getCanonicalHostRegistryLength,
        psl.permissiveGetHostRegistryLength,
        psl.getEffectiveTLDLength,
      ]) {
        const length = measure(text, chosen);
        assert.ok(length >= -1 && length <= text.length, `${measure.name}: ${length}`);
      }
      const { sameDomainOrHost, canSetCookie, hostHasRegistryControlledDomain } = psl;
      assert.equal(sameDomainOrHost(text, other, chosen), sameDomainOrHost(other, text, chosen));
      assert.equal(typeof canSetCookie(text, other, chosen), 'boolean');
      assert.equal(typeof hostHasRegistryControlledDomain(text, chosen), 'boolean');
      if (!psl.InternetDomainName.isValid(other)) return;
      const name = psl.InternetDomainName.from(other);
      assert.ok(String(name).endsWith(name.publicSuffix() ?? ''));
    },
  ),
};
