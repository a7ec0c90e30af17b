/** The site in 3D. */
import { useEffect, useRef } from "preact/hooks";
import { digits, limitOf, measureOf, partsOf, percent, where } from "../format";
import type { Point } from "../schema";
import { draft } from "../state/draft";
import { assessed, isSceneStale, result, scene } from "../state/results";
import { cut, follow } from "../view/follow";
import { Stage } from "../view/Stage";
import { vectorOf } from "../view/shapes";
import { listen, probe } from "../view/tools";
import { Layers, Table } from "./parts";

/** Moves the markers, the scale and the north arrow with the picture. */
function place(stage: Stage): void {
  const find = (name: string) => stage.canvas.parentElement?.querySelector<HTMLElement>(name);
  const pin = (name: string, point: Point | undefined) => {
    const at = point && stage.project(vectorOf(point));
    find(name)?.style.setProperty("translate", at ? `${at.x}px ${at.y}px` : "-999px 0");
  };
  pin(".pin.worst", result.peek()?.value.worst_point);
  pin(".pin.read", probe.peek()?.value.at);
  find(".north span")?.style.setProperty("rotate", `${stage.north}rad`);
  const decade = 10 ** Math.floor(Math.log10(120 / stage.pixelsPerMetre));
  const length = decade * ([5, 2].find((factor) => factor * decade * stage.pixelsPerMetre <= 120) ?? 1);
  find(".scale")?.style.setProperty("width", `${length * stage.pixelsPerMetre}px`);
  find(".scale")?.replaceChildren(`${Number(length.toPrecision(1))} m`);
}

function Reading() {
  if (probe.value?.of !== assessed.value) {
    return null;
  }
  const { at, e_v_m, ratio, shares, is_modelled } = probe.value.value;
  return (
    <>
      <div class="pin read" />
      <div class="card reading" role="status">
        <button
          type="button"
          aria-label="Close the reading"
          onClick={() => {
            probe.value = null;
          }}
        >
          ✕
        </button>
        <strong>
          {digits(e_v_m)} V/m · {percent(ratio)} of the limit ({limitOf(probe.value.value)})
        </strong>
        <p>
          {where(at)}; {measureOf(probe.value.value)}
        </p>
        {probe.value.value.reflected_w_m2 > 0 && <p>{partsOf(probe.value.value)}</p>}
        {!is_modelled && <p class="exceeded">No model holds this close to an antenna. Treat it as over the limit.</p>}
        <Table
          name="Largest shares"
          headers={["Antenna", "MHz", "Share"]}
          rows={shares.slice(0, 4).map((each) => [each.id, each.frequency_mhz, `${(100 * each.share).toFixed(1)}%`])}
        />
      </div>
    </>
  );
}

function Legend() {
  return (
    <div class="card legend">
      <Layers names={["Public zone", "Occupational zone", "Heat map"]} />
      <div class="bands">
        {scene.value?.value.scale.map(({ colour, from }) => (
          <span key={colour} style={{ borderColor: colour }}>
            {Number((100 * from).toPrecision(1))}
          </span>
        ))}
        <span>% of the {draft.value.options.group ?? "public"} limit</span>
      </div>
    </div>
  );
}

export function Space() {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const stage = new Stage(canvas.current as HTMLCanvasElement, place);
    const stop = follow(stage);
    listen(stage);
    return () => {
      stop();
      stage.dispose();
    };
  }, []);
  const isStale = isSceneStale.value;
  return (
    <div class={isStale ? "stage stale" : "stage"}>
      <canvas
        ref={canvas}
        tabIndex={0}
        aria-label="The site in 3D. Arrow keys move it, with Shift they turn it, plus and minus zoom, and Space clicks at its centre."
      />
      <div class="pin worst">
        <span>Worst point {result.value && percent(result.value.value.max_ratio)}</span>
      </div>
      <Reading />
      <Legend />
      <div class="compass" aria-hidden="true">
        <div class="scale" />
        <div class="north">
          <span>N</span>
        </div>
      </div>
      <p class="card hint">
        {isStale
          ? "Zones are coarse, and heat maps out of date"
          : "Click a surface to read it. Drag an antenna to move it. Draw under Plan."}
      </p>
    </div>
  );
}

export function CutTools() {
  const { kind, offset } = cut.value;
  return (
    <>
      <select
        aria-label="Cut plane"
        value={kind}
        onChange={(event) => {
          cut.value = { kind: event.currentTarget.value as typeof kind, offset: 0 };
        }}
      >
        <option value="none">No cut</option>
        <option value="level">Level cut</option>
        <option value="upright">Upright cut</option>
      </select>
      {kind !== "none" && (
        <label class="offset">
          <input
            type="range"
            aria-label="Cut's offset from the antenna"
            min={-40}
            max={40}
            step={0.5}
            value={offset}
            onInput={(event) => {
              cut.value = { kind, offset: event.currentTarget.valueAsNumber };
            }}
          />
          {offset} m
        </label>
      )}
    </>
  );
}
