/** What a closed mesh covers, seen from above. */
import { cross, minus, type XY } from "./plane";

/**
 * The rims of the mesh's faces that look up. Filled by the non-zero rule, they cover exactly its shadow, with far fewer points than its
 * triangles have.
 */
export function shadowOf(vertices: Float32Array, triangles: Uint32Array): XY[][] {
  const at = (vertex: number): XY => [vertices[3 * vertex] ?? 0, vertices[3 * vertex + 1] ?? 0];

  // An edge between two such faces is passed once each way, and cancels.
  const onward = new Map<number, number[]>();
  const pass = (from: number, to: number) => {
    const back = onward.get(to)?.indexOf(from) ?? -1;
    if (back >= 0) {
      onward.get(to)?.splice(back, 1);
    } else {
      onward.set(from, [...(onward.get(from) ?? []), to]);
    }
  };
  for (let i = 0; i < triangles.length; i += 3) {
    const [a = 0, b = 0, c = 0] = triangles.subarray(i, i + 3);
    if (cross(minus(at(b), at(a)), minus(at(c), at(a))) > 0) {
      pass(a, b);
      pass(b, c);
      pass(c, a);
    }
  }

  const rims: XY[][] = [];
  for (const ends of onward.values()) {
    const rim: XY[] = [];
    for (let vertex = ends.pop(); vertex !== undefined; vertex = onward.get(vertex)?.pop()) {
      rim.push(at(vertex));
    }
    rims.push(rim);
  }
  return rims.filter((rim) => rim.length > 2);
}
