/** Paints ratios in the classes that the server gives. A texture does it, so the bands stay crisp between the samples. */
import * as THREE from "three";
import type { SceneReply as Scene } from "../schema";

const STEPS = 2048;
const [LOWEST, DECADES] = [-13, 16];

export function heatTexture(scale: Scene["scale"]): THREE.DataTexture {
  const pixels = new Uint8Array(4 * STEPS);
  for (let i = 0; i < STEPS; i++) {
    // A step takes the class of its upper end, so that nothing is painted lower than it is.
    const ratio = 10 ** (LOWEST + (DECADES * (i + 1)) / STEPS);
    const colour = Number.parseInt(scale.findLast((each) => each.from < ratio)?.colour.slice(1) ?? "", 16);
    pixels.set([colour >> 16, (colour >> 8) & 255, colour & 255, 255], 4 * i);
  }
  const texture = new THREE.DataTexture(pixels, STEPS, 1);
  texture.colorSpace = THREE.SRGBColorSpace;
  texture.needsUpdate = true;
  return texture;
}

export function paint(geometry: THREE.BufferGeometry, ratios: Float32Array): THREE.BufferGeometry {
  const places = new Float32Array(2 * ratios.length);
  ratios.forEach((ratio, i) => {
    places[2 * i] = (Math.log10(Math.max(ratio, 1e-20)) - LOWEST) / DECADES;
  });
  return geometry.setAttribute("uv", new THREE.BufferAttribute(places, 2));
}

/** A square grid of ratios, row by row, over the parallelogram that starts at a corner. */
export function sheet(corner: THREE.Vector3, across: THREE.Vector3, up: THREE.Vector3, ratios: Float32Array): THREE.BufferGeometry {
  const cells = Math.sqrt(ratios.length) - 1;
  const geometry = new THREE.PlaneGeometry(1, 1, cells, cells).scale(1, -1, 1).translate(0.5, 0.5, 0);
  const normal = new THREE.Vector3().crossVectors(across, up).normalize();
  return paint(geometry.applyMatrix4(new THREE.Matrix4().makeBasis(across, up, normal).setPosition(corner)), ratios);
}
