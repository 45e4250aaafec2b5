import { PACKED_LIST } from './generated/suffix-table';
import { SuffixTable } from './table';

let table: SuffixTable | undefined;

/** Apart from `defaultList`, so that a lookup does not bundle the rule reader and IDNA with it. */
export function bundledTable(): SuffixTable {
  return (table ??= new SuffixTable(PACKED_LIST));
}
