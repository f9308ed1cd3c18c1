/** A matrix, row by row. `null`, `undefined`, `NaN` and `Infinity` are missing entries. */
export type Rows = readonly ArrayLike<number | bigint | null | undefined>[];

/** A file's content: a `Uint8Array` or a `Buffer`, an `ArrayBuffer`, or a `Blob` or a `File`. */
export type Bytes = ArrayBufferView | ArrayBuffer | { arrayBuffer(): Promise<ArrayBuffer> };

/**
 * Rows of numbers, or any text or bytes that the dsmw command reads: CSV, a workbook, a list of places, a link.
 * Any other array or object is read as its JSON would be.
 */
export type Input = Rows | string | Bytes | object;

/** A row or a column, by its number from 1 or by its label. */
export type Name = number | string;

/** The command's flags that pose the problem, in camel case. Whatever is left out is told from the input. */
export interface CommonOptions {
  /** The input's form, such as "table", "long", "points" or "orlib". */
  from?: string;
  /** The encoding of bytes, such as "utf-8" or "windows-1254". */
  encoding?: string;
  separator?: "tab" | "comma" | "semicolon" | "space" | "bar";
  decimal?: "point" | "comma";
  /** How many rows hold column labels. */
  headerRows?: number;
  /** How many columns hold row labels. */
  labelColumns?: number;
  /** A workbook's sheet, or one of a file's named matrices. */
  sheet?: Name;
  /** Swaps rows and columns. */
  transpose?: boolean;
  /** Treats the diagonal of a distance table as missing. */
  diagonalMissing?: boolean;
  /** Keeps only these columns, such as "1-50,53". */
  columns?: string | readonly Name[];
  /** Keeps only these rows. */
  rows?: string | readonly Name[];
  /** Treats zeros as missing, which makes set cover of a table of zeros and ones. */
  zerosMissing?: boolean;
  /** Gives each entry of a triangle to the opposite direction too. */
  mirror?: boolean;
  /** Keeps totals, demands and the like as entries, and leaves a triangle as it is. */
  asWritten?: boolean;
  /** For places: an entry is the site's opening cost plus the distance to this power. By default it is 2. */
  exponent?: number;
  /** For places: the opening cost of the sites that have none of their own. */
  openingCost?: number;
  /** The columns that name the rows or the points. */
  name?: Name | readonly Name[];
  /** For places: the column of latitudes, in degrees. */
  latitude?: Name;
  /** For places: the column of longitudes, in degrees. */
  longitude?: Name;
  /** For places: the column of x, in a plane. */
  x?: Name;
  /** For places: the column of y, in a plane. */
  y?: Name;
  /** For places: the column whose cells hold a latitude and then a longitude. */
  latLon?: Name;
  /** For places: the column whose cells hold a longitude and then a latitude. */
  lonLat?: Name;
  /** For places: the column whose cells hold x and y. */
  xy?: Name;
  /** For places: the column that says which are clients and which are sites. */
  role?: Name;
  /** For places: the column of opening costs. */
  cost?: Name;
  /** The column of the rows' or the clients' demands, such as their populations. They count once a share to cover is asked for. */
  demand?: Name;
  /** For places: the column of each site's own reach. It counts only with `ownReach`. */
  siteReach?: Name;
  /** The rows that hold the headings, by label or by line. */
  header?: Name | readonly Name[];
  /** Leaves out these rows, by label or by line. */
  skipRows?: Name | readonly Name[];
  /** Leaves out these columns. */
  skipColumns?: Name | readonly Name[];
  /** Reads these rows as entries or as points, whatever they seem to be. */
  takeRows?: Name | readonly Name[];
  /** Reads these columns as entries. */
  takeColumns?: Name | readonly Name[];
  /** The columns to do without. */
  forbid?: Name | readonly Name[];
  /** Has each of these columns stand at least at its entry in that row. */
  pin?: readonly (string | Place | readonly [row: Name, col: Name])[];
  /** Has a pick in at most so many columns. */
  maxPicks?: number;
  /** Uses no entry above this. For places it is a distance, in kilometres on the Earth. */
  reach?: number;
  /** For places: holds each site to the reach that its own column gives it. */
  ownReach?: boolean;
  /** Covers only this share of the demand, such as "95%" or 95. */
  cover?: string | number;

