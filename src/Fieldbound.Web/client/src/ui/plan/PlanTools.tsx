import { choose, type Tool, tool } from "../../plan/editor";
import { drawing, drawingName, removeDrawing, unscaled } from "../../state/underlay";
import { FilePicker } from "../FilePicker";
import { focusPlan } from "./Typed";

const OF_SITE: [Tool, string, string][] = [
  ["select", "Select", "Pick, move and delete"],
  ["roof", "Roof", "A building, by the outline of its roof"],
  ["stair house", "Stair house", "Anything that is built on a roof"],
  ["entry", "Door", "A door, a hatch or a ladder onto a roof"],
  ["place", "Place", "A terrace, a balcony, a playground or a fenced area"],
  ["work area", "Work area", "Where work is planned, and the power has to be cut for it"],
];
const OF_DRAWING: [Tool, string, string][] = [
  ["scale", "Scale", "Scale the drawing by two points and their distance"],
  ["north", "North", "Turn the drawing to north"],
  ["move", "Move", "Move the drawing under the antennas"],
];
const PICK: [Tool, string, string] = ["pick", "Pick outline", "Make a roof of one of the drawing's closed outlines"];

const ToolButtons = ({ tools }: { tools: [Tool, string, string][] }) =>
  tools.map(([name, label, title]) => (
    <button
      type="button"
      key={name}
      title={title}
      aria-pressed={tool.value === name}
      disabled={unscaled.value !== null && name !== "scale"}
      onClick={() => {
        choose(name);
        focusPlan();
      }}
    >
      {label}
    </button>
  ));

function discard(): void {
  removeDrawing();
  choose("select");
}

export function PlanTools() {
  return (
    <>
      <fieldset class="segments" aria-label="Tool">
        <ToolButtons tools={drawing.value?.outlines.length ? OF_SITE.toSpliced(2, 0, PICK) : OF_SITE} />
      </fieldset>
      {drawingName.value ? (
        <fieldset class="segments" aria-label="Drawing">
          <ToolButtons tools={OF_DRAWING} />
          <button
            type="button"
            aria-label={`Remove the drawing ${drawingName.value}`}
            title={`Remove ${drawingName.value}`}
            onClick={discard}
          >
            Remove
          </button>
        </fieldset>
      ) : (
        <FilePicker label="Add a drawing" accept=".dxf,.dwg,.pdf,image/*" />
      )}
    </>
  );
}
