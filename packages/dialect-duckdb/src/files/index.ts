// The parts of the reader, for the owner's tools: what they detect has to be what is then read.
export { type Cell, type CellReader, cellReader, type FileColumn, formatOf, isMissing } from './cells.ts';
export { readLayout, scanCsv } from './csv.ts';
export { placesOf } from './header.ts';
export { parseLine, scanJsonLines } from './jsonl.ts';
export { bytesOf, type DataFile, listFiles } from './list.ts';
export { type FileOptions, type FileTable, openFiles } from './open.ts';
export { parquetColumns } from './parquet.ts';
export { splitRecord } from './record.ts';
export type { Batch } from './rows.ts';
export { blocksOf } from './text.ts';
export { detail, summarise, type Trouble } from './trouble.ts';
