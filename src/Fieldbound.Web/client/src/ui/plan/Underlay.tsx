import { useMemo } from "preact/hooks";
import type { Drawing } from "../../files/drawing";
import { toSite } from "../../geometry/placement";
import { distance, minus } from "../../geometry/plane";
import { placement } from "../../plan/editor";
import { drawing } from "../../state/underlay";
import { fixedPath, transformAt } from "./svg";

/** Browsers draw no letters smaller than some least size, so each text is set at this one and scaled. */
const FONT_SIZE = 20;

/** Of a font's size, the height of its capitals, which is what a DXF states. */
const CAPITALS = 0.72;

function Contents({ box, url, lines, texts }: Drawing) {
  const [width, height] = minus(box.high, box.low);
  return url ? (
    <image href={url} width={width} height={height} preserveAspectRatio="none" transform={`translate(0 ${height}) scale(1 -1)`} />
  ) : (
    <>
      <path d={fixedPath(lines, box.low, "")} />
      {texts
        .filter((text) => distance([text.x, text.y], box.low) < 2 * (width + height))
        .map(({ x, y, height, degrees, text }, i) => {
          const scale = height / CAPITALS / FONT_SIZE;
          return (
            <text
              key={i}
              font-size={FONT_SIZE}
              transform={`translate(${minus([x, y], box.low).join(" ")}) rotate(${degrees}) scale(${scale} ${-scale})`}
            >
              {text}
            </text>
          );
        })}
    </>
  );
}

export function Underlay() {
  const [lying, laid] = [drawing.value, placement.value];
  const contents = useMemo(() => lying && <Contents {...lying} />, [lying]);
  return (
    lying &&
    laid && (
      <g class="underlay" transform={`${transformAt(toSite(laid, lying.box.low))} rotate(${-laid.degrees}) scale(${laid.scale})`}>
        {contents}
      </g>
    )
  );
}