  /** Stops the call. `solve` then resolves with the best cover so far, and the others reject. */
  signal?: AbortSignal;
  /** Gets each of the command's notices, such as how the input was read, as the call ends. */
  onNotice?: (notice: string) => void;
}

export interface SolveOptions extends CommonOptions {
  /** "exact", the default, proves the optimum. "paper" is Algorithm A. */
  method?: "exact" | "paper";
  /** Ends the search after so many seconds, with the best cover so far. 0, the default, is no limit. */
  timeLimit?: number;
  /** Asks for a proof of optimality. Such a search uses one core. */
  proof?: boolean;
  /** Lists so many of the lightest minimal plans, up to 100. `onProgress` hears of each as it is found. */
  plans?: number;
  /** Uses at most so many cores. 0, the default, is all of them, up to eight. */
  threads?: number;
  /** Gets the best answer so far: the first at once, and then up to twenty a second. */
  onProgress?: (answer: Answer) => void;
}

/** An entry of the matrix. Rows and columns count from 1. */
export interface Place {
  row: number;
  col: number;
}

export interface Pick extends Place {
  value: number;
  /** The rows whose entry in this column is not larger. */
  covers: number[];
  rowLabel?: string;
  colLabel?: string;
}

export interface Wishes {
  forbid?: number[];
  pin?: Place[];
}

export interface Limits {
  maxPicks?: number;
  reach?: number;
  ownReach?: boolean;
  /** A percentage. */
  cover?: number;
}

/** Why no cover keeps the limits, and what would have to give. */
export interface NoCover {
  reason: string;
  /** No cover within the other limits has fewer picks. */
  leastPicks?: number;
  /** This reach would leave no row out of reach. */
  leastReach?: number;
  /** The percentage of the demand that is within reach. */
  mostCover?: number;
}

/** A plan none of whose picks can be lowered or dropped. */
export interface Plan {
  weight: number;
  picks: Pick[];
  skipped?: number[];
}

/**
 * The fields of `dsmw solve --json`, with the proof and the notices. Under limits there may be no
 * cover: `picks` is then empty, and the fields from `weight` to `lowerBound` are left out.
 */
export interface Answer {
  rows: number;
  cols: number;
  method: "exact" | "paper";
  /** The sum of the picks. */
  weight: number;
  /** Whether no cover is lighter by more than `tolerance` × `weight`. */
  optimal: boolean;
  /** It is 0 if the matrix's sums are exact. */
  tolerance: number;
  /** It is never above the optimum. */
  lowerBound: number;
  /** The time of the search. */
  seconds: number;
  picks: Pick[];
  /** What the answer assumes, if anything. */
  wishes?: Wishes;
  limits?: Limits;
  /** With `cover`: the rows that are left out, and the percentage of the demand that is covered. */
  skipped?: number[];
  covered?: number;
  /** It is there if it is proved that no cover keeps the limits. */
  noCover?: NoCover;
  /** The search was stopped before it had any cover, or before it had all the plans. */
  stopped?: boolean;
  /** With `plans`: those that were found, lightest first. */
  plans?: Plan[];
  /** Whether every other plan is heavier. It takes `plans` of 2 or more. */
  unique?: boolean;
  /**
   * The text of a proof's file, if one was asked for and the search came to its end.
   * Keep it as text: `JSON.parse` would round its long numbers.
   */
  proof?: string;
  /** How the input was read, and what was assumed, if there is anything to tell. */
  notices?: string[];
}

/** What a proof that holds has shown. */
export interface Verdict {
  /** The optimum. It is left out where there is `noCover`. */
  weight: number;
  tolerance: number;
  /** What the proof assumes. Whoever reports the weight must report these too. */
  wishes?: Wishes;
  limits?: Limits;
  noCover?: NoCover;
  notices?: string[];
}

/** What bad input rejects with. The place counts from 1, and is there as far as it is known. */
export interface InputError extends Error {
  line?: number;
  row?: number;
  col?: number;
}

/** Finds a lightest cover. */
export function solve(input: Input, options?: SolveOptions): Promise<Answer>;

/** Verifies a proof of optimality, and rejects unless it holds. */
export function check(input: Input, proof: string | Bytes | undefined, options?: CommonOptions): Promise<Verdict>;

/** Returns the fragment, from "#" on, that opens the problem when it follows the address of the dsmw page. */
export function link(input: Input, options?: CommonOptions): Promise<string>;
