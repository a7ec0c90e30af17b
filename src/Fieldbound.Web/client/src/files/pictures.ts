/** Makes of any picture that the browser can show one that the report can: upright, on white, and of a modest size. */
import { pack } from "../api";

/** An A1 sheet at 1:100 then has 2 cm to a pixel. */
export const LONGEST_SIDE = 4096;

const JPEG_QUALITY = 0.92;

/** A drawing or a picture, in base 64. */
export type DrawingFile = { file: string; content: string };

export function whiteCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width: Math.ceil(width), height: Math.ceil(height) });
  const context = canvas.getContext("2d", { alpha: false });
  if (!context) {
    throw new Error("This browser cannot draw pictures. Drop a DXF in its place.");
  }
  context.fillStyle = "#fff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  return context;
}

export async function fileOf(canvas: HTMLCanvasElement, stem: string, isPhoto: boolean): Promise<DrawingFile> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, isPhoto ? "image/jpeg" : "image/png", JPEG_QUALITY));
  if (!blob) {
    throw new Error(`${stem} is too large for this browser. Save it smaller.`);
  }
  return { file: `${stem}.${isPhoto ? "jpg" : "png"}`, content: await pack(blob) };
}

export const stemOf = (name: string) => name.replace(/\.[^.]*$/, "");

export async function pictureOf(file: File): Promise<DrawingFile> {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error(
      `${file.name}: This seems to be a picture that is damaged, or of a kind that the browser cannot show. Save it as PNG or JPEG.`,
    );
  });
  const shrink = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
  const context = whiteCanvas(shrink * bitmap.width, shrink * bitmap.height);
  context.imageSmoothingQuality = "high";
  context.drawImage(bitmap, 0, 0, shrink * bitmap.width, shrink * bitmap.height);
  return fileOf(context.canvas, stemOf(file.name), /\.(jpe?g|heic|avif)$/i.test(file.name));
}
