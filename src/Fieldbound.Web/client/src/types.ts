/** The shapes that /api/v1 takes and gives. */

/** One band of one antenna: each column's text, as in an antenna table. */
export type Row = Record<string, string>;

/** A building or a place as the site file has it. A building may also be the name of a file of buildings. */
export type Item = Record<string, unknown>;

export interface Site {
  version: string;
  name?: string;
  location?: Row | null;
  limits?: string;
  averaging?: string;
  ground?: Row | string | null;
  terrain?: Item | string[] | string | null;
  antennas?: Row[];
  buildings?: (Item | string)[] | null;
  places?: Item[] | null;
  work_areas?: Item[] | null;
  underlay?: Row | string | null;
  report?: Row | null;
  confirm?: string[] | string;
  /** What was doubtful in the table that the rows came from. The server writes and reads them. */
  doubts?: Item[];
  notes?: Item[];
}

export interface Draft {
  site: Site;
  files: Record<string, string>;
  options: { group?: string; model?: string; reflection?: number; max_attenuation_db?: number };
}

export interface Problem {
  message: string;
  cause?: string;
  remedy?: string;
  column?: string | null;
  list?: string | null;
  index?: number | null;
  attachment?: string | null;
}

export interface Catalogue {
  program: string;
  has_site: boolean;
  examples: string[];
  limits: { id: string; name: string; status: string }[];
  models: string[];
  materials: Record<"ground" | "roof" | "wall", string[]>;
  methods: string[];
  method_settings: Record<string, { key: string; label: string; is_file: boolean }[]>;
  languages: { code: string; name: string }[];
  columns: string[];
}

export interface Understanding {
  inputs: { file: string; read_as: string; columns: { header: string; meaning: string | null }[] }[];
  warnings: string[];
  patterns: {
    file: string;
    format: string;
    svg: string;
    warnings: string[];
    patterns: { name: string; gain_dbi: number | null; h_beamwidth_deg: number | null; v_beamwidth_deg: number | null }[];
  }[];
}

export type Imported = Understanding & Pick<Draft, "site" | "files"> & { unused: string[] };
export type Opened = Imported & { file: string; revision: string; key: string };
export type Verdict = "compliant" | "exceeded" | "inconclusive";
export type Point = { x_m: number; y_m: number; z_m: number };
export type Share = { id: string; operator: string | null; frequency_mhz: number; ratio: number; share: number };
export type OperatorShare = { operator: string | null; ratio: number; share: number; above_5_percent: boolean };
export type Sizes = Record<"front_m" | "back_m" | "width_m" | "above_m" | "below_m", number>;

export type Reflector = { id: string; kind: "ground" | "roof" | "floor" | "wall"; material: string; material_assumed: boolean };

/** What a ratio is taken of, and how the power density divides. */
export type Measured = { measure: "peak" | "body-mean" | "local-peak"; direct_w_m2: number; reflected_w_m2: number };

export interface Exposure extends Measured {
  verdict: Verdict;
  max_ratio: number;
  max_ratio_bound: number;
  worst_point: Point;
  e_v_m: number;
  operators: OperatorShare[];
}

export type Limit = { limits: string; group: string };
export type Part = Exposure & Limit & { id: string; kind: string; part: string; height_m: number; floor: number | null };
export type Doubt = { id: string; message: string; taken: string; decides: boolean; guess: boolean; confirmed: boolean };

export interface Result extends Exposure {
  doubts: Doubt[];
  limits: { id: string };
  reflected_by: Reflector[];
  shares: Share[];
  working: { symbol: string; meaning: string; formula: string; value: number | null; unit: string }[];
  antennas: { id: string; zones: Record<"public" | "occupational", Sizes> }[];
  places: (Part & { parts: Part[] })[];
  surfaces: Surface[];
  work_areas: WorkArea[];
  warnings: string[];
  assumptions: string[];
}

export type Mesh = { vertices: string; triangles: string };
export type Ring = [number, number][];

export interface DrawnAntenna {
  id: string;
  position: Point;
  /** The z that its height counts from. */
  ground_m: number;
  azimuth_deg: number;
  tilt_deg: number;
  length_m: number;
  diameter_m: number | null;
  public: Mesh;
  occupational: Mesh;
}

export interface Scene {
  antennas: DrawnAntenna[];
  scale: { colour: string; from: number }[];
  ground: { x_m: number; y_m: number; half_m: number; ratios: string; heights: string | null };
  buildings: { id: string; height_m: number; base_m: number; rings: Ring[]; edges: string; corners: string; ratios: string }[];
  /** A place with no base follows the terrain. */
  places: { id: string; from_m: number; to_m: number; base_m: number | null; rings: Ring[] }[];
}

export type Probe = Limit & Measured & { at: Point; is_modelled: boolean; e_v_m: number; ratio: number; shares: Share[] };

export interface Fixes {
  verdict: Verdict;
  power_scale: number | null;
  doubts: Doubt[];
  headroom_db: number | null;
  options: (Limit & { description: string; max_ratio_bound: number; site: Site })[];
}

export interface Worked {
  working: {
    key: string | null;
    symbol: string;
    meaning: string;
    formula: string;
    substitution: string;
    value: number | boolean | null;
    unit: string;
    source: string;
    validity: string;
  }[];
}

export interface Study {
  title: string;
  antennas: (Worked & { id: string })[];
  dishes: (Worked & { id: string })[];
  combined: Worked | null;
  warnings: string[];
  assumptions: string[];
}

export type Group = "public" | "occupational";

export type Surface = Record<Group, { max_ratio: number; bound_outside_barriers: number }> & {
  id: string;
  barriers: { group: Group; length_m: number }[];
  signs: { word: string }[];
};

export type WorkArea = { id: string; max_ratio: number; antennas: { id: string; reduction_db: number | null }[] };
