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

function builtFile(name, file) {
  const [, folder, entry = 'index'] = name.split('/');
  return pathToFileURL(join(ROOT, 'packages', folder, 'dist', file ?? `${entry}.js`));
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

test.each(['index.js', 'index.node.js'])('%s lets the buffers for a huge URL go', (file) => {
  const script = `
    import { canonicalizeURL } from '${builtFile('@gurl/canon', file)}';
    const held = () => (gc(), gc(), process.memoryUsage().external);
    const lengthOf = (text, layout = {}) => canonicalizeURL(text, layout) && layout.spec.length;
    lengthOf('HTTP://a');
    const before = held();
    const length = lengthOf('HTTP://a/' + 'é'.repeat(4e6));
    console.log(JSON.stringify([length, held() - before]));`;
  const output = succeed('node', ['--expose-gc', '--input-type=module', '-e', script]);
  const [length, growth] = JSON.parse(output);
  expect(length).toBe(24e6 + 9);
  expect(growth).toBeLessThan(1e6);
});

test.each(['index.js', 'index.node.js'])('%s writes a URL of 220 million characters', (file) => {
  const script = `
    import { canonicalizeURL } from '${builtFile('@gurl/canon', file)}';
    const layout = {};
    canonicalizeURL('http://a/é' + 'a'.repeat(220e6) + '?q#r', layout);
    console.log(JSON.stringify([layout.pathEnd, layout.spec.slice(-5)]));`;
  const output = succeed('node', ['--input-type=module', '-e', script]);
  expect(JSON.parse(output)).toEqual([220e6 + 15, 'a?q#r']);
});
