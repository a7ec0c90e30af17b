/** Turns what the server sends into objects to draw. x is east, y north and z up. */
import * as THREE from "three";
import { unpack } from "../api";
import type { DrawnAntenna, Mesh, Point, SceneReply as Scene } from "../schema";
import { type Relief, reliefOf } from "./ground";
import { paint, sheet } from "./heat";

/** What a click on an object means. */
export interface Tag {
  antenna?: string;
  place?: string;
  isFloor?: boolean;
}

const RADIANS = Math.PI / 180;

export const vectorOf = (at: Point) => new THREE.Vector3(at.x_m, at.y_m, at.z_m);

const floats = (packed: string) => new Float32Array(unpack(packed));
const geometryOf = (corners: string) => new THREE.BufferGeometry().setAttribute("position", new THREE.BufferAttribute(floats(corners), 3));

function pointsOf(packed: string): THREE.Vector3[] {
  const numbers = floats(packed);
  return Array.from({ length: numbers.length / 3 }, (_, i) => new THREE.Vector3().fromArray(numbers, 3 * i));
}

function tagged<T extends THREE.Object3D>(object: T, tag: Tag): T {
  object.userData = tag;
  return object;
}

function lines(points: THREE.Vector3[], color: number): THREE.LineSegments {
  return new THREE.LineSegments(new THREE.BufferGeometry().setFromPoints(points), new THREE.LineBasicMaterial({ color }));
}

/** The edges of a prism, as pairs of points. */
function cage(rings: number[][][], low: number, high: number): THREE.Vector3[] {
  return rings.flatMap((ring) =>
    ring.flatMap(([x, y], i) => {
      const [toX, toY] = ring[(i + 1) % ring.length] ?? [x, y];
      return [
        [x, y, low],
        [toX, toY, low],
        [x, y, high],
        [toX, toY, high],
        [x, y, low],
        [x, y, high],
      ].map((at) => new THREE.Vector3(...at));
    }),
  );
}

export function zone(mesh: Mesh, isPublic: boolean): THREE.Mesh {
  const geometry = geometryOf(mesh.vertices).setIndex(new THREE.BufferAttribute(new Uint32Array(unpack(mesh.triangles)), 1));
  geometry.computeVertexNormals();
  const looks = isPublic ? { color: 0xf0a500, opacity: 0.3 } : { color: 0xd54000, opacity: 0.6 };
  const drawn = new THREE.Mesh(geometry, new THREE.MeshLambertMaterial({ ...looks, transparent: true, depthWrite: false }));
  drawn.renderOrder = isPublic ? 1 : 2;
  return drawn;
}

export function antenna(drawn: DrawnAntenna, isSelected: boolean): THREE.Object3D[] {
  const radius = (drawn.diameter_m ?? 0) / 2;
  const shape =
    radius > 0
      ? new THREE.CylinderGeometry(radius, radius / 3, radius / 2, 24)
      : new THREE.BoxGeometry(0.35, 0.2, Math.max(0.6, drawn.length_m));
  const body = new THREE.Mesh(shape, new THREE.MeshLambertMaterial({ color: isSelected ? 0x0072b2 : 0x30363d }));
  body.position.copy(vectorOf(drawn.position));
  body.rotation.set(-drawn.tilt_deg * RADIANS, 0, -drawn.azimuth_deg * RADIANS, "ZXY");
  body.add(lines([new THREE.Vector3(), new THREE.Vector3(0, isSelected ? 5 : 1.5, 0)], isSelected ? 0x0072b2 : 0x30363d));
  return [tagged(body, { antenna: drawn.id }), lines([body.position.clone().setZ(drawn.ground_m), body.position], 0x555c66)];
}

/** Raises each corner onto a surface. */
function lifted(geometry: THREE.BufferGeometry, surface: Relief): THREE.BufferGeometry {
  const corners = geometry.getAttribute("position");
  for (let i = 0; i < corners.count; i++) {
    corners.setZ(i, corners.getZ(i) + surface(corners.getX(i), corners.getY(i)));
  }
  return geometry;
}

/** A coarse net over the terrain, which shows its shape under the heat map. */
function netting({ x_m, y_m, half_m }: Scene["ground"], relief: Relief): THREE.Vector3[] {
  const [meshes, steps] = [24, 144];
  const at = (east: number, north: number) => {
    const [x, y] = [x_m + half_m * (2 * east - 1), y_m + half_m * (2 * north - 1)];
    return new THREE.Vector3(x, y, relief(x, y) + half_m / 1000);
  };
  const ends = Array.from({ length: 2 * steps }, (_, i) => Math.ceil(i / 2) / steps);
  return Array.from({ length: meshes + 1 }, (_, i) => i / meshes).flatMap((line) => [
    ...ends.map((along) => at(along, line)),
    ...ends.map((along) => at(line, along)),
  ]);
}

/** The ground, the buildings and the places. Without a texture they are drawn plain. */
export function surfaces(scene: Scene, map: THREE.Texture | null): THREE.Object3D[] {
  const { x_m: x, y_m: y, half_m: half, ratios } = scene.ground;
  const floor = sheet(
    new THREE.Vector3(x - half, y - half, 0),
    new THREE.Vector3(2 * half, 0, 0),
    new THREE.Vector3(0, 2 * half, 0),
    floats(ratios),
  );
  const relief = reliefOf(scene);
  const under =
    (place: Scene["places"][number]): Relief =>
    (x, y) =>
      place.base_m ?? relief(x, y);
  const behind = { map, side: THREE.DoubleSide, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
  const walls = new THREE.MeshLambertMaterial({ ...behind, flatShading: true, color: map ? 0xffffff : 0xe4e7eb });
  const soil = { ...behind, color: map ? 0xffffff : 0xdfe5dc };
  const earth = scene.ground.heights ? new THREE.MeshLambertMaterial({ ...soil, flatShading: true }) : new THREE.MeshBasicMaterial(soil);
  const glass = new THREE.MeshBasicMaterial({ color: 0xb0428c, transparent: true, opacity: 0.35, side: THREE.DoubleSide });
  return [
    tagged(new THREE.Mesh(lifted(floor, relief), earth), { isFloor: true }),
    lines(scene.ground.heights ? netting(scene.ground, relief) : [], 0x7d8a78),
    ...scene.buildings.map((building) =>
      tagged(new THREE.Mesh(paint(geometryOf(building.corners), floats(building.ratios)), walls), { place: building.id }),
    ),
    lines(
      scene.buildings.flatMap((building) => pointsOf(building.edges)),
      0x3d4752,
    ),
    lines(
      scene.places.flatMap((place) => cage(place.rings, place.from_m, place.to_m).map((at) => at.setZ(at.z + under(place)(at.x, at.y)))),
      0x8e3c74,
    ),
    ...scene.places.map((place) => {
      const [ring = []] = place.rings;
      const [x = 0, y = 0] = ring[0] ?? [];
      const shape =
        ring.length > 2
          ? new THREE.ShapeGeometry(new THREE.Shape(ring.map((at) => new THREE.Vector2(...at))))
          : new THREE.CircleGeometry(0.6, 16).translate(x, y, 0);
      return tagged(new THREE.Mesh(lifted(shape.translate(0, 0, place.from_m + 0.03), under(place)), glass), {
        place: place.id,
        isFloor: true,
      });
    }),
  ];
}
