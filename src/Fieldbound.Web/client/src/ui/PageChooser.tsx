import { useEffect, useState } from "preact/hooks";
import type { Pdf } from "../files/pdf";
import { choosePage, closePdf } from "../state/dropping";
import { attempt } from "../state/screen";
import { Choice } from "./parts";

const PREVIEW_PIXELS = 1000;

export function PageChooser({ pdf }: { pdf: Pdf }) {
  const [page, setPage] = useState(1);
  const [previews, setPreviews] = useState<Record<number, string>>({});
  useEffect(() => {
    void attempt(async () => {
      const { content } = await pdf.picture(page, PREVIEW_PIXELS);
      setPreviews((known) => ({ ...known, [page]: `data:image/png;base64,${content}` }));
    });
  }, [page]);
  return (
    <main class="dialogue">
      <h2>Which page of {pdf.name} shows the roof?</h2>
      <div class="form">
        <Choice
          label={`Page, of ${pdf.pages}`}
          value={String(page)}
          options={Array.from({ length: pdf.pages }, (_, i) => String(i + 1))}
          set={(text) => setPage(Number(text))}
        />
        <button type="button" onClick={() => setPage((page % pdf.pages) + 1)}>
          Next page
        </button>
        <button type="button" class="primary" onClick={() => choosePage(pdf, page)}>
          Use this page
        </button>
        <button type="button" onClick={closePdf}>
          Cancel
        </button>
      </div>
      {previews[page] ? <img class="leaf" src={previews[page]} alt={`Page ${page}`} /> : <p class="busy">Drawing…</p>}
    </main>
  );
}
