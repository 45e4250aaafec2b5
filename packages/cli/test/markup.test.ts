// Rewritten XML and HTML, as other parsers read them.
import { Parser } from 'htmlparser2';
import { SaxesParser } from 'saxes';
import { scratchFolder } from '../../../test/support/processes';
import { gurl } from './in-process';

const EDITS = '--extract --set scheme=https --append query:k=v';

/** Every name, value and text, in order. It throws unless the document is well formed. */
function readXML(text) {
  const items = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', ({ uri, local, attributes }) => {
    items.push(`{${uri}}${local}`, ...Object.values(attributes).map(({ value }) => value));
  });
  for (const event of ['doctype', 'text', 'cdata']) parser.on(event, (value) => items.push(value));
  parser.write(text).close();
  return items;
}

function readHTML(text) {
  const items = [''];
  new Parser({
    onprocessinginstruction: (_, value) => items.push(value, ''),
    onopentag: (name, attributes) => items.push(name, ...Object.values(attributes), ''),
    ontext: (value) => (items[items.length - 1] += value),
  }).end(text);
  return items;
}

/** Only the URLs of `link.example` are links. */
const edited = (item) => item.replaceAll('http://link.example/?a', 'https://link.example/?a&k=v');

const SITEMAP = `<?xml version="1.0"?>
<urlset xmlns="http://name.example/map" xmlns:xsi='http://name.example/xsi'
  xmlns:image =
    "http://name.example/image"
  xsi:schemaLocation="http://name.example/map
    https://schema.example/map.xsd http://name.example/image
    https://schema.example/image.xsd">
<url><loc>http://link.example/?a</loc><image:loc><![CDATA[http://link.example/?a]]></image:loc>
<note><![CDATA[
  http://link.example/?a
]]> and "http://link.example/?a"</note><loc>
  http://link.example/?a
</loc></url></urlset>`;

const SVG = `<!DOCTYPE svg PUBLIC "-//Example//DTD SVG//EN"
  "http://name.example/svg.dtd" [
  <!ENTITY ns_flows "http://name.example/flows">
]>
<svg xmlns="http://name.example/svg"><a href="http://link.example/?a"/>
<script>open("http://link.example/?a"); createElementNS("http://name.example/svg")</script></svg>`;

const HTML = `<!DOCTYPE html PUBLIC "-//Example//DTD HTML//EN" "http://name.example/strict.dtd">
<html xmlns="http://name.example/xhtml"><style>
@namespace svg url(http://name.example/svg);
a { background: url(http://link.example/?a) }
</style><script
  defer>
// http://link.example/?a
var u="http://link.example/?a";
</script><a href="http://link.example/?a">http://link.example/?a</a></html>`;

describe.each(['--rewrite', '--patch'])('%s', (flag) => {
  test.each([
    ['a.xml', SITEMAP, readXML],
    ['b.svg', SVG, readXML],
    ['c.html', HTML, readHTML],
    ['one line', SITEMAP.replaceAll('\n', ' '), readXML],
    ['no name', HTML, readHTML],
  ])('changes the links of %s, and nothing else', async (name, text, read) => {
    const cwd = scratchFolder({ [name]: text });
    const { stdout, stderr } = await gurl([...EDITS.split(' '), flag, '-f', name], { cwd });
    expect(stderr).toBe('');
    const withSchemas = (item) => edited(item).replaceAll('.xsd', '.xsd?k=v');
    expect(read(stdout)).toEqual(read(text).map(withSchemas));
  });
});

test('HTML in a CDATA section keeps its own escapes', async () => {
  const input = '<?xml version="1.0"?>\n<d><![CDATA[<a href="http://link.example/?a">]]></d>';
  const { stdout } = await gurl(`${EDITS} --patch`, { input });
  expect(readXML(stdout).at(-1)).toBe('<a href="https://link.example/?a&amp;k=v">');
});

test('--extract leaves the names out too', async () => {
  const { stdout } = await gurl('--extract --get {host} --unique', { input: SITEMAP + SVG + HTML });
  expect(stdout).toBe('schema.example\nlink.example\n');
});

test('a link whose quote is never closed takes no tags with it', async () => {
  const input =
    '<?xml version="1.0"?>\n<a><b>&lt;a href="http://link.example/c...</b><b>" </b></a>';
  const { stdout, stderr, status } = await gurl(`${EDITS} --patch`, { input });
  expect([stdout, stderr, status]).toEqual([input, expect.stringContaining('takes in tags'), 1]);
});
