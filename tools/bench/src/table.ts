/** Prints a Markdown table, so that it can go into docs/benchmarks.md as it is. */
export function printTable(header: string[], rows: string[][]): void {
  if (rows.length === 0) return;
  const widths = header.map((_, i) => Math.max(...[header, ...rows].map((row) => row[i].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  for (const row of [header, rule, ...rows]) {
    console.log(`| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`);
  }
  console.log();
}

export function formatRatio(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 2 : 1)}x`;
}
