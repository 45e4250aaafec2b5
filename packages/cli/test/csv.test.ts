import { testCases } from './cases';

const utf16 = (text) => Buffer.from(text, 'utf16le');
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
    out: ['http://b/'],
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

const unclosed = (line) => new RegExp(`^gurl: line ${line}: a quote is never closed: [^\n]*\n$`);
const rest = ['http://b/', 'http://c/'];
const MANY = Array.from({ length: 9000 }, (_, i) => `http://b/${i}`);

testCases({
  'an unclosed quote costs only its own row': column(
    'name,url\n"Unclosed,http://a/\nb,http://b/\n"c",http://c/\n',
    { out: rest, err: unclosed(2), status: 1 },
  ),
  'also when the next quote is chunks away': column(
    `n,url\n"a,http://a/\n${MANY.map((url) => `b,${url}\n`).join('')}"c\nd",http://c/`,
    { out: [...MANY, 'http://c/'], err: unclosed(2), status: 1 },
  ),
  'or never comes': column('n,url\n"a,http://a/\nb,http://b/\n"",http://c/', {
    out: rest,
    err: /line 2: a quote is never closed.*\n.*cut short\n$/,
    status: 2,
  }),
  'or happens to end a field': column('n,url\n"a,http://a/\nb,http://b/\n12",http://c/,x', {
    out: ['http://b/'],
    err: /^gurl: line 2: .*runs on.*\ngurl: line 4: .*3 fields.*\n$/,
    status: 1,
  }),
  'a row that is well formed is read so, with a warning if its lines look like rows': column(
    'url,note\nhttp://a.com/,"see also\nhttp://b.com/, and more"\nhttp://c/,"a\nhttp://d/,12"',
    {
      out: ['http://a.com/', 'http://c/'],
      err: /lines 2 to 3 are read as one row.*stray.*\n.*2 rows in all.*\n$/,
    },
  ),
  'or is in the same row': column('a,url,b,c\n"a,http://a/,"b",http://x/', {
    err: /quote is out of place/,
    status: 1,
  }),
  'quotes inside a field are data': column('n,url\n12" record,http://b/\n"Weird" Al,http://c/', {
    out: rest,
  }),
  'a note of several lines': column(
    'url,n\nhttp://b/,"see, say,\nhttp://x/\nor, ""not"""\nhttp://c/,',
    { out: rest },
  ),
  'a quote in a title': column('"Report\nn,url\n"b",http://b/\nc, "http://c/"', { out: rest }),
  'a quoted header after a byte-order mark': column('\ufeff"url",n\nhttp://b/,1\nhttp://c/,2', {
    out: rest,
  }),
  'a tab in a cell': column('n,url\n1,http://a\t12', { err: /cell has a tab inside/, status: 1 }),
  'a short row with a host': column('m,n,url\n1,a.com', { err: /2 fields/, status: 1 }),
  'rows above the header': column('1,http://a/\nn,url\n2,http://b/', {
    out: ['http://b/'],
    err: /line 1 looks like data/,
  }),
  'no header': column('1,http://a/', { err: /give the column's number/, status: 2 }),
});

const numbered = (number, input, expected = { out: rest }) => ({
  args: `--column ${number}`,
  input,
  ...expected,
});

testCases({
  'a number, with tabs': numbered(1, 'http://a/?x,y\t12\nhttp://b/\t1\t2', both),
  'a number, with commas': numbered(2, 'a;b,"http://a/?x,y",ok\nc,http://b/,ok', both),
  'a number, with semicolons': numbered(2, '1,5;http://a/?x,y\n2,5;http://b/', both),
  'a number, with one column': numbered(1, 'http://a/?x,y\nhttp://b/', both),
  'a number that is also in a row': numbered(2, '1,http://b/\n2,http://c/'),
  'a number that is in a row with no URL': numbered(2, '2,\n3,http://b/\n4,http://c/'),
  'a header that is a number': numbered(2024, 'n,2024\nb,http://b/\nc,http://c/'),
  'a header that is another position': numbered(1, 'Title\n0,1\nb,http://b/\nc,http://c/'),
  'a number, and a long row': numbered(1, 'http://b/,1\nhttp://a/?x,y,2\nhttp://c/,3', {
    out: rest,
    err: /line 2: the row has 3 fields and the first rows 2/,
    status: 1,
  }),
  'a number past the last field': numbered(3, 'a,http://a/', {
    err: /no column 3; the rows have 2 fields/,
    status: 2,
  }),
  'a number, and two likely separators': numbered(1, 'http://a/;1,5\nhttp://b/;2,5', {
    err: /could be "," or ";"/,
    status: 2,
  }),
  'a number, and no rows': numbered(2, '', {}),
});
