/** Says what the tool in use waits for, and takes it typed. */
import { bearing, distance, minus, type XY } from "../../geometry/plane";
import { choose, complaint, cursor, isLaying, isOutlineTool, placement, points, selection, shapes, tool } from "../../plan/editor";
import { mastsOf } from "../../plan/shapes";
import { nextStep, setDistance, setNorth, setPosition, setScale } from "../../plan/tools/laying";
import { addCorner, addEntry, addSide, finishOutline } from "../../plan/tools/outline";
import { draft } from "../../state/draft";
import { drawing, drawingName, removeDrawing, unscaled } from "../../state/underlay";
import { Button } from "../parts";
import { Typed } from "./Typed";

const POSITION = [{ label: "x, m east" }, { label: "y, m north" }];
const UNIT_NAMES: Record<string, string> = { mm: "millimetres", cm: "centimetres", in: "inches", ft: "feet", m: "metres" };

const Step = ({ number, name }: { number: number; name: string }) => (
  <strong>{isLaying.value ? `Step ${number} of 3: ${name}.` : `${name}.`}</strong>
);

function sizeAt(scale: number): string {
  const { low = [0, 0], high = [0, 0] } = drawing.value?.box ?? {};
  const sides = minus(high, low).map((side) => (scale * side).toFixed(1));
  return `${sides.join(" × ")} m`;
}

function Units() {
  const units = drawing.value?.units ?? [];
  const stated = units.find((unit) => unit.is_stated);
  const offered = stated?.is_likely ? [stated] : units.filter((unit) => unit.is_likely);
  return offered.length === 0 ? null : (
    <div class="row">
      <span>
        {stated && `The file says ${UNIT_NAMES[stated.name]}${stated.is_likely ? "." : `, which makes it only ${sizeAt(stated.metres)}.`} `}
        Or take its unit:
      </span>
      {offered.map(({ name, metres }) => (
        <Button key={name} onClick={() => setScale(metres)}>
          {UNIT_NAMES[name]}: {sizeAt(metres)}
        </Button>
      ))}
    </div>
  );
}

function Scale() {
  return (
    <>
      <p>
        <Step number={1} name="Scale" />{" "}
        {["Click one end of a length that you know on the drawing.", "Click its other end.", "How long is it?"][points.value.length]}
        {points.value.length < 2 && " Scroll to zoom, and drag to pan."}
      </p>
      {points.value.length === 2 ? (
        <Typed figures={[{ label: "Distance, m", isPositive: true }]} button="Set the scale" takesFocus take={setDistance} />
      ) : (
        <Units />
      )}
    </>
  );
}

function North() {
  return (
    <>
      <p>
        <Step number={2} name="North" />{" "}
        {points.value.length === 0 ? "Click the tail of the drawing's north arrow, and then its tip." : "Click its tip."} The drawing is{" "}
        {sizeAt(placement.value?.scale ?? 1)}.
      </p>
      <div class="row">
        <Button onClick={nextStep}>North is up already</Button>
        <Typed figures={[{ label: "Or north is, ° clockwise from up" }]} button="Turn" take={setNorth} />
      </div>
    </>
  );
}

function Move() {
  const masts = mastsOf(draft.value.site);
  const toMast = (id: string) => setPosition(masts.find((mast) => mast.id === id)?.at ?? [0, 0]);
  return points.value.length === 0 ? (
    <>
      <p>
        <Step number={3} name="Position" /> The antennas must stand where the drawing has them. Drag it, or click a point of it whose place
        you know.
      </p>
      <Button onClick={nextStep}>It is in place</Button>
    </>
  ) : (
    <>
      <p>
        <Step number={3} name="Position" /> Where does that point belong? Click there, or:
      </p>
      <div class="row">
        <select aria-label="At an antenna" value="" onChange={(event) => toMast(event.currentTarget.value)}>
          <option value="">At an antenna…</option>
          {masts.map(({ id }) => (
            <option key={id}>{id}</option>
          ))}
        </select>
        <Typed figures={POSITION} button="Move it there" take={(x, y) => setPosition([x, y])} />
      </div>
    </>
  );
}

/** Toward the cursor, or else a right turn from the last side. */
function usualBearing(): number | undefined {
  const [before, last] = [points.value.at(-2), points.value.at(-1)];
  const aimed: XY | undefined = cursor.peek()?.at;
  if (last && aimed && distance(last, aimed) > 0) {
    return bearing(last, aimed);
  }
  return before && last && bearing(before, last) + 90;
}

function Outline() {
  const count = points.value.length;
  return count === 0 ? (
    <>
      <p>Click the first corner of the {tool.value}, or type it.</p>
      <Typed key="first" figures={POSITION} button="Put the corner" take={(x, y) => addCorner([x, y])} />
    </>
  ) : (
    <>
      <p>Click the next corner, or point its way and type the length.{count > 2 && " Click the first corner to finish."}</p>
      <div class="row">
        <Typed
          key="side"
          figures={[
            { label: "Length, m", isPositive: true },
            { label: "Bearing, °", usual: usualBearing },
          ]}
          button="Add the side"
          take={addSide}
        />
        <Button primary disabled={count < 3} onClick={finishOutline}>
          Finish
        </Button>
      </div>
    </>
  );
}

function advice(): string {
  if (shapes.value.length > 0) {
    return "Click something to edit it. Drag a corner or an antenna to move it.";
  }
  return drawingName.value
    ? `Now trace the building with Roof${drawing.value?.outlines.length ? ", or take it from the drawing with Pick outline" : ""}.`
    : "Drop a drawing of the roof here, or draw it with Roof.";
}

function Task() {
  switch (tool.value) {
    case "scale":
      return <Scale />;
    case "north":
      return <North />;
    case "move":
      return <Move />;
    case "pick":
      return <p>Click a closed outline of the drawing to make it a roof.</p>;
    case "entry":
      return (
        <>
          <p>Click where people come onto a roof: a door of its stair house, a hatch or a ladder.</p>
          <Typed figures={POSITION} button="Put the door" take={(x, y) => addEntry([x, y])} />
        </>
      );
    default:
      return isOutlineTool(tool.value) ? <Outline /> : <p class="note">{advice()}</p>;
  }
}

function cancel(): void {
  if (unscaled.value) {
    removeDrawing();
  }
  choose("select");
}

export function Prompt() {
  const skipped = drawing.value?.skipped ?? [];
  return selection.value && !complaint.value ? null : (
    <section class="card prompt" aria-label="What to do" aria-live="polite">
      {tool.value !== "select" && (
        <button type="button" class="quiet close" aria-label={unscaled.value ? "Discard the drawing" : "Cancel"} onClick={cancel}>
          ✕
        </button>
      )}
      <Task />
      {unscaled.value && (
        <p class="note">The drawing joins the site once it has a scale.{skipped.length > 0 && ` Not drawn: ${skipped.join(", ")}.`}</p>
      )}
      {complaint.value && <p class="exceeded">{complaint.value}</p>}
    </section>
  );
}
