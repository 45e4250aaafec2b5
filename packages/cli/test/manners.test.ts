import { shell } from '../../../test/support/processes';
import { testCases } from './cases';

const files = { 'h1.txt': 'a.com', 'h2.txt': 'b.com', 'b1.txt': 'a.com', 'u.log': 'x http://c' };

testCases({
  'files after -f': {
    args: 'group -f h1.txt c.com h2.txt',
    files,
    out: ['1\ta.com', '1\tb.com', '1\tc.com'],
  },
  'files after --block': {
    args: 'filter --block=b1.txt h2.txt http://a.com http://b.com http://c.com',
    files,
    out: ['http://c.com/'],
  },
  'another option ends the files': {
    args: 'group -f h1.txt --top 5 h2.txt',
    files,
    out: ['1\ta.com', '1\th2.txt'],
    err: /use -f h2.txt/,
  },
  'any file under --extract': {
    args: 'u.log --get {file} --extract -- u.log',
    files,
    out: ['u.log', 'u.log'],
  },
  'a slip for a command': {
    args: 'fitler --block b1.txt',
    err: /did you mean "gurl filter"\?\n$/,
    status: 2,
  },
  'a field with no braces': {
    args: '--get domain http://a.com',
    out: ['domain'],
    err: /'\{domain\}'/,
  },
  'the same in --by': { args: 'group --by path', err: /'\{path\}'/, status: 2 },
  'help for a command': { args: 'help group', out: /^Usage: gurl group / },
  'under --base, help is a URL': { args: 'help --base http://a', out: ['http://a/help'] },
  'so is it after an option': { args: '-- help', err: /argument 1: .*no scheme/, status: 1 },
  'a flag before a command': { args: '--quiet group --top 1', err: /options go after/, status: 2 },
  'a command after --': { args: '-- group a.com', out: ['1\ta.com'] },
  'after --base, filter is a URL': { args: '--base http://a filter', out: ['http://a/filter'] },
  'before it, a command': {
    args: 'filter --only-public --base http://a.com b',
    out: ['http://a.com/b'],
  },
  'redact takes no --base': { args: 'redact --base http://a', out: ['http://a/redact'] },
  'the first screen has the common jobs': {
    args: 'help',
    out: /^(?:.{0,80}\n){0,12}.*gurl filter .*\n/,
  },
});

test.each(['HTTP://A:80/b/../c file:///d', 'http://a http://[', "'http://a/\tb'"])(
  'with no option, `gurl %s` answers as the option parser would',
  (args) => expect(shell(`gurl ${args}`)).toEqual(shell(`gurl -- ${args}`)),
);

test('bash completes commands, options and their values', () => {
  const complete = (words) =>
    `COMP_WORDS=(gurl ${words}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _gurl; echo "\${COMPREPLY[*]}"`;
  const tries = ['fi', '--rew', 'group --t', 'filter --format j', 'help g', "-f ''"];
  const { stdout } = shell(`source <(gurl completion bash); ${tries.map(complete).join('; ')}`);
  expect(stdout.split('\n')).toEqual(['filter', '--rewrite', '--top', 'jsonl', 'group', '', '']);
});

test.each([
  ['--format = j', 'jsonl'],
  ['--format =', 'csv jsonl log'],
  ['--format=j', '--format=jsonl'],
])('bash completes a value after =, in the words `%s`', (words, offered) => {
  const complete = `COMP_WORDS=(gurl ${words}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _gurl`;
  const { stdout } = shell(`source <(gurl completion bash); ${complete}; echo "\${COMPREPLY[*]}"`);
  expect(stdout).toBe(`${offered}\n`);
});
