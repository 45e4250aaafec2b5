import * as parse from '@gurl/parse';
import { testSignatures } from '../../../test/support/arguments';

const input = 'http://a.com/';
const text = input;
const component = { begin: 0, len: 1 };

testSignatures(parse, [
  [parse, 'extractScheme parseStandardURL parseFileURL parsePathURL parseMailtoURL', { input }],
  [parse, 'parseReference parseRequestTarget', { input }],
  [parse, 'parseAuthority', { input, authority: component }],
  [parse, 'parsePort', { input, port: component }],
  [parse, 'extractFileName', { input, path: component }],
  [parse, 'iterateQuery', { input, query: component }],
  [parse, 'findAuthority', { text, schemeEnd: 4, kind: 'file', ranges: new parse.URLRanges() }],
  [parse, 'findParts', { input, begin: 5, end: 9, kind: 'file', ranges: new parse.URLRanges() }],
  [parse, 'tokenize', { text, parser: parse.parseReference }],
]);
