/** Figures for people: exposure and distances round up, as in the report. */
import type { PartInfo, Point, ReflectorInfo } from "./schema";

type Limit = Pick<PartInfo, "limits" | "group">;
type Measured = Pick<PartInfo, "measure" | "direct_w_m2" | "reflected_w_m2">;

const up = (value: number, decimals: number) => (Math.ceil(value * 10 ** decimals - 1e-9) / 10 ** decimals + 0).toFixed(decimals);

const tenths = (value: number) => (Math.round(10 * value) / 10 + 0).toFixed(1);

export const digits = (value: number) => up(value, value > 0 ? Math.min(9, Math.max(0, 2 - Math.floor(Math.log10(value)))) : 0);
export const percent = (ratio: number) => `${digits(100 * ratio)}%`;
export const metres = (value: number) => up(value, 2);
export const squareMetres = (value: number) => up(value, 1);
export const where = (at: Point) => `x ${tenths(at.x_m)}, y ${tenths(at.y_m)}, z ${tenths(at.z_m)} m`;
export const svgSource = (svg: string) => `data:image/svg+xml,${encodeURIComponent(svg)}`;

/** A cell's or a field's number, with either decimal mark. NaN if it is a range, has a unit, or could be grouped thousands. */
export const numberOf = (text: string | undefined) =>
  /^[1-9]\d{0,2},\d{3}$/.test(text?.trim() ?? "") ? Number.NaN : Number((text ?? "").replace(",", "."));

/** Whose limit a percentage refers to. */
export const limitOf = ({ limits, group }: Limit) => `${limits}, ${group}`;

const MEASURES = { peak: "spatial peak", "body-mean": "mean over the body", "local-peak": "local peak" };
export const measureOf = ({ measure }: Measured) => MEASURES[measure];

const SURFACES = { ground: "the ground", roof: "the roof of", floor: "the floor of", wall: "the walls of" };
export function surfaceOf({ id, kind, material, material_assumed }: ReflectorInfo): string {
  const name = kind === "ground" ? SURFACES.ground : `${SURFACES[kind]} ${id}`;
  return `${name} (${material}${material_assumed ? ", assumed" : ""})`;
}

export const partsOf = (value: Measured) => `Direct ${digits(value.direct_w_m2)} W/m², reflected ${digits(value.reflected_w_m2)} W/m²`;
