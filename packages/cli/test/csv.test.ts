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
  'a long row': column('n,url\n1,http://a/?x,y', {
    err: /3 fields and the header 2.*--delimiter/,
    status: 1,
  }),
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
  'two columns of the name': column('URL,Url\n', {
    err: /columns 1 and 2 .* --column 1 --header\n$/,
    status: 2,
  }),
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
    err: /could be "," or ";"; name it with --delimiter\n$/,
    status: 2,
  }),
  'a number, and no rows': numbered(2, '', {}),
});

const PAIRS = 'http://a/?at=1,2;7\nhttp://b/?at=3,4;8;\nhttp://c/?at=5,6;9\n';
const pairs = ['http://a/?at=1,2', 'http://b/?at=3,4', 'http://c/?at=5,6'];
const refused = (args, err) => ({ args, err, status: 2 });

testCases({
  'an empty last cell decides no tie': numbered('1 --format csv', PAIRS, {
    err: /could be "," or ";"; name it with --delimiter\n$/,
    status: 2,
  }),
  '--delimiter does': numbered('1 --delimiter ;', PAIRS, { out: pairs }),
  'a narrow win': numbered(1, 'http://b/,x;y\nhttp://c/,x;y\nhttp://d/,x', {
    out: [...rest, 'http://d/'],
    err: /^[^\n]*could be "," or ";", and is taken to be the first.*--delimiter\n$/,
  }),
  'a separator that is only in queries': numbered(1, 'http://a/?at=1,2\nhttp://b/?at=3,4', {
    out: ['http://a/?at=1', 'http://b/?at=3'],
    err: /"," is taken for the separator, but may be part of each URL.*--delimiter/,
  }),
  'text after a URL shows the wrong separator': numbered(
    1,
    'http://b/,A (B; C)\nhttp://c/,D (E; F)',
  ),
  'so do quotes': numbered(1, '"http://b/"|"0,5"\n"http://c/"|"1,5"|'),
  'a time in a cell makes no log': numbered('1 --base http://a', 'b,2026-01-01 10:00', {
    out: ['http://a/b'],
  }),
  'tabs are not given up for a column that commas have': numbered(3, 'a,b,c\td', {
    err: /no column 3; the rows have 2 fields; for another separator, use --delimiter\n$/,
    status: 2,
  }),
  'a separator that is not detected': column('n^url\n1^http://a/', {
    err: /no column "url".*--delimiter\n$/,
    status: 2,
  }),
  ...Object.fromEntries(
    ['^', ' ', '\x1f', '§', '-', '\\'].map((char) => [
      `--delimiter ${JSON.stringify(char)}`,
      {
        args: ['--column', 'url', '--delimiter', char],
        input: 'm_n_url\n__http://b/\n"1_2"_3_"http://c/"'.replaceAll('_', char),
        out: rest,
      },
    ]),
  ),
  '--delimiter tab': numbered('1 --delimiter tab', 'http://a/?x,y\nhttp://b/\t1,2', both),
  '--delimiter implies CSV': numbered(
    '2 --delimiter |',
    '- - [19/Dec/2026:10:00] "GET /"|http://b',
    {
      out: ['http://b/'],
    },
  ),
  '--delimiter holds for one column too': {
    args: '--column url --delimiter ; --add h={host}',
    input: 'url\nhttp://a/?x,y\n',
    out: ['url;h', 'http://a/?x,y;a'],
  },
  'two characters': refused('--column 1 --delimiter ab', /one character/),
  'a quote as the separator': refused('--column 1 --delimiter "', /A quote/),
  '--delimiter for a log': refused('--column 1 --delimiter , --format log', /applies to CSV/),
  '--delimiter needs --column': refused('--delimiter ,', /--delimiter .* --column/),
  '--header needs --column': refused('--header', /--header .* --column/),
});

const counted = (options, input, expected) => ({
  args: `group --column ${options}`,
  input,
  ...expected,
});
const AS_INPUT = /^[^\n]*line 1 looks like a header, but "[\w.]+" is read as an input.*--header\n$/;

testCases({
  '--header': numbered('2 --header', '\nn,link\n1,http://b/\n2,http://c/'),
  'the header tells the separator': numbered('1 --header', `url;n\n${PAIRS}`, { out: pairs }),
  'even if the rows have tabs': numbered('1 --header', 'url,ids\nhttp://b/,1\t2\nhttp://c/,3\t4'),
  'or that there is none': numbered('1 --header', 'url\nhttp://a/?x,y\nhttp://b/?x,y', {
    out: ['http://a/?x,y', 'http://b/?x,y'],
  }),
  'under --header, a number is a position': numbered('1 --header', '0,1\nhttp://b/,x\nhttp://c/,y'),
  'and a name is still looked for': numbered(
    'url --header',
    'Title\nn,url\n1,http://b\n2,http://c',
  ),
  'a title is no header': numbered('1 --header', 'Title\nhttp://b/,1\nhttp://c/,2', {
    err: /line 2: the row has 2 fields and the header 1/,
    status: 1,
  }),
  'a number past the header': numbered('3 --header', 'a,b\n1,2,http://a/', {
    err: /no column 3; the header has 2 fields/,
    status: 2,
  }),
  'the header is kept once, and takes added names': {
    args: '--column 1 --header --add h={host} a b',
    files: { a: 'u,n\nhttp://a,1\n', b: 'u,n\nhttp://b,2\n' },
    out: ['u,n,h', 'http://a,1,a', 'http://b,2,b'],
  },
  'a header that is counted': counted(1, 'domain,n\na.com,1\na.com,2', {
    out: ['2\ta.com', '1\tdomain'],
    err: AS_INPUT,
  }),
  'also one with a dot': counted(1, 'page.url\nhttp://a.com/', {
    out: ['1\ta.com', '1\tpage.url'],
    err: AS_INPUT,
  }),
  'or above paths': numbered('1 --base http://a', 'path,n\n/b,1', {
    out: ['http://a/path', 'http://a/b'],
    err: AS_INPUT,
  }),
  'a number that may be a name or a position': counted(1, 'db,1\nwiki,x', {
    out: ['1\tx'],
    err: /line 1 is taken for a header that has a column named "1".*--header/,
  }),
  'localhost is no header': counted(1, 'localhost\na.com', { out: ['1\ta.com', '1\tlocalhost'] }),
  'nor is a name among names': counted(1, 'db\nwiki', { out: ['1\tdb', '1\twiki'] }),
  'a header has no links to extract': numbered('2 --extract', 'n,url\n1,http://b/\n2,http://c/'),
});

const cell = (text, expected) => ({
  args: '--column url --get {host}',
  input: `n\turl\n1\t${text}\n2\t${text}`,
  out: ['a', 'a'],
  ...expected,
});
const TWO_URLS = /^gurl: standard input: line 2 has two URLs in one field.*--extract\n$/;

testCases({
  ...Object.fromEntries(
    [' ', ',', ', ', ';', '|', '?to=http://c ', '2020/http://c,'].map((between) => [
      `two URLs around "${between}"`,
      cell(`http://a/${between}https://b/`, { err: TWO_URLS }),
    ]),
  ),
  'a URL in a path': cell('https://a/web/2020/https://b/'),
  'URLs in a query': cell('https://a/?to=http://b/,http://c/'),
  'a blocked URL behind another': {
    args: 'filter --block block --column url --get {host}',
    files: { block: 'b.com' },
    input: 'n,url\n1,http://a.com/ http://b.com/',
    out: ['a.com'],
    err: TWO_URLS,
  },
});
