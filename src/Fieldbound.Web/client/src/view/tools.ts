/** What the pointer and the keys do in the 3D view: read the field, and drag an antenna. */
import { signal } from "@preact/signals";
import * as THREE from "three";
import { call } from "../api";
import type { PointReply } from "../schema";
import { adjust, selected } from "../state/draft";
import { assessed } from "../state/results";
import { attempt } from "../state/screen";
import type { Draft } from "../types";
import type { Stage } from "./Stage";
import type { Tag } from "./shapes";

/** Within this many pixels a press takes an antenna, and a release is still a click. */
const [GRIP, STILL] = [14, 5];

export const probe = signal<{ of: Draft; value: PointReply } | null>(null);

const tenth = (value: number) => Math.round(10 * value) / 10;

function click(stage: Stage, pixel: THREE.Vector2): void {
  const ray = stage.rayAt(pixel);
  const meshes = [...stage.layer("surfaces"), ...stage.layer("cut")].filter((each) => each instanceof THREE.Mesh);
  const [hit] = ray.intersectObjects(meshes, false);
  const point = hit?.point ?? ray.ray.intersectPlane(new THREE.Plane(new THREE.Vector3(0, 0, 1)), new THREE.Vector3());
  if (point) {
    const { place, isFloor }: Tag = hit?.object.userData ?? { isFloor: true };
    const standing = isFloor || (place !== undefined && Math.abs(hit?.face?.normal.z ?? 0) > 0.9);
    const of = assessed.value;
    void attempt(async () => {
      probe.value = { of, value: await call("POST point", { draft: of, at: point.toArray(), standing, place }) };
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
      if (press && body) {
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
  };
  canvas.addEventListener("keydown", (event) => {
    if (keys[event.key] && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      keys[event.key]?.();
    }
  });
}
