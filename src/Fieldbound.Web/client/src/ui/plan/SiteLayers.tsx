/** What the site file holds, and what is being drawn. */
import { boxOf, distance, middle, type Segment, sidesOf, stepsOf, type XY } from "../../geometry/plane";
import { metresOf, toScreen } from "../../plan/camera";
import { cursor, dragged, isOutlineTool, points, selection, shapes, shownSite, tool } from "../../plan/editor";
import { cornersIn, entriesOf, gripOf, mastsOf, type Shape, shapeOf } from "../../plan/shapes";
import { outlineAt } from "../../plan/tools/outline";
import { cornerHandles, sideHandles } from "../../plan/tools/select";
import { unscaled } from "../../state/underlay";
import { screenLine, screenRings, translateTo } from "./svg";

/** In pixels: what a side needs to show its length, what a letter takes, and how close antennas are that share a label. */
const ROOM_FOR_LENGTH = 60;
const LETTER = 7;
const SHARED_LABEL = 24;
const MOST_NAMES = 2;

function Lengths({ sides }: { sides: Segment[] }) {
  return sides
    .filter((side) => distance(...side) > metresOf(ROOM_FOR_LENGTH))
    .map((side, i) => (
      <text key={i} class="length" y="-8" transform={translateTo(middle(...side))}>
        {distance(...side).toFixed(2)} m
      </text>
    ));
}

function Outline({ shape }: { shape: Shape }) {
  const [corners = []] = cornersIn(shape);
  const lowest = corners.reduce((best, at) => (at[0] + 4 * at[1] < best[0] + 4 * best[1] ? at : best), corners[0] ?? [0, 0]);
  const height = shape.item.height_m ? `${shape.item.height_m} m` : shape.item.levels ? `${shape.item.levels} levels` : "height?";
  const label = shape.list === "buildings" ? `${shape.id}, ${height}` : shape.id;
  const { low, high } = boxOf(corners);
  const hasRoom = corners.length === 1 || high[0] - low[0] > metresOf(LETTER * label.length);
  return (
    <g class={`shape ${shape.list}`}>
      {corners.length === 1 ? <circle r="5" transform={translateTo(lowest)} /> : <path d={screenRings(cornersIn(shape))} />}
      {hasRoom && (
        <text x="5" y="-6" transform={translateTo(lowest)}>
          {label}
        </text>
      )}
    </g>
  );
}

export const Shapes = () => shapes.value.map((shape) => <Outline key={`${shape.list} ${shape.index}`} shape={shape} />);

export function Marks() {
  const masts = mastsOf(shownSite.value);
  const leaderOf = (at: XY) => masts.find((mast) => distance(mast.at, at) < metresOf(SHARED_LABEL));
  return (
    <>
      {masts.map((mast) => {
        const names = masts.filter((other) => leaderOf(other.at) === mast).map((other) => other.id);
        return (
          <g key={mast.id} class="mast" transform={translateTo(mast.at)}>
            {Number.isFinite(mast.azimuth) && <path d="M0 0V-20M-3-15 0-20 3-15" transform={`rotate(${mast.azimuth})`} />}
            <circle r="4" />
            <text x="8" y="-6">
              {names.length > MOST_NAMES ? `${names[0]} +${names.length - 1}` : names.join(", ")}
            </text>
          </g>
        );
      })}
      {entriesOf(shownSite.value).map(({ index, entry, id, at }) => (
        <g key={`${index} ${entry}`} class="entry" transform={translateTo(at)}>
          <rect x="-5" y="-5" width="10" height="10" />
          <text x="-9" y="4">
            {id}
          </text>
        </g>
      ))}
    </>
  );
}

export function Handles() {
  const shape = shapeOf(shownSite.value, selection.value);
  const grip = selection.value && selection.value.kind !== "shape" && gripOf(shownSite.value, selection.value);
  return (
    <g class="handles">
      {shape && <path d={screenRings(cornersIn(shape))} />}
      {shape && <Lengths sides={cornersIn(shape).flatMap(sidesOf)} />}
      {shape && !dragged.value && sideHandles(shape).map(({ at }, i) => <circle key={i} class="new" r="3.5" transform={translateTo(at)} />)}
      {shape && cornerHandles(shape).map(({ at }, i) => <rect key={i} x="-4" y="-4" width="8" height="8" transform={translateTo(at)} />)}
      {grip && <circle class="grip" r="9" transform={translateTo(grip)} />}
    </g>
  );
}

export function Sketch() {
  const aimed = cursor.value;
  const isComplete = tool.value === "scale" && points.value.length === 2;
  const line = aimed && !isComplete ? [...points.value, aimed.at] : points.value;
  const picked = tool.value === "pick" && aimed && outlineAt(aimed.raw);
  const [x, y] = toScreen(aimed?.at ?? [0, 0]);
  return (
    <g class="sketch">
      {picked && <path class="picked" d={screenRings([picked])} />}
      {isOutlineTool(tool.value) && line.length > 2 && <path class="closing" d={screenRings([line])} />}
      <path d={screenLine(line)} />
      {points.value.map((at, i) => (
        <circle key={i} r="4" transform={translateTo(at)} />
      ))}
      {!unscaled.value && <Lengths sides={stepsOf(line)} />}
      {aimed && (
        <g class={aimed.to ? "cursor snapped" : "cursor"} transform={`translate(${x} ${y})`}>
          <path d={aimed.to ? "M-6-6H6V6H-6Z" : "M-9 0H9M0-9V9"} />
          <text x="12" y="22">
            {aimed.to}
          </text>
        </g>
      )}
    </g>
  );
}
