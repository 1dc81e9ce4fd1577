/** How the cells of a file are spelt. What is left out is open: it is standard, unless the owner detects it. */
export interface CellFormat {
  readonly decimal?: '.' | ',' | undefined;
  readonly thousands?: (typeof THOUSANDS)[number] | undefined;
  readonly dates?: (typeof DATE_FORMS)[number] | undefined;
  /** A year of two digits is one of the hundred that start with this one. */
  readonly century?: number | undefined;
  /** What stands for NULL besides an empty cell. */
  readonly nulls?: readonly string[] | undefined;
  /** Whether text loses the spaces around it. */
  readonly trim?: boolean | undefined;
}

export interface FileFormat extends CellFormat {
  readonly encoding?: (typeof ENCODINGS)[number] | undefined;
  readonly delimiter?: string | undefined;
  /** The number of lines above the header. */
  readonly skip?: number | undefined;
  /** The names of the columns of a file that has no header. */
  readonly names?: readonly string[] | undefined;
  /** Whether a quoted cell may hold a line break. */
  readonly multiline?: boolean | undefined;
  /** Exceptions, by the policy's name for a column. */
  readonly columns?: Readonly<Record<string, CellFormat>> | undefined;
}

export const THOUSANDS = ['none', ',', '.', ' ', "'"] as const;

export const DATE_FORMS = ['ymd', 'dmy', 'mdy', 'excel', 'unix', 'unix-ms'] as const;

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'iso-8859-1',
  'iso-8859-2',
  'iso-8859-15',
  'macintosh',
  'koi8-r',
  'shift_jis',
  'gb18030',
  'big5',
  'euc-kr',
] as const;

/** What `format: standard` pins, and what is read where a key is left out and nothing is detected. */
export const STANDARD_FORMAT = {
  encoding: 'utf-8',
  delimiter: ',',
  skip: 0,
  decimal: '.',
  thousands: 'none',
  dates: 'ymd',
  nulls: [],
  trim: false,
} as const satisfies FileFormat;
