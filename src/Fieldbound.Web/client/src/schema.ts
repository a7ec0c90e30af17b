// Written by types.mjs from the OpenAPI document. Do not edit.
import type {Site as SiteFile} from "./types";

export type JsonObject = SiteFile;
export type ExposureGroup = "public" | "occupational";
export type FieldModel = "auto" | "far-field" | "cylindrical" | "greek-dish" | "oet65-dish";
export type Averaging = "peak" | "body";
export type Stream = string;
export type SurfaceKind = "ground" | "roof" | "floor" | "wall";
export type Verdict = "inconclusive" | "exceeded" | "compliant";
export type Measure = "peak" | "body-mean" | "local-peak";
export type SignWord = "information" | "notice" | "caution" | "warning";
export type JsonElement = null | boolean | number;
export type ReportFormat = "html" | "pdf" | "docx";

export interface Routes {
  "GET catalogue": {
    body: undefined;
    answer: Catalogue;
    refusal: Refusal;
  };
  "GET examples/{name}": {
    body: undefined;
    answer: Imported;
    refusal: Refusal;
  };
  "POST import": {
    body: ImportRequest;
    answer: Imported;
    refusal: Refusal;
  };
  "GET site": {
    body: undefined;
    answer: Opened;
    refusal: Refusal;
  };
  "PUT site": {
    body: SaveRequest;
    answer: Saved;
    refusal: Refusal;
  };
  "POST exports/{name}": {
    body: Draft;
    answer: Stream;
    refusal: Refusal;
  };
  "POST table": {
    body: TableRequest;
    answer: TableReply;
    refusal: Refusal;
  };
  "POST column-map": {
    body: ColumnMapRequest;
    answer: ColumnMapReply;
    refusal: Refusal;
  };
  "POST reread": {
    body: RereadRequest;
    answer: RereadReply;
    refusal: Refusal;
  };
  "POST drawing": {
    body: DrawingRequest;
    answer: DrawingReply;
    refusal: Refusal;
  };
  "POST assess": {
    body: Draft;
    answer: AssessReply;
    refusal: Refusal;
  };
  "POST fix": {
    body: Draft;
    answer: FixReply;
    refusal: Refusal;
  };
  "POST compare": {
    body: Draft;
    answer: CompareReply;
    refusal: Refusal;
  };
  "POST method": {
    body: StudyRequest;
    answer: MethodReply;
    refusal: Refusal;
  };
  "POST distance": {
    body: DistanceRequest;
    answer: DistanceReply;
    refusal: Refusal;
  };
  "POST report": {
    body: ReportRequest;
    answer: undefined;
    refusal: Refusal;
  };
  "POST signs": {
    body: SignsRequest;
    answer: undefined;
    refusal: Refusal;
  };
  "POST zones": {
    body: Draft;
    answer: ZonesReply;
    refusal: Refusal;
  };
  "POST envelope": {
    body: Draft;
    answer: EnvelopeReply;
    refusal: Refusal;
  };
  "POST scene": {
    body: Draft;
    answer: SceneReply;
    refusal: Refusal;
  };
  "POST slice": {
    body: SliceRequest;
    answer: SliceReply;
    refusal: Refusal;
  };
  "POST point": {
    body: PointRequest;
    answer: PointReply;
    refusal: Refusal;
  };
  "POST figures": {
    body: Draft;
    answer: DrawnFigure[];
    refusal: Refusal;
  };
}
export interface Catalogue {
  program: string;
  has_site: boolean;
  examples: string[];
  limits: LimitsInfo[];
  default_limits: string;
  models: string[];
  materials: MaterialNames;
  methods: string[];
  method_settings: {
    [k: string]: SettingInfo[];
  };
  languages: LanguageInfo[];
  columns: string[];
  meanings: Meaning[];
}
export interface LimitsInfo {
  id: string;
  name: string;
  citation: string;
  dates: null | string;
  status: string;
  is_guideline: boolean;
  ended_on: null | string;
  averaging: null | string;
  notes: string[];
}
export interface MaterialNames {
  ground: string[];
  roof: string[];
  wall: string[];
}
export interface SettingInfo {
  key: string;
  label: string;
  is_file: boolean;
}
export interface LanguageInfo {
  code: string;
  name: string;
}
export interface Meaning {
  field: string;
  column: string;
  label: string;
  group: string;
  units: string[];
  has_sign: boolean;
}
export interface Refusal {
  type: string;
  title: string;
  status: number;
  detail: string;
  problems?: null | InputFault[];
}
export interface InputFault {
  message: string;
  file: null | string;
  row: null | number;
  column: null | string;
  cause: string;
  remedy: string;
  attachment: null | string;
  list: null | string;
  index: null | number;
}
export interface Imported {
  site: JsonObject;
  files: {
    [k: string]: string;
  };
  inputs: InputInfo[];
  warnings: string[];
  patterns: PatternFileInfo[];
  unused: string[];
}
export interface InputInfo {
  file: string;
  sha256: string;
  read_as: string;
  columns: ColumnInfo[];
}
export interface ColumnInfo {
  header: string;
  meaning: null | string;
}
export interface PatternFileInfo {
  format: string;
  patterns: PatternInfo[];
  warnings: string[];
  file: string;
  svg: string;
}
export interface PatternInfo {
  name: string;
  gain_dbi: null | number;
  frequency_mhz: null | number;
  h_beamwidth_deg: null | number;
  v_beamwidth_deg: null | number;
  electrical_tilt_deg: null | number;
  front_to_back_db: null | number;
  length_m: null | number;
}
export interface ImportRequest {
  draft: Draft;
  dropped: string[];
  sheet?: null | string;
}
export interface Draft {
  site: JsonObject;
  files?: null | {
    [k: string]: string;
  };
  options?: null | DraftOptions;
}
export interface DraftOptions {
  group?: null | ExposureGroup;
  model?: null | FieldModel;
  reflection?: null | number;
  max_attenuation_db?: null | number;
  averaging?: null | Averaging;
}
export interface Opened {
  file: string;
  revision: string;
  key: string;
  site: JsonObject;
  files: {
    [k: string]: string;
  };
  inputs: InputInfo[];
  warnings: string[];
  patterns: PatternFileInfo[];
  unused: string[];
}
export interface SaveRequest {
  draft: Draft;
  revision: string;
  overwrite?: boolean;
}
export interface Saved {
  revision: string;
}
export interface TableRequest {
  files: {
    [k: string]: string;
  };
  sheet?: null | string;
  header_row?: null | number;
  known_maps?: null | string[];
}
export interface TableReply {
  table: null | TablePreview;
}
export interface TablePreview {
  file: string;
  sheets: string[];
  sheet: null | string;
  rival_sheets: string[];
  top_rows: TopRow[];
  header_row: number;
  row_count: number;
  columns: ColumnPreview[];
  has_known_map: boolean;
  is_readable: boolean;
  is_understood: boolean;
}
export interface TopRow {
  number: number;
  text: string;
}
export interface ColumnPreview {
  header: string;
  title: string;
  samples: string[];
  field: null | string;
  unit: null | string;
  positive_up: null | boolean;
  question: null | string;
  suggestions: string[];
  completes: null | string;
  units: {
    [k: string]: string;
  };
}
export interface ColumnMapRequest {
  columns: ColumnChoice[];
  constants?: null | {
    [k: string]: string;
  };
  sheet?: null | string;
}
export interface ColumnChoice {
  header: string;
  field?: null | string;
  unit?: string;
  positive_up?: boolean;
}
export interface ColumnMapReply {
  text: string;
}
export interface RereadRequest {
  draft: Draft;
  doubt: string;
}
export interface RereadReply {
  site: JsonObject;
}
export interface DrawingRequest {
  name: string;
  content: string;
}
export interface DrawingReply {
  lines: number[][];
  outlines: number[][];
  texts: DrawnText[];
  units: DrawingUnit[];
  skipped: string[];
}
export interface DrawnText {
  x: number;
  y: number;
  height: number;
  degrees: number;
  text: string;
}
export interface DrawingUnit {
  name: string;
  metres: number;
  is_stated: boolean;
  is_likely: boolean;
}
export interface AssessReply {
  version: number;
  program: string;
  site: string;
  location: null | Location;
  ground_altitude_m: null | number;
  doubts: DoubtInfo[];
  reflected_by: ReflectorInfo[];
  shares: SourcePart[];
  working: TermInfo[];
  antennas: AntennaInfo[];
  places: PlaceInfo[];
  before: null | BeforeInfo;
  comparison: null | ComparisonInfo;
  uncertainty: UncertaintyInfo;
  surfaces: SurfaceInfo[];
  work_areas: WorkAreaInfo[];
  warnings: string[];
  warning_codes: string[];
  assumptions: string[];
  limits: LimitsInfo;
  model: string;
  reflection: number;
  reflectors: ReflectorInfo[];
  averaging: string;
  max_attenuation_db: number;
  inputs: InputInfo[];
  verdict: Verdict;
  max_ratio: number;
  max_ratio_bound: number;
  worst_point: Point;
  s_w_m2: number;
  e_v_m: number;
  direct_w_m2: number;
  reflected_w_m2: number;
  measure: Measure;
  group: ExposureGroup;
  operators: OperatorShare[];
}
export interface Location {
  latitude: number;
  longitude: number;
}
export interface DoubtInfo {
  id: string;
  message: string;
  cause: string;
  taken: string;
  otherwise: string;
  outcome: string;
  max_ratio_otherwise: null | number;
  decides: boolean;
  guess: boolean;
  confirmed: boolean;
}
export interface ReflectorInfo {
  id: string;
  kind: SurfaceKind;
  material: string;
  material_assumed: boolean;
}
export interface SourcePart {
  id: string;
  operator: null | string;
  frequency_mhz: number;
  s_w_m2: number;
  direct_w_m2: number;
  ratio: number;
  share: number;
}
export interface TermInfo {
  symbol: string;
  meaning: string;
  formula: string;
  value: null | number;
  unit: string;
}
export interface AntennaInfo {
  id: string;
  position: Point;
  height_m: number;
  azimuth_deg: number;
  antenna_kind: null | string;
  antenna_kind_inferred: boolean;
  zones: ZonePair;
}
export interface Point {
  x_m: number;
  y_m: number;
  z_m: number;
}
export interface ZonePair {
  public: ZoneSizes;
  occupational: ZoneSizes;
}
export interface ZoneSizes {
  front_m: number;
  back_m: number;
  width_m: number;
  above_m: number;
  below_m: number;
  sphere_radius_m: number;
  cylinder_radius_m: number;
}
export interface PlaceInfo {
  parts: PartInfo[];
  id: string;
  kind: string;
  height_m: number;
  part: string;
  floor: null | number;
  limits: string;
  antennas: AntennaShare[];
  bands: BandShare[];
  verdict: Verdict;
  max_ratio: number;
  max_ratio_bound: number;
  worst_point: Point;
  s_w_m2: number;
  e_v_m: number;
  direct_w_m2: number;
  reflected_w_m2: number;
  measure: Measure;
  group: ExposureGroup;
  operators: OperatorShare[];
}
export interface PartInfo {
  id: string;
  kind: string;
  height_m: number;
  part: string;
  floor: null | number;
  limits: string;
  antennas: AntennaShare[];
  bands: BandShare[];
  verdict: Verdict;
  max_ratio: number;
  max_ratio_bound: number;
  worst_point: Point;
  s_w_m2: number;
  e_v_m: number;
  direct_w_m2: number;
  reflected_w_m2: number;
  measure: Measure;
  group: ExposureGroup;
  operators: OperatorShare[];
}
export interface AntennaShare {
  id: string;
  ratio: number;
  share: number;
}
export interface BandShare {
  frequency_mhz: number;
  ratio: number;
  share: number;
}
export interface OperatorShare {
  operator: null | string;
  ratio: number;
  share: number;
  above_5_percent: boolean;
}
export interface BeforeInfo {
  verdict: Verdict;
  max_ratio: number;
  max_ratio_bound: number;
  places: ChangedPlace[];
}
export interface ChangedPlace {
  id: string;
  part: string;
  verdict: Verdict;
  max_ratio: number;
  verdict_after: Verdict;
  max_ratio_after: number;
}
export interface ComparisonInfo {
  points: ComparedInfo[];
  median_db: null | number;
  underpredicted: number;
  worst_unlisted: null | UnlistedPlace;
}
export interface ComparedInfo {
  id: string;
  x_m: number;
  y_m: number;
  z_m: number;
  frequency_mhz: null | number;
  given_v_m: number;
  predicted_v_m: number;
  difference_db: null | number;
  underpredicted: boolean;
  ratio: number;
}
export interface UnlistedPlace {
  id: string;
  x_m: number;
  y_m: number;
  z_m: number;
  e_v_m: number;
  ratio: number;
  is_worse: boolean;
}
export interface UncertaintyInfo {
  expanded_db: number;
  standard_db: number;
  model_margin_db: number;
  upper_ratio: number;
  limit_lowered_db: null | number;
  components: ComponentInfo[];
}
export interface ComponentInfo {
  id: string;
  name: string;
  half_width: number;
  unit: string;
  effect_db: number;
  distribution: string;
  divisor: number;
  standard_db: number;
  source: string;
}
export interface SurfaceInfo {
  id: string;
  kind: string;
  level_m: number;
  limits: string;
  public: SurfaceRatios;
  occupational: SurfaceRatios;
  barriers: BarrierInfo[];
  signs: SignInfo[];
}
export interface SurfaceRatios {
  max_ratio: number;
  max_ratio_bound: number;
  bound_outside_barriers: number;
  closed_m2: number;
}
export interface BarrierInfo {
  group: ExposureGroup;
  polygon: number[][];
  length_m: number;
  runs: number[][][];
}
export interface SignInfo {
  word: SignWord;
  x_m: number;
  y_m: number;
  facing_deg: number;
  entry: null | string;
}
export interface WorkAreaInfo {
  id: string;
  level_m: number;
  max_ratio: number;
  antennas: OrderInfo[];
}
export interface OrderInfo {
  id: string;
  off: boolean;
  reduction_db: null | number;
}
export interface FixReply {
  version: number;
  program: string;
  site: string;
  verdict: Verdict;
  max_ratio: number;
  max_ratio_bound: number;
  power_scale: null | number;
  headroom_db: null | number;
  raise_m: null | number;
  options: OptionInfo[];
  doubts: DoubtInfo[];
  warnings: string[];
}
export interface OptionInfo {
  steps: ChangeInfo[];
  max_ratio: number;
  max_ratio_bound: number;
  limits: string;
  group: ExposureGroup;
  site: JsonObject;
  kind: string;
  antenna: null | string;
  operator: null | string;
  amount: number;
  areas: string[];
  fence: null | number[][];
  places: EnclosedPlace[];
  description: string;
}
export interface ChangeInfo {
  kind: string;
  antenna: null | string;
  operator: null | string;
  amount: number;
  areas: string[];
  fence: null | number[][];
  places: EnclosedPlace[];
  description: string;
}
export interface EnclosedPlace {
  id: string;
  polygon: number[][][][];
  on_roof_of: null | string;
  access: string;
}
export interface CompareReply {
  version: number;
  program: string;
  site: string;
  verdict: Verdict;
  doubts: DoubtInfo[];
  warnings: string[];
  inputs: InputInfo[];
  points: ComparedInfo[];
  median_db: null | number;
  underpredicted: number;
  worst_unlisted: null | UnlistedPlace;
}
export interface StudyRequest {
  draft: Draft;
  method: StudyOptions;
}
export interface StudyOptions {
  name: string;
  standing_level_m?: null | number;
  main_lobe_width_deg?: null | number;
  distance_m?: null | number;
  angle_deg?: null | number;
  sar_table?: null | string;
}
export interface MethodReply {
  version: number;
  program: string;
  site: string;
  method: string;
  title: string;
  antennas: WorkedAntenna[];
  dishes: WorkedAntenna[];
  places: WorkedPlace[];
  combined: null | Worked;
  warnings: string[];
  assumptions: string[];
  limits: LimitsInfo[];
  group: ExposureGroup;
  reflection: number;
  inputs: InputInfo[];
  verdict?: null | Verdict;
}
export interface WorkedAntenna {
  id: string;
  added: string[];
  left_out: LeftOutAntenna[];
  second_opinion: OpinionInfo[];
  working: WorkedStep[];
}
export interface LeftOutAntenna {
  id: string;
  reason: string;
}
export interface OpinionInfo {
  size: string;
  method_m: number;
  auto_m: number;
  method_is_smaller: boolean;
}
export interface WorkedStep {
  key: null | string;
  symbol: string;
  meaning: string;
  formula: string;
  substitution: string;
  value: JsonElement;
  unit: string;
  source: string;
  validity: string;
}
export interface WorkedPlace {
  id: string;
  working: WorkedStep[];
}
export interface Worked {
  working: WorkedStep[];
}
export interface DistanceRequest {
  frequency_mhz: number;
  power_w?: null | number;
  gain_dbi?: null | number;
  eirp_w?: null | number;
  erp_w?: null | number;
  loss_db?: number;
  duty?: number;
  reflection?: number;
  size_m?: null | number;
  limit_vm?: null | number;
  limits?: null | string;
  group?: ExposureGroup;
}
export interface DistanceReply {
  version: number;
  distance_m: number;
  eirp_w: number;
  limit_w_m2: number;
  limit_v_m: number;
  limits: null | LimitsInfo;
  warnings: string[];
}
export interface ReportRequest {
  draft: Draft;
  format: ReportFormat;
  language?: null | string;
  date?: null | string;
  method?: null | StudyOptions;
}
export interface SignsRequest {
  draft: Draft;
  language?: string;
}
export interface ZonesReply {
  antennas: ZonedAntenna[];
}
export interface ZonedAntenna {
  public: Mesh;
  occupational: Mesh;
  id: string;
  position: Point;
  ground_m: number;
  azimuth_deg: number;
  tilt_deg: number;
  length_m: number;
  diameter_m: null | number;
}
export interface Mesh {
  vertices: string;
  triangles: string;
}
export interface EnvelopeReply {
  antennas: DrawnAntenna[];
  public: Mesh;
  occupational: Mesh;
}
export interface DrawnAntenna {
  id: string;
  position: Point;
  ground_m: number;
  azimuth_deg: number;
  tilt_deg: number;
  length_m: number;
  diameter_m: null | number;
}
export interface SceneReply {
  antennas: ZonedAntenna[];
  scale: HeatClass[];
  ground: DrawnGround;
  buildings: DrawnBuilding[];
  places: DrawnPlace[];
}
export interface HeatClass {
  colour: string;
  from: number;
}
export interface DrawnGround {
  x_m: number;
  y_m: number;
  half_m: number;
  ratios: string;
  heights: null | string;
}
export interface DrawnBuilding {
  id: string;
  height_m: number;
  base_m: number;
  rings: number[][][];
  edges: string;
  corners: string;
  ratios: string;
}
export interface DrawnPlace {
  id: string;
  from_m: number;
  to_m: number;
  base_m: null | number;
  rings: number[][][];
}
export interface SliceRequest {
  draft: Draft;
  corner: number[];
  across: number[];
  up: number[];
}
export interface SliceReply {
  ratios: string;
}
export interface PointRequest {
  draft: Draft;
  at: number[];
  standing?: boolean;
  place?: null | string;
}
export interface PointReply {
  at: Point;
  is_modelled: boolean;
  ratio: number;
  limits: string;
  shares: SourcePart[];
  s_w_m2: number;
  e_v_m: number;
  direct_w_m2: number;
  reflected_w_m2: number;
  measure: Measure;
  group: ExposureGroup;
  operators: OperatorShare[];
}
export interface DrawnFigure {
  caption: string;
  svg: string;
}
