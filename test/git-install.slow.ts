import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { INSTALL_TIMEOUT, projectWith } from './support/npm';
import { ROOT, run } from './support/processes';

test(
  'installing the last commit from git gives a working command',
  () => {
    const cwd = projectWith([`git+${pathToFileURL(ROOT)}`]);
    const gurl = (args, input) => run(join(cwd, 'node_modules/.bin/gurl'), args, { input });
    const csv = Buffer.from('\ufeffn,url\n1,http://www.bücher.co.uk', 'utf16le');
    expect(gurl(['group', '--column', 'url'], csv)).toEqual({
      status: 0,
      stdout: '1\txn--bcher-kva.co.uk\n',
      stderr: '',
    });
    expect(gurl(['explain', 'http://a.com']).stdout).toContain('com (ICANN)');
    expect(existsSync(join(cwd, 'node_modules/gurl/packages/psl/NOTICE.md'))).toBe(true);
  },
  INSTALL_TIMEOUT,
);
