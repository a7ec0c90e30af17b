/** What the server has worked out, on the plan. */
import { useMemo } from "preact/hooks";
import { unpack } from "../../api";
import { percent } from "../../format";
import { pairsOf, type XY } from "../../geometry/plane";
import { shadowOf } from "../../geometry/shadow";
import { shapes } from "../../plan/editor";
import type { Mesh, SurfaceInfo } from "../../schema";
import { pinned } from "../../state/pinned";
import { isStale, result, scene, zones } from "../../state/results";
import { shown } from "../../state/screen";
import { fixedPath, screenLine, screenRings, transformAt, translateTo } from "./svg";

const ringOf = (corners: number[][]) => pairsOf(corners.flat());

function Area({ rings, kind }: { rings: XY[][]; kind: string }) {
  const origin = rings[0]?.[0] ?? [0, 0];
  const path = useMemo(() => fixedPath(rings, origin, "Z"), [rings]);
  return <path class={kind} d={path} transform={transformAt(origin)} />;
}

function Shadow({ meshes, kind }: { meshes: Mesh[]; kind: string }) {
  const rings = useMemo(
    () => meshes.flatMap((mesh) => shadowOf(new Float32Array(unpack(mesh.vertices)), new Uint32Array(unpack(mesh.triangles)))),
    [meshes],
  );
  return <Area rings={rings} kind={kind} />;
}

/** The pinned zone is drawn by the rim of its shadow. */
export function Zones() {
  return (
    <g class="zones">
      {shown.value["Public zone"] && <Shadow meshes={zones.value.public} kind="public" />}
      {shown.value["Occupational zone"] && <Shadow meshes={zones.value.occupational} kind="occupational" />}
      {shown.value["Public zone"] && pinned.value && (
        <g filter="url(#rim)">
          <Shadow meshes={pinned.value.zones.public} kind="pinned" />
        </g>
      )}
    </g>
  );
}

/** The buildings and places that come from files, and are not edited here. */
export function Surroundings() {
  const drawn = scene.value;
  const rings = useMemo(() => {
    const own = new Set(drawn ? shapes.peek().map((shape) => shape.id) : []);
    const wasOwn = new Set(drawn?.of.site.buildings?.flatMap((item) => (typeof item !== "string" && item.polygon ? [item.id] : [])));
    return [...(drawn?.value.buildings ?? []), ...(drawn?.value.places ?? [])]
      .filter(({ id }) => !own.has(id) && !wasOwn.has(id))
      .flatMap((each) => each.rings.map(ringOf));
  }, [drawn]);
  return <Area rings={rings} kind="surroundings" />;
}

const Fencing = ({ barriers, signs }: SurfaceInfo) => (
  <>
    {barriers.map(({ group, runs }, i) => (
      <path key={i} class={`barrier ${group}`} d={runs.map((run) => screenLine(ringOf(run))).join("")} />
    ))}
    {signs.map(({ word, x_m, y_m }, i) => (
      <path key={i} class={`sign ${word}`} d="M0-6 6 5H-6Z" transform={translateTo([x_m, y_m])}>
        <title>{word.toUpperCase()} sign</title>
      </path>
    ))}
  </>
);

export function Barriers() {
  const value = result.value?.value;
  const before = pinned.value?.result.surfaces.flatMap((surface) => surface.barriers) ?? [];
  return (
    value && (
      <g class={isStale.value ? "barriers stale" : "barriers"}>
        {shown.value["Barriers and signs"] && <path class="barrier pinned" d={screenRings(before.map(({ polygon }) => ringOf(polygon)))} />}
        {shown.value["Barriers and signs"] && value.surfaces.map((surface) => <Fencing key={surface.id} {...surface} />)}
      </g>
    )
  );
}

export function WorstPoint() {
  const value = result.value?.value;
  const label = `Worst ${percent(value?.max_ratio ?? 0)}`;
  return (
    value && (
      <g class={isStale.value ? "worst stale" : "worst"} transform={translateTo([value.worst_point.x_m, value.worst_point.y_m])}>
        <circle r="4" />
        <rect x="4" y="7" width={8 + 7 * label.length} height="17" rx="3" />
        <text x="8" y="20">
          {label}
        </text>
      </g>
    )
  );
}
