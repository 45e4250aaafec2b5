import { displayHost } from '@gurl/display';
import { against, type Area, type Row, type Work } from '../row';
import type { Workload } from '../workloads';

const PROTECTED = { protect: ['example.com', 'example.org', 'bücher.example'] };

const hostname: Work = (host) => new URL(`http://${host}`).hostname;

/** `URL` only checks a host and gives its ASCII form, so the answers are compared in that form. */
function row(title: string, workload: Workload, ours: Work = (host) => displayHost(host)): Row {
  return against('URL')(`displayHost: ${title}`, workload, {
    ours,
    peer: hostname,
    comparable: (host) => hostname(String(host), 0),
  });
}

export const display: Area = {
  main: [row('ASCII hosts', 'hosts')],
  other: [
    row('Punycode hosts', 'punycodeHosts'),
    row('ASCII hosts, with protect', 'hosts', (host) => displayHost(host, PROTECTED)),
  ],
};
