import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, succeed } from './support/processes';
import {
  COPIES,
  HELD_BY_COPIES,
  HELD_BY_PAGES,
  KEEPS_ITS_INPUT,
  retentionScript,
} from './support/retention';

function builtFile(name) {
  const [, folder, entry = 'index'] = name.split('/');
  return pathToFileURL(join(ROOT, 'packages', folder, 'dist', `${entry}.js`));
}

function heldBy(expression) {
  const script = retentionScript(expression, builtFile);
  return parseFloat(succeed('node', ['--expose-gc', '--input-type=module', '-e', script]));
}

test('a GURL keeps the page that its text was cut from', () => {
  expect(heldBy(KEEPS_ITS_INPUT)).toBeGreaterThan(HELD_BY_PAGES);
});

test.each(COPIES)('%s does not', (expression) => {
  expect(heldBy(expression)).toBeLessThan(HELD_BY_COPIES);
});

test('the buffers for a huge URL are let go', () => {
  const script = `
    import { GURL } from '${builtFile('@gurl/gurl')}';
    const held = () => (gc(), gc(), process.memoryUsage().arrayBuffers);
    const before = held();
    const { length } = new GURL('HTTP://a/' + 'é'.repeat(4e6), { maxLength: Infinity }).spec;
    console.log(JSON.stringify([length, held() - before]));`;
  const output = succeed('node', ['--expose-gc', '--input-type=module', '-e', script]);
  const [length, growth] = JSON.parse(output);
  expect(length).toBe(24e6 + 9);
  expect(growth).toBeLessThan(1e6);
});
