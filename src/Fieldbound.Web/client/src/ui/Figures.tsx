import { svgSource } from "../format";
import { draft } from "../state/draft";
import { Answer } from "./parts";

export function Figures() {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls has to take the keyboard
    <section class="figures" aria-label="Figures" tabIndex={0}>
      <Answer route="POST figures" body={draft.value} depends={[draft.value]} waiting="Drawing…">
        {(figures) =>
          figures.map(({ caption, svg }) => (
            <figure key={svg}>
              <img src={svgSource(svg)} alt={caption} />
              <figcaption aria-hidden="true">{caption}</figcaption>
            </figure>
          ))
        }
      </Answer>
    </section>
  );
}
