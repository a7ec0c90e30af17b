import { percent, squareMetres } from "../../format";
import type { ExposureGroup as Group, SurfaceInfo as Surface, WorkAreaInfo as WorkArea } from "../../schema";
import { Table } from "../parts";

const GROUPS: Group[] = ["public", "occupational"];

function rowOf(surface: Surface, group: Group): string[] {
  const lengths = surface.barriers.filter((barrier) => barrier.group === group).map((barrier) => barrier.length_m);
  const length = lengths.reduce((sum, each) => sum + each, 0);
  const start = [surface.id, group, percent(surface[group].max_ratio), squareMetres(surface[group].closed_m2)];
  if (lengths.length > 0 && length === 0) {
    return [...start, "close all of it", "–"];
  }
  return [...start, length > 0 ? (Math.ceil(10 * length) / 10).toFixed(1) : "none", percent(surface[group].bound_outside_barriers)];
}

const ordersOf = ({ antennas }: WorkArea) =>
  antennas.map(({ id, reduction_db }) => (reduction_db === null ? `${id} off` : `${id} down by ${reduction_db} dB`)).join(", ") || "none";

export function Plans({ surfaces, work_areas }: { surfaces: Surface[]; work_areas: WorkArea[] }) {
  const fenced = surfaces.filter((surface) => surface.barriers.length > 0);
  return (
    <>
      {fenced.length > 0 && (
        <Table
          name="Barriers. They are drawn under Plan, and as in the report under Figures."
          headers={["Surface", "Limit", "Of the limit", "Closed, m²", "Barriers, m", "Proved bound outside them"]}
          text={2}
          rows={fenced.flatMap((surface) => GROUPS.map((group) => rowOf(surface, group)))}
        />
      )}
      {work_areas.length > 0 && (
        <Table
          name="Work areas"
          headers={["Work area", "Before work begins", "Of the workers' limit, at full power"]}
          text={2}
          rows={work_areas.map((area) => [area.id, ordersOf(area), percent(area.max_ratio)])}
        />
      )}
    </>
  );
}
