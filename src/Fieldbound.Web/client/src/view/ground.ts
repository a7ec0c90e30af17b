/** The shape of the ground, as the scene samples it. */
import { unpack } from "../api";
import type { SceneReply as Scene } from "../schema";

export type Relief = (x: number, y: number) => number;

/** Gives the z of the ground, between the samples. */
export function reliefOf(scene: Scene | undefined): Relief {
  if (!scene?.ground.heights) {
    return () => 0;
  }
  const { x_m, y_m, half_m } = scene.ground;
  const heights = new Float32Array(unpack(scene.ground.heights));
  const cells = Math.sqrt(heights.length) - 1;
  const place = (offset: number) => Math.min(Math.max(((offset + half_m) / (2 * half_m)) * cells, 0), cells - 1e-6);
  return (x, y) => {
    const column = place(x - x_m);
    const row = place(y - y_m);
    const node = (right: number, up: number) => heights[(Math.floor(row) + up) * (cells + 1) + Math.floor(column) + right] ?? 0;
    const inRow = (up: number) => node(0, up) + (column % 1) * (node(1, up) - node(0, up));
    return inRow(0) + (row % 1) * (inRow(1) - inRow(0));
  };
}
