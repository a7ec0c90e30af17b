/** A drawing or a picture, ready to show and to snap to. All of it is in the drawing's own unit, with y up. */
import Flatbush from "flatbush";
import { call, unpack } from "../api";
import { type Box, boxOf, pairsOf, type Segment, stepsOf, type XY } from "../geometry/plane";
import type { DrawingReply } from "../schema";
import type { DrawingFile } from "./pictures";

export interface Drawing extends Pick<DrawingReply, "texts" | "units" | "skipped"> {
  box: Box;
  /** Of a picture. */
  url?: string;
  lines: XY[][];
  outlines: XY[][];
  segmentsNear(at: XY, reach: number): Segment[];
}

/** How a PNG and a JPEG start, in base 64. */
const isPicture = (content: string) => content.startsWith("iVBOR") || content.startsWith("/9j/");

/** From its header, since a browser would turn a photo as its camera was held, and the report does not. */
function sizeOf(bytes: DataView): XY {
  if (bytes.getUint8(0) !== 0xff) {
    return [bytes.getUint32(16), bytes.getUint32(20)];
  }
  const isFrame = (marker: number) => marker >= 0xc0 && marker <= 0xc2;
  let at = 2;
  while (!isFrame(bytes.getUint8(at + 1))) {
    at += bytes.getUint8(at + 1) === 0xff ? 1 : 2 + bytes.getUint16(at + 2);
  }
  return [bytes.getUint16(at + 7), bytes.getUint16(at + 5)];
}

function pictureOf(content: string): Drawing {
  const bytes = unpack(content);
  return {
    box: { low: [0, 0], high: sizeOf(new DataView(bytes)) },
    url: URL.createObjectURL(new Blob([bytes])),
    lines: [],
    outlines: [],
    texts: [],
    units: [],
    skipped: [],
    segmentsNear: () => [],
  };
}

function linesOf(reply: DrawingReply): Drawing {
  const lines = reply.lines.map(pairsOf);
  const segments = lines.flatMap(stepsOf);
  const index = new Flatbush(segments.length);
  for (const segment of segments) {
    const { low, high } = boxOf(segment);
    index.add(...low, ...high);
  }
  index.finish();
  return {
    ...reply,
    box: { low: [index.minX, index.minY], high: [index.maxX, index.maxY] },
    lines,
    outlines: reply.outlines.map(pairsOf),
    segmentsNear: ([x, y], reach) => index.search(x - reach, y - reach, x + reach, y + reach).flatMap((i) => segments.slice(i, i + 1)),
  };
}

let last: { content: string; drawing: Drawing } | null = null;

export async function readDrawing({ file, content }: DrawingFile): Promise<Drawing> {
  if (last?.content !== content) {
    const drawing = isPicture(content) ? pictureOf(content) : linesOf(await call("POST drawing", { name: file, content }));
    URL.revokeObjectURL(last?.drawing.url ?? "");
    last = { content, drawing };
  }
  return last.drawing;
}
