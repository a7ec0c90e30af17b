/** What the pointer and the keys do in the view: read the field, drag an antenna, draw an outline. */
import { signal } from "@preact/signals";
import * as THREE from "three";
import { call } from "../api";
import { adjust, draft, editSite, selected } from "../state/draft";
import { scene } from "../state/results";
import { attempt, tab } from "../state/session";
import type { Draft, Probe } from "../types";
import { reliefOf } from "./ground";
import type { Stage } from "./Stage";
import type { Tag } from "./shapes";

export type Tool = "read" | "building" | "place";

/** Within this many pixels a press takes an antenna, and a release is still a click. */
const [GRIP, STILL] = [14, 5];

export const tool = signal<Tool>("read");
export const sketch = signal<THREE.Vector3[]>([]);
export const probe = signal<{ of: Draft; value: Probe } | null>(null);

/** How far the first corner of the sketch lies over the ground. */
let sketchLevel = 0;

const tenth = (value: number) => Math.round(10 * value) / 10;

export function choose(next: Tool): void {
  [tool.value, sketch.value] = [next, []];
}

export function addOutline(kind: "building" | "place", polygon: number[][], level = 0): void {
  const list = kind === "building" ? "buildings" : "places";
  const items = draft.value.site[list] ?? [];
  const name = kind === "building" ? "Building" : "Place";
  let number = 1;
  while (items.some((item) => typeof item !== "string" && item.id === `${name} ${number}`)) {
    number++;
  }
  editSite({ [list]: [...items, { id: `${name} ${number}`, polygon, height_m: String(kind === "building" ? 12 : level) }] });
  tab.value = "Buildings and places";
}

export function finishOutline(): void {
  if (tool.value !== "read" && sketch.value.length > 2) {
    addOutline(
      tool.value,
      sketch.value.map((at) => [tenth(at.x), tenth(at.y)]),
      tenth(sketchLevel),
    );
    choose("read");
  }
}

function heightOf(point: THREE.Vector3, { place }: Tag): number {
  const drawn = scene.value?.value;
  const base = drawn?.buildings.find((building) => building.id === place)?.base_m ?? reliefOf(drawn)(point.x, point.y);
  return place === undefined ? 0 : Math.max(0, point.z - base);
}

function click(stage: Stage, pixel: THREE.Vector2): void {
  const ray = stage.rayAt(pixel);
  const meshes = [...stage.layer("surfaces"), ...(tool.value === "read" ? stage.layer("cut") : [])].filter(
    (each) => each instanceof THREE.Mesh,
  );
  const [hit] = ray.intersectObjects(meshes, false);
  const point = hit?.point ?? ray.ray.intersectPlane(new THREE.Plane(new THREE.Vector3(0, 0, 1)), new THREE.Vector3());
  if (point && tool.value !== "read") {
    sketchLevel = sketch.value.length > 0 ? sketchLevel : heightOf(point, hit?.object.userData ?? {});
    sketch.value = [...sketch.value, point];
  } else if (point) {
    const { place, isFloor }: Tag = hit?.object.userData ?? { isFloor: true };
    const standing = isFloor || (place !== undefined && Math.abs(hit?.face?.normal.z ?? 0) > 0.9);
    const of = draft.value;
    void attempt(async () => {
      probe.value = { of, value: await call<Probe>("point", { draft: of, at: point.toArray(), standing, place }) };
    });
  }
}

/** An antenna moves level, or up and down in a view from the side. */
function drag(stage: Stage, body: THREE.Object3D, from: THREE.Vector2): (to: THREE.Vector2) => void {
  const facing = stage.camera.getWorldDirection(new THREE.Vector3());
  const plane = new THREE.Plane().setFromNormalAndCoplanarPoint(
    Math.abs(facing.z) < 0.2 ? facing.setZ(0).normalize() : new THREE.Vector3(0, 0, 1),
    body.position,
  );
  const under = (pixel: THREE.Vector2) => stage.rayAt(pixel).ray.intersectPlane(plane, new THREE.Vector3()) ?? body.position;
  const last = under(from).clone();
  return (to) => {
    const { x, y, z } = under(to).clone().sub(last);
    const step = new THREE.Vector3(tenth(x), tenth(y), tenth(z));
    if (step.length() > 0) {
      last.add(step);
      adjust(
        selected.value,
        { x_m: (value) => value + step.x, y_m: (value) => value + step.y, height_m: (value) => Math.max(0, value + step.z) },
        "drag",
      );
    }
  };
}

export function listen(stage: Stage): void {
  const { canvas } = stage;
  const pixelOf = (event: PointerEvent) => new THREE.Vector2(event.offsetX, event.offsetY);
  let press: { at: THREE.Vector2; move?: (to: THREE.Vector2) => void } | null = null;

  // In the capturing phase, so that the camera's controls can be switched off before they see the press.
  canvas.addEventListener(
    "pointerdown",
    (event) => {
      const at = pixelOf(event);
      const distance = (body: THREE.Object3D) =>
        stage.project(body.position).distanceTo(at) - (body.userData.antenna === selected.value ? GRIP / 2 : 0);
      const [body] = stage
        .layer("antennas")
        .filter((each) => each.userData.antenna !== undefined && distance(each) < GRIP)
        .sort((a, b) => distance(a) - distance(b));
      press = event.button === 0 ? { at } : null;
      if (press && body && tool.value === "read") {
        selected.value = body.userData.antenna;
        [press.move, stage.controls.enabled] = [drag(stage, body, at), false];
        canvas.setPointerCapture(event.pointerId);
      }
    },
    true,
  );
  canvas.addEventListener("pointermove", (event) => press?.move?.(pixelOf(event)));
  for (const type of ["pointerup", "pointercancel"] as const) {
    canvas.addEventListener(type, (event) => {
      if (type === "pointerup" && press && !press.move && press.at.distanceTo(pixelOf(event)) < STILL) {
        click(stage, press.at);
      }
      [press, stage.controls.enabled] = [null, true];
    });
  }

  const keys: Record<string, () => void> = {
    "+": () => stage.zoom(1.25),
    "-": () => stage.zoom(0.8),
    " ": () => click(stage, new THREE.Vector2(canvas.clientWidth / 2, canvas.clientHeight / 2)),
    Enter: finishOutline,
    Escape: () => choose("read"),
  };
  canvas.addEventListener("keydown", (event) => {
    if (keys[event.key] && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      keys[event.key]?.();
    }
  });
}
