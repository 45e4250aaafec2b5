import { gzipSync } from 'node:zlib';
import { testCases } from './cases';

const TEXT = 'http://a.com/é\nhttp://b.com/\n';
const out = ['http://a.com/%C3%A9', 'http://b.com/'];
const utf16 = (text) => Buffer.from(text, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');

const SAVED = {
  'a byte-order mark': `\ufeff${TEXT}`,
  CRLF: TEXT.replaceAll('\n', '\r\n'),
  CR: TEXT.replaceAll('\n', '\r'),
  'blank lines and spaces': `\n \t${TEXT.replace('\n', '\u00a0\n\n ')}`.trimEnd(),
  'UTF-16LE': utf16(`\ufeff${TEXT}`),
  'UTF-16BE': utf16(`\ufeff${TEXT}`).swap16(),
  'UTF-16 with no mark': utf16(TEXT),
  gzip: gzipSync(utf16(`\ufeff${TEXT}`)),
  'a character across two chunks': `${' '.repeat(65_536 - 14)}${TEXT}`,
};

for (const [title, content] of Object.entries(SAVED)) {
  testCases({
    [`${title}, from a file`]: { args: '-f in', files: { in: content }, out },
    [`${title}, from standard input`]: { input: content, out },
  });
}

testCases({
  'windows-1252': {
    input: latin1('http://a/\x80\xe9'),
    out: ['http://a/%E2%82%AC%C3%A9'],
    err: /read as windows-1252.*--encoding/,
  },
  'mixed encodings': {
    input: latin1('http://a/\xc3\xa9\nhttp://b/\xe9\n'),
    out: ['http://a/%C3%A9'],
    err: /line 2: these bytes are not UTF-8.*--encoding/,
    status: 1,
  },
  '--encoding': {
    args: '--encoding shift_jis',
    input: latin1('http://a/\x93\xfa'),
    out: ['http://a/%E6%97%A5'],
  },
  'an unknown encoding': { args: '--encoding klingon', err: /Try utf-8/, status: 2 },
  'several files': {
    args: '-f a -f - -f b',
    files: { a: 'a:1', b: '\nx' },
    input: 'a:2',
    out: ['a:1', 'a:2'],
    err: /^gurl: b: line 2: /,
    status: 1,
  },
  'an empty input': {},
  'a missing file': { args: '-f no', err: ['gurl: no: no such file or directory'], status: 2 },
  'a directory': { args: '-f .', err: ['gurl: .: it is a directory'], status: 2 },
  'gzip cut short': { input: gzipSync(TEXT).subarray(0, 15), err: /cut short/, status: 2 },
  'a workbook': { input: 'PK\x03\x04', err: /\.xlsx/, status: 2 },
});

const column = (input, expected) => ({ args: '--column url', input, ...expected });
const both = { out: ['http://a/?x,y', 'http://b/'] };

testCases({
  'CSV with quoted fields': column('n,URL\n"1\n""2","http://a/?x,y" \n3,http://b/\n', both),
  'semicolons under a title': column(
    'Report, May\n\nn; Url \n1;http://a/?x,y\n;\n2;http://b/',
    both,
  ),
  'TSV in UTF-16': column(utf16('\ufeffurl\tn\r\nhttp://a/?x,y\t1\r\nhttp://b/\t2'), both),
  'one column': column('url\nhttp://a/?x,y\nhttp://b/', both),
  'a title that is the name': column('URL\nn,url\n1,"http://a/?x,y"\n2,http://b/', both),
  'a cell of two lines': column('n,url\n1,"http://a/?x,y\nhttp://b/"', both),
  'a row that holds the name': column('url\nhttp://a/\nhttp://b/?c,url', {
    out: ['http://a/', 'http://b/?c,url'],
  }),
  'line numbers count the lines of the file': column('n,url\n"1\n2",a:b\n3,x', {
    out: ['a:b'],
    err: /line 4: /,
    status: 1,
  }),
  'a long row': column('n,url\n1,http://a/?x,y', { err: /3 fields and the header 2/, status: 1 }),
  'a short row': column('m,n,url\n1,http://a/', { err: /2 fields and the header 3/, status: 1 }),
  'a stray quote in TSV': column('n\turl\n"1\thttp://a/\n2"\thttp://b/', {
    err: /line 2: .*runs on/,
    status: 1,
  }),
  'an open quote': column('n,url\n1,"http://a/', { err: /never closed/, status: 2 }),
  'a missing column': column('Title\nName,Mail\nAnn,a@a.com,vip', {
    err: /no column "url"; the columns are "Name", "Mail"\n/,
    status: 2,
  }),
  'two columns of the name': column('URL,Url\n', { err: /columns 1 and 2/, status: 2 }),
});
