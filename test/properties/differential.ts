// Agreement with whatwg-url, the Standard's reference implementation.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as oracle from 'whatwg-url';
import { GURL } from '@gurl/gurl';
import { URL, URLSearchParams } from '@gurl/gurl/whatwg';
import {
  absoluteURL,
  anyText,
  host,
  path,
  port,
  reference,
  scheme,
  text,
} from '../support/arbitraries';
import { URL_PROPERTIES } from '../support/suites';

const view = (url) =>
  url && [...URL_PROPERTIES.map((name) => url[name]), ...url.searchParams].join('\n');

// whatwg-url is on a later Unicode version, and takes characters in a host that ours lacks.
const assignedText = anyText.filter((value) => !/\p{Unassigned}/u.test(value));

const assignment = (name, values) =>
  fc.tuple(
    fc.constant(name),
    fc.oneof({ arbitrary: values, weight: 4 }, assignedText, fc.constant('')),
  );
const hostAndPort = fc.tuple(host, port).map((both) => both.join(':'));
const paramsCall = fc.tuple(fc.constantFrom('append', 'set', 'delete', 'sort'), text, text);
const edit = fc.oneof(
  assignment('protocol', scheme),
  assignment('username', text),
  assignment('password', text),
  assignment('host', hostAndPort),
  assignment('hostname', host),
  assignment('port', port),
  assignment('pathname', path),
  assignment('search', text),
  assignment('hash', text),
  paramsCall,
);

function apply(url, [name, ...values]) {
  if (values.length === 1) url[name] = values[0];
  else url.searchParams[name](...values);
}

export const differential = {
  'URLs parse as in whatwg-url': fc.property(absoluteURL, (input) => {
    assert.equal(view(URL.parse(input)), view(oracle.URL.parse(input)));
  }),

  'references resolve as in whatwg-url': fc.property(reference, absoluteURL, (input, base) => {
    const expected = oracle.URL.parse(input, base);
    assert.equal(view(URL.parse(input, base)), view(expected));
    assert.equal(new GURL(base).resolve(input).spec, expected?.href ?? '');
  }),

  'an invalid URL has the error that stops whatwg-url': fc.property(absoluteURL, (input) => {
    const { error } = new GURL(input);
    if (!error) return;
    const { validationErrors } = oracle.parseURLWithValidationErrors(input);
    assert.equal(error.code, validationErrors.at(-1));
  }),

  'chains of edits agree with whatwg-url': fc.property(
    absoluteURL,
    fc.array(edit, { maxLength: 6 }),
    (input, edits) => {
      const start = URL.canParse(input) ? input : 'https://example.com/';
      const [ours, theirs] = [new URL(start), new oracle.URL(start)];
      for (const step of edits) {
        apply(ours, step);
        apply(theirs, step);
        assert.equal(view(ours), view(theirs));
      }
    },
  ),

  'form data parses and serializes as in whatwg-url': fc.property(anyText, (input) => {
    assert.equal(String(new URLSearchParams(input)), String(new oracle.URLSearchParams(input)));
  }),
};
