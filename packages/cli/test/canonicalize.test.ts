import { testCases } from './cases';

testCases({
  arguments: { args: 'HTTP://A.com:80/a/../b x:y', out: ['http://a.com/b', 'x:y'] },
  'an invalid line is reported, and the rest goes on': {
    input: 'http://a\n\nhttp://b:x\nhttp://c',
    out: ['http://a/', 'http://c/'],
    err: ['gurl: line 3: a port cannot contain "x" (port-invalid): http://b:x'],
    status: 1,
  },
  'a missing scheme suggests --fixup': { args: 'a.com', err: /argument 1: .*--fixup/, status: 1 },
  '--fixup': { args: '--fixup a.com localhost:1', out: ['https://a.com/', 'http://localhost:1/'] },
  '--base': { args: '--base http://a/b/c ../d //e', out: ['http://a/d', 'http://e/'] },
  '--get': {
    args: ['--get', '{host}\\t{domain} {query:id}|{port}{{}}', 'http://w.a.co.uk/?id=%C3%A9+1'],
    out: ['w.a.co.uk\ta.co.uk é 1|{}'],
  },
  'a decoded value adds no line and steers no terminal': {
    args: '--get {query:a} http://h/?a=1%0A2%1B%C2%9B%E2%80%A8',
    out: ['1%0A2%1B%C2%9B%E2%80%A8'],
  },
  'nor does a message': { input: 'a\x1b[2J\u202e', err: /: a\\u001b\[2J\\u202e\n$/, status: 1 },
  'nor does a usage error': { args: '--\x1b', err: /^[^\x1b]*\\u001b/, status: 2 },
  '--json': {
    args: '--json',
    input: 'http://a.com/?b=%0A\nx',
    out: /^\{"input":"http:[^\n]*"line":1,"valid":true,[^\n]*"domain":"a.com"[^\n]*"params":\[\["b","\\n"\]\]\}\n\{"input":"x","line":2,"valid":false,"error":\{"code":"missing-scheme[^\n]*\}\n$/,
    err: /line 2/,
    status: 1,
  },
  '--set': {
    args: '--set scheme=https --set port= --set query:b=& svn://a:1/?a=%7e',
    out: ['https://a/?a=%7e&b=%26'],
  },
  '--set builds a URL from nothing': {
    args: ['--set', 'scheme=ws', '--set', 'host=a', ''],
    out: ['ws://a/'],
  },
  'a --set that cannot be made': { args: '--set host=a/b http://c', err: /"\/"/, status: 1 },
  '--normalize': { args: '--normalize http://a/%7e%2f#b', out: ['http://a/~%2F#b'] },
  'every normalizing step': {
    args: '--drop-ref --drop-credentials --drop-param utm_* --drop-trailing-slash --drop-www --sort-params http://u@www.a.com/b/?z&utm_a&y#c',
    out: ['http://a.com/b?y&z'],
  },
  '--unique': { args: '--unique http://a HTTP://A/ http://b', out: ['http://a/', 'http://b/'] },
  'a file given as an argument': {
    args: 'urls.txt',
    files: { 'urls.txt': '' },
    err: /use -f urls.txt/,
    status: 1,
  },
  '--help': { args: '--help', out: /Examples:\n {2}gurl / },
  '--version': { args: '--version', out: /^\d+\.\d+\.\d+\n$/ },
  'an unknown field': { args: '--get {hots}', err: /no field \{hots\}.*host/, status: 2 },
  'an unknown part': { args: '--set hots=a', err: /PART is scheme/, status: 2 },
  'an invalid base': { args: '--base a', err: /no scheme/, status: 2 },
  'an option before the command': { args: '--json group', err: /after the command/, status: 2 },
});
