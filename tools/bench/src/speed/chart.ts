// Draws the results as one SVG: a line for each row, a mark for each runtime, on a log scale.
import { formatRatio } from '../table';
import {
  linesOf,
  meanSpeed,
  shortName,
  speedOf,
  type Line,
  type Results,
  type Run,
} from './results';

const WIDTH = 860;
const MARGIN = 20;
const PEER_LEFT = 290;
const PLOT_LEFT = 400;
const PLOT_RIGHT = WIDTH - 2 * MARGIN;
const PLOT_TOP = 108;
const LINE_HEIGHT = 20;
const LEGEND_STEP = 120;

/** Each runtime has a shape as well as a colour, for readers who cannot tell the colours apart. */
const SHAPES = [
  'm-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0',
  'm-4-4h8v8h-8z',
  'm0-5.5l5.5 9.5h-11z',
  'm0-5.5l5.5 5.5l-5.5 5.5l-5.5-5.5z',
  'm0 5.5l5.5-9.5h-11z',
];

// It paints its own background, since a page's theme need not be the system's.
const STYLE = `
  text { font: 12px system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif; fill: #1f2328 }
  .title { font-size: 16px; font-weight: 600 } .strong { font-weight: 600 } .quiet { fill: #59636e }
  .page { fill: #fff } .band { fill: #818b98; opacity: .1 } .loss { fill: #cf222e; opacity: .07 }
  .grid { stroke: #818b98; opacity: .35 } .even { stroke: #1f2328 }
  path { fill-opacity: .85 } path.many { fill-opacity: .4 }
  .run0 { fill: #0072b2 } .run1 { fill: #009e73 } .run2 { fill: #d55e00 } .run3 { fill: #a455a4 } .run4 { fill: #7a6a00 }
  @media (prefers-color-scheme: dark) {
    text { fill: #f0f6fc } .quiet { fill: #9198a1 } .page { fill: #0d1117 } .even { stroke: #f0f6fc }
    .loss { fill: #f85149; opacity: .12 }
    .run0 { fill: #56b4e9 } .run1 { fill: #3fcf9f } .run2 { fill: #f0a030 } .run3 { fill: #d896d8 } .run4 { fill: #f0e442 }
  }`;

interface ChartLine {
  title: string;
  note: string;
  className: string;
  marks: { run: number; speed: number | null }[];
}

function text(x: number, y: number, content: string, className = '', anchor = 'start'): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" class="${className}" text-anchor="${anchor}">${escaped}</text>`;
}

function rect(x: number, y: number, width: number, height: number, className: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" class="${className}"/>`;
}

function mark(x: number, y: number, run: number, className = ''): string {
  const kind = run % SHAPES.length;
  return `<path d="M${x} ${y}${SHAPES[kind]}" class="run${kind} ${className}"/>`;
}

function mainLines(lines: Line[], runs: Run[]): ChartLine[] {
  if (lines.length === 0) return [];
  const means = runs.map((_, run) => ({ run, speed: meanSpeed(lines, run) }));
  return [
    ...lines.map(({ title, peerName, results }) => ({
      title,
      note: peerName,
      className: '',
      marks: results.map((result, run) => ({ run, speed: speedOf(result) })),
    })),
    { title: 'Geometric mean', note: '', className: 'strong', marks: means },
  ];
}

/** The second table has too many rows for a line each, so a runtime's marks share one. */
function otherLines(lines: Line[], runs: Run[]): ChartLine[] {
  return runs.flatMap((runtime, run) => {
    const mean = meanSpeed(lines, run);
    if (mean === null) return [];
    const marks = lines
      .map(({ results }) => ({ run, speed: speedOf(results[run]) }))
      .filter(({ speed }) => speed !== null);
    const title = `${marks.length} other uses on ${shortName(runtime)}`;
    return { title, note: `mean ${formatRatio(mean)}`, className: 'many', marks };
  });
}

/** The powers of two that enclose every mark, and 1 with room on both sides. */
function ticksFor(lines: ChartLine[]): number[] {
  const speeds = lines.flatMap(({ marks }) => marks.flatMap(({ speed }) => speed ?? []));
  const lowest = Math.floor(Math.log2(Math.min(0.5, ...speeds)));
  const highest = Math.ceil(Math.log2(Math.max(2, ...speeds)));
  return Array.from({ length: highest - lowest + 1 }, (_, i) => 2 ** (lowest + i));
}

export function drawChart({ setting, runs }: Results): string {
  const lines = [
    ...mainLines(linesOf(runs, 'main'), runs),
    ...otherLines(linesOf(runs, 'other'), runs),
  ];
  const ticks = ticksFor(lines);
  const doubling = (PLOT_RIGHT - PLOT_LEFT) / (ticks.length - 1);
  const xOf = (speed: number): number =>
    Math.round(PLOT_LEFT + Math.log2(speed / ticks[0]) * doubling);
  const bottom = PLOT_TOP + lines.length * LINE_HEIGHT;
  const height = bottom + 48;

  const legend = runs.flatMap((runtime, run) => [
    mark(MARGIN + 5 + run * LEGEND_STEP, 54, run),
    text(MARGIN + 16 + run * LEGEND_STEP, 58, shortName(runtime)),
  ]);
  const axis = ticks.flatMap((tick) => {
    const x = xOf(tick);
    const label = tick < 1 ? `1/${1 / tick}` : `${tick}x`;
    return [
      `<line x1="${x}" x2="${x}" y1="${PLOT_TOP}" y2="${bottom}" class="${tick === 1 ? 'even' : 'grid'}"/>`,
      ...[PLOT_TOP - 6, bottom + 15].map((y) =>
        text(x, y, label, tick === 1 ? 'strong' : 'quiet', 'middle'),
      ),
    ];
  });
  const body = lines.flatMap(({ title, note, className, marks }, i) => {
    const top = PLOT_TOP + i * LINE_HEIGHT;
    return [
      ...(i % 2 === 0 ? [rect(MARGIN, top, PLOT_RIGHT - MARGIN, LINE_HEIGHT, 'band')] : []),
      text(MARGIN + 4, top + 14, title, className),
      text(PEER_LEFT, top + 14, note, 'quiet'),
      ...marks.flatMap(({ run, speed }) =>
        speed === null ? [] : mark(xOf(speed), top + LINE_HEIGHT / 2, run, className),
      ),
    ];
  });

  const title = "gurl's speed as a multiple of its peer's";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}</style>`,
    rect(0, 0, WIDTH, height, 'page'),
    rect(PLOT_LEFT, PLOT_TOP, xOf(1) - PLOT_LEFT, bottom - PLOT_TOP, 'loss'),
    text(MARGIN, 32, title, 'title'),
    ...legend,
    text(MARGIN + 4, PLOT_TOP - 6, 'work', 'strong'),
    text(PEER_LEFT, PLOT_TOP - 6, 'peer', 'strong'),
    text(xOf(1) - 10, PLOT_TOP - 24, '← slower', 'strong', 'end'),
    text(xOf(1) + 10, PLOT_TOP - 24, 'faster →', 'strong'),
    ...axis,
    ...body,
    text(
      MARGIN,
      bottom + 36,
      `${runs.map(({ runtime }) => runtime).join(', ')}; ${setting}`,
      'quiet',
    ),
    '</svg>\n',
  ].join('\n');
}
