/** Keeps the stage's layers in step with the results and with the view's settings. */
import { computed, effect, signal, untracked } from "@preact/signals";
import * as THREE from "three";
import { call, unpack } from "../api";
import { selected } from "../state/draft";
import { antennas, result, scene, zones } from "../state/results";
import { openings, shown, view } from "../state/screen";
import { heatTexture, sheet } from "./heat";
import type { Stage } from "./Stage";
import { antenna, surfaces, vectorOf, zone } from "./shapes";
import { probe } from "./tools";

export const cut = signal<{ kind: "none" | "level" | "upright"; offset: number }>({ kind: "none", offset: 0 });

const focus = computed(() => antennas.value.find((each) => each.id === selected.value) ?? antennas.value[0]);

function frame(stage: Stage): void {
  const [first, worst] = [focus.value, result.value?.value.worst_point];
  if (first) {
    const mast = vectorOf(first.position);
    const height = mast.z - first.ground_m;
    const reach = Math.max(14, 0.85 * height, 1.15 * Math.min(300, worst ? mast.distanceTo(vectorOf(worst)) : 0));
    const { name } = view.value;
    const angle = name === "Top" || name === "Side" ? name : "3D";
    stage.look(angle, mast.setZ(first.ground_m + 0.6 * height), reach * (angle === "Side" ? 0.8 : 1.1), first.azimuth_deg);
  }
}

/** The cut lies level, or stands along the azimuth of the chosen antenna. */
function cutPlane(): [THREE.Vector3, THREE.Vector3, THREE.Vector3] | null {
  const [first, { kind, offset }] = [focus.peek(), cut.value];
  if (!first || kind === "none") {
    return null;
  }
  const centre = vectorOf(first.position);
  const half = Math.max(30, 1.5 * (centre.z - first.ground_m));

  // On terrain the ground may fall away from the antenna's foot.
  const lowest = first.ground_m - (scene.peek()?.value.ground.heights ? half / 2 : 0);
  const ahead = new THREE.Vector3(0, 1, 0).applyAxisAngle(new THREE.Vector3(0, 0, -1), (first.azimuth_deg * Math.PI) / 180);
  const right = new THREE.Vector3(ahead.y, -ahead.x, 0);
  const corner = centre
    .clone()
    .addScaledVector(ahead, -half)
    .addScaledVector(right, kind === "level" ? -half : offset);
  return kind === "level"
    ? [corner.setZ(Math.max(lowest + 0.05, centre.z + offset)), ahead.multiplyScalar(2 * half), right.multiplyScalar(2 * half)]
    : [corner.setZ(lowest), ahead.multiplyScalar(2 * half), new THREE.Vector3(0, 0, centre.z - lowest + half / 3)];
}

export function follow(stage: Stage): () => void {
  const texture = computed(() => (scene.value ? heatTexture(scene.value.value.scale) : null));
  let framed = "";
  const stops = [
    effect(() => {
      const map = texture.value;
      return () => map?.dispose();
    }),
    effect(() => stage.show("surfaces", scene.value ? surfaces(scene.value.value, shown.value["Heat map"] ? texture.value : null) : [])),
    effect(() =>
      stage.show(
        "antennas",
        antennas.value.flatMap((each) => antenna(each, each.id === selected.value)),
      ),
    ),
    effect(() =>
      stage.show("zones", [
        ...(shown.value["Public zone"] ? zones.value.public.map((mesh) => zone(mesh, true)) : []),
        ...(shown.value["Occupational zone"] ? zones.value.occupational.map((mesh) => zone(mesh, false)) : []),
      ]),
    ),
    effect(() => {
      const [plane, of, map, request] = [cutPlane(), scene.value?.of, texture.value, new AbortController()];
      if (plane && of && selected.value !== "") {
        const [corner = [], across = [], up = []] = plane.map((each) => each.toArray());
        call("POST slice", { draft: of, corner, across, up }, { signal: request.signal }).then(
          ({ ratios }) =>
            stage.show("cut", [
              new THREE.Mesh(
                sheet(...plane, new Float32Array(unpack(ratios))),
                new THREE.MeshBasicMaterial({ map, side: THREE.DoubleSide }),
              ),
            ]),
          () => request.signal.aborted || stage.show("cut", []),
        );
      } else {
        stage.show("cut", []);
      }
      return () => request.abort();
    }),

    // Framed for each new site's first zones and first scene, and whenever a view is chosen.
    effect(() => {
      const state = `${openings.value}`;
      if (antennas.value.length > 0 && framed !== state) {
        framed = scene.value?.value.antennas === antennas.value ? state : "";
        untracked(() => frame(stage));
      }
    }),
    effect(() => view.value && untracked(() => frame(stage))),
    effect(() => void [result.value, probe.value, stage.redraw()]),
  ];
  return () => {
    for (const stop of stops) {
      stop();
    }
  };
}
