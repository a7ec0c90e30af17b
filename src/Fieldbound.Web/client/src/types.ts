/** The site file, as the page edits it. What the API takes and gives is in schema.ts. */
import type { DraftOptions, InputFault } from "./schema";

/** One band of one antenna: each column's text, as in an antenna table. */
export type Row = Record<string, string>;

/** A building or a place as the site file has it. A building may also be the name of a file of buildings. */
export type Item = Record<string, unknown>;

/** By name, in base 64. */
export type Files = Record<string, string>;

export interface Site {
  version: string;
  name?: string;
  location?: Row | null;
  limits?: string;
  averaging?: string;
  ground?: Row | string | null;
  terrain?: Item | string[] | string | null;
  antennas?: Row[];
  column_map?: string;
  buildings?: (Item | string)[] | null;
  places?: Item[] | null;
  work_areas?: Item[] | null;
  underlay?: Row | string | null;
  report?: Row | null;
  measurements?: Row | string | null;
  uncertainty?: Row | null;
  confirm?: string[] | string;
  /** What was doubtful in the table that the rows came from. The server writes and reads them. */
  doubts?: Item[];
  notes?: Item[];
}

export interface Draft {
  site: Site;
  files: Files;
  options: DraftOptions;
}

/** The server's, or one of the page's own, which has only its message. */
export type Problem = Pick<InputFault, "message"> & Partial<InputFault>;
