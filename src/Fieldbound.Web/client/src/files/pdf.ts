/** Turns a page of a PDF into a picture. PDF.js is large, and is loaded only for this. */
import { type DrawingFile, fileOf, LONGEST_SIDE, stemOf, whiteCanvas } from "./pictures";

export interface Pdf {
  name: string;
  pages: number;
  /** Pages count from 1. */
  picture(page: number, longestSide?: number): Promise<DrawingFile>;
  close(): void;
}

export async function openPdf(file: File): Promise<Pdf> {
  const library = await import("pdfjs-dist/legacy/build/pdf.mjs");
  library.GlobalWorkerOptions.workerSrc = "pdf-worker.js";

  // The decoders of scanned pages lie beside the page's own files.
  const task = library.getDocument({ data: await file.arrayBuffer(), wasmUrl: new URL(".", location.href).href });
  const opened = await task.promise.catch((error: Error) => {
    const cause = error.name === "PasswordException" ? "is protected by a password" : "is damaged";
    throw new Error(`${file.name}: This PDF ${cause}. Print it to a new PDF, or save its page as a PNG.`);
  });
  return {
    name: file.name,
    pages: opened.numPages,
    async picture(number, longestSide = LONGEST_SIDE) {
      const page = await opened.getPage(number);
      const { width, height } = page.getViewport({ scale: 1 });
      const viewport = page.getViewport({ scale: longestSide / Math.max(width, height) });
      const { canvas } = whiteCanvas(viewport.width, viewport.height);
      await page.render({ canvas, viewport }).promise;
      return fileOf(canvas, stemOf(file.name) + (opened.numPages > 1 ? `-page-${number}` : ""), false);
    },
    close: () => void task.destroy(),
  };
}
