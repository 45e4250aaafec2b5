// The in-process rows. Nothing here uses Node, so that a browser can run it too.
import { GURL } from '@gurl/gurl';
import { parseReference } from '@gurl/parse';
import { getDomain } from '@gurl/psl';
import fastURI from 'fast-uri';
import * as tldts from 'tldts';
import * as whatwg from 'whatwg-url';
import { interleave, millisecondsOf } from './measure';
import { deriveWorkloads, type Workload } from './workloads';

/** Does the work for one input, and returns a number that depends on its result. */
type Work = (input: string, index: number) => number;

interface Row {
  title: string;
  workload: Workload;
  peerName: string;
  target: number;
  ours: Work;
  peer: Work;
  reference?: Work;
}

export interface SpeedResult extends Pick<Row, 'title' | 'peerName' | 'target'> {
  /** Nanoseconds for each input. */
  ours: number;
  peer: number;
  floor: number;
  reference: number | undefined;
}

const ROUNDS = 31;
const WARM_UP_ROUNDS = 3;
/** whatwg-url is some fifty times slower, so it gets a share of the inputs. */
const REFERENCE_SHARE = 50;
const LINKS_PER_PAGE = 50;
const PRIVATE_RULES = { allowPrivateDomains: true };

const { charCodeAt } = String.prototype;

/** Reads a character, which makes the engine flatten a lazily joined string as any use would. */
function consume(text: string | null): number {
  return text ? charCodeAt.call(text, text.length - 1) : 0;
}

function floor(input: string): number {
  let sum = 0;
  for (let i = 0, { length } = input; i < length; i++) sum += charCodeAt.call(input, i);
  return sum;
}

function rowsFor(pages: string[]): Row[] {
  const parsing = (title: string, workload: Workload, target: number): Row => ({
    title,
    workload,
    peerName: 'URL',
    target,
    ours: (input) => consume(new GURL(input).spec),
    peer: (input) => consume(new URL(input).href),
    reference: (input) => consume(new whatwg.URL(input).href),
  });
  const grouping = (title: string, workload: Workload, target: number): Row => ({
    title,
    workload,
    peerName: 'tldts',
    target,
    ours: (input) => consume(getDomain(input)),
    peer: (input) => consume(tldts.getDomain(input, PRIVATE_RULES)),
  });
  const bases = pages.map((page) => new GURL(page));
  const page = (index: number): number => index - (index % LINKS_PER_PAGE);
  return [
    parsing('GURL, web URLs', 'web', 2),
    parsing('GURL, long queries and fragments', 'long', 1.3),
    parsing('GURL, a host with no path', 'pathless', 1.3),
    parsing('GURL, URLs that need repair', 'repair', 0.7),
    parsing('GURL, international hosts', 'international', 0.5),
    {
      title: 'base.resolve(link)',
      workload: 'links',
      peerName: 'URL',
      target: 2,
      ours: (link, i) => consume(bases[page(i)].resolve(link).spec),
      peer: (link, i) => consume(new URL(link, pages[page(i)]).href),
      reference: (link, i) => consume(new whatwg.URL(link, pages[page(i)]).href),
    },
    {
      title: 'parseReference',
      workload: 'web',
      peerName: 'fast-uri',
      target: 6,
      ours: (input) => parseReference(input).path.len,
      peer: (input) => fastURI.parse(input).path?.length ?? 0,
    },
    grouping('getDomain, hosts', 'hosts', 1.5),
    grouping('getDomain, URLs', 'web', 1.3),
  ];
}

/** Everything that was computed ends here, where the optimizer cannot know it is unused. */
export const sink = { checksum: 0 };

function samplerOf(work: Work, inputs: string[]): () => number {
  const pass = (): void => {
    let sum = 0;
    for (let i = 0; i < inputs.length; i++) sum ^= work(inputs[i], i);
    sink.checksum ^= sum;
  };
  for (let round = 0; round < WARM_UP_ROUNDS; round++) pass();
  return () => (millisecondsOf(pass) * 1e6) / inputs.length;
}

export function measureSpeed(corpus: string[]): SpeedResult[] {
  const workloads = deriveWorkloads(corpus);
  return rowsFor(workloads.web).map(({ title, peerName, target, workload, ...row }) => {
    const inputs = workloads[workload];
    const samplers = [row.ours, row.peer, floor].map((work) => samplerOf(work, inputs));
    if (row.reference) {
      const share = inputs.slice(0, Math.ceil(inputs.length / REFERENCE_SHARE));
      samplers.push(samplerOf(row.reference, share));
    }
    const [ours, peer, floorTime, reference] = interleave(ROUNDS, samplers);
    return { title, peerName, target, ours, peer, floor: floorTime, reference };
  });
}
