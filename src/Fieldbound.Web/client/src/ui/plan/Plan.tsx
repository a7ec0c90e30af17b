import { effect, untracked } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { camera, roundMetres, size } from "../../plan/camera";
import { cursor, dragged, frameAll, frameWork, tool } from "../../plan/editor";
import { onKeyDown, onPointerDown, onPointerMove, onPointerUp, onWheel, zoomIn, zoomOut } from "../../plan/input";
import { pinned } from "../../state/pinned";
import { isSceneStale } from "../../state/results";
import { openings, view } from "../../state/screen";
import { drawing, unscaled } from "../../state/underlay";
import { Layers } from "../parts";
import { Inspector } from "./Inspector";
import { Key } from "./Key";
import { Prompt } from "./Prompt";
import { Barriers, Surroundings, WorstPoint, Zones } from "./ResultLayers";
import { Handles, Marks, Shapes, Sketch } from "./SiteLayers";
import { Underlay } from "./Underlay";

const SCALE_BAR_PIXELS = 110;

/** A view whose width changes by this part, as on a phone that is turned, is framed again. */
const NEW_WIDTH = 0.3;

const KEYS = {
  "Arrow keys": "Move the cursor, or what is selected. With Shift, ten times as far",
  Space: "Click at the cursor",
  "A figure": "Start typing a length or a position",
  Enter: "Finish the outline",
  "N, P": "Select the next or the previous thing, or corner",
  "Insert, Delete": "Add a corner; delete what is selected, or the last corner drawn",
  Escape: "Cancel",
  "+, −, Home": "Zoom, and show everything",
  "Wheel, drag": "Zoom and pan",
  Alt: "Hold it to switch snapping off",
};

/** What a drawing with no scale shows is not in metres, so the site is hidden meanwhile. */
function Contents() {
  return unscaled.value ? (
    <Underlay />
  ) : (
    <>
      <Underlay />
      <Zones />
      <Surroundings />
      <Shapes />
      <Barriers />
      <Marks />
      <WorstPoint />
      <Handles />
    </>
  );
}

function Readout() {
  const at = cursor.value?.at;
  const metres = roundMetres(SCALE_BAR_PIXELS);
  return unscaled.value ? null : (
    <div class="compass" aria-hidden="true">
      <span class="readout">{at && `x ${at[0].toFixed(2)}, y ${at[1].toFixed(2)}`}</span>
      <div class="scale" style={{ width: `${metres * camera.value.pixelsPerMetre}px` }}>
        {Number(metres.toPrecision(1))} m
      </div>
      <div class="north">
        <span>N</span>
      </div>
    </div>
  );
}

function Controls() {
  return (
    <div class="controls">
      <div class="segments">
        <button type="button" aria-label="Zoom in" onClick={zoomIn}>
          +
        </button>
        <button type="button" aria-label="Zoom out" onClick={zoomOut}>
          −
        </button>
        <button type="button" onClick={frameAll}>
          Fit
        </button>
      </div>
      <details class="keys">
        <summary>Keyboard</summary>
        <dl class="card" id="plan-keys">
          {Object.entries(KEYS).map(([key, action]) => (
            <div key={key}>
              <dt>{key}</dt>
              <dd>{action}</dd>
            </div>
          ))}
        </dl>
      </details>
      <Key />
      <Layers names={["Public zone", "Occupational zone", "Barriers and signs"]} />
      {pinned.value && <span class="was">Pinned</span>}
      <span class="note">Zones are seen from above, at any height.</span>
    </div>
  );
}

export function Plan() {
  const sheet = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = sheet.current as HTMLDivElement;
    const measure = () => {
      const isTurned = Math.abs(Math.log(element.clientWidth / size.value[0])) > NEW_WIDTH;
      size.value = [element.clientWidth, element.clientHeight];
      if (isTurned) {
        frameWork();
      }
    };
    const resizer = new ResizeObserver(measure);
    resizer.observe(element);
    const stopFraming = effect(() => {
      void [openings.value, drawing.value, view.value];
      untracked(() => {
        measure();
        frameWork();
      });
    });
    return () => {
      resizer.disconnect();
      stopFraming();
    };
  }, []);
  const isDrawing = tool.value !== "select" || dragged.value !== null;
  return (
    <div class={`stage plan ${isDrawing ? "drawing" : ""} ${isSceneStale.value ? "stale" : ""}`}>
      <Prompt />
      <div
        ref={sheet}
        class="sheet-of-plan"
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the plan is worked with the keys
        tabIndex={0}
        aria-label="Plan"
        aria-describedby="plan-keys"
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onPointerUp={onPointerUp}
        onPointerCancel={onPointerUp}
        onWheel={onWheel}
        onKeyDown={onKeyDown}
      >
        <svg aria-hidden="true">
          <filter id="rim">
            <feMorphology in="SourceAlpha" operator="erode" radius="1.5" />
            <feComposite in="SourceGraphic" operator="out" />
          </filter>
          <Contents />
          <Sketch />
        </svg>
        <Readout />
      </div>
      <Inspector />
      <Controls />
    </div>
  );
}
