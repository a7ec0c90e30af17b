import { useEffect, useRef, useState } from "preact/hooks";
import { digits, limitOf, measureOf, partsOf, percent, svgSource, where } from "../format";
import { draft } from "../state/draft";
import { result, scene } from "../state/results";
import type { Point } from "../types";
import { angle, cut, follow, shown } from "../view/follow";
import { Stage } from "../view/Stage";
import { vectorOf } from "../view/shapes";
import { choose, finishOutline, listen, probe, sketch, tool } from "../view/tools";
import { Answer, Table } from "./parts";

const hasWebGl = document.createElement("canvas").getContext("webgl2") !== null;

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
  if (probe.value?.of !== draft.value) {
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
      <div class="layers">
        {Object.entries(shown.value).map(([name, isOn]) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={isOn}
              onChange={() => {
                shown.value = { ...shown.value, [name]: !isOn };
              }}
            />
            <i class={name.split(" ")[0]} /> {name}
          </label>
        ))}
      </div>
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

function Canvas() {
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
  const isStale = scene.value?.of !== draft.value;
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
        {tool.value !== "read"
          ? `Click the corners of the ${tool.value}, then Finish.`
          : isStale
            ? "Heat maps are out of date"
            : "Click a surface to read it. Drag an antenna to move it."}
      </p>
    </div>
  );
}

function Figures() {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls has to take the keyboard
    <section class="figures" aria-label="Figures" tabIndex={0}>
      {!hasWebGl && <p class="note">This browser has no WebGL, so the site is shown in 2D.</p>}
      <Answer<{ caption: string; svg: string }[]>
        path="figures"
        body={result.value?.of ?? draft.value}
        depends={[result.value?.of ?? draft.value]}
        waiting="Drawing…"
      >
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

function Tools() {
  const { kind, offset } = cut.value;
  return (
    <>
      <div class="segments">
        {(
          [
            ["read", "Read"],
            ["building", "Draw building"],
            ["place", "Draw place"],
          ] as const
        ).map(([name, label]) => (
          <button type="button" key={name} aria-pressed={tool.value === name} onClick={() => choose(name)}>
            {label}
          </button>
        ))}
      </div>
      {tool.value !== "read" && (
        <button type="button" class="primary" disabled={sketch.value.length < 3} onClick={finishOutline}>
          Finish
        </button>
      )}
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

export function View() {
  const [isFlat, setFlat] = useState(!hasWebGl);
  return (
    <section class="view" aria-label="View">
      <div class="toolbar">
        <div class="segments">
          {(["3D", "Plan", "Side"] as const).map((name) => (
            <button
              type="button"
              key={name}
              disabled={!hasWebGl}
              aria-pressed={!isFlat && angle.value.name === name}
              onClick={() => {
                angle.value = { name };
                setFlat(false);
              }}
            >
              {name}
            </button>
          ))}
          <button type="button" aria-pressed={isFlat} onClick={() => setFlat(true)}>
            Figures
          </button>
        </div>
        {!isFlat && <Tools />}
      </div>
      {isFlat ? <Figures /> : <Canvas />}
    </section>
  );
}
