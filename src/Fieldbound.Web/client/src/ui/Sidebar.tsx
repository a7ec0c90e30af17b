import { digits, limitOf, measureOf, numberOf, partsOf, percent, surfaceOf, where } from "../format";
import { adjust, draft, edit, editSite, rows, selected, withCells } from "../state/draft";
import { isStale, problems, result } from "../state/results";
import { catalogue, tab } from "../state/session";
import type { Draft } from "../types";
import { Doubts } from "./Doubts";
import { Choice, List, Problems, VerdictWord } from "./parts";

function Verdict() {
  const value = result.value?.value;
  const worst = value?.places[0];
  const state = problems.value.length > 0 ? "Stale: the last good result" : "Stale: updating…";
  return (
    <section
      class={`verdict ${value?.verdict ?? ""} ${isStale.value ? "stale" : ""}`}
      aria-label="Verdict"
      aria-live="polite"
      aria-busy={isStale.value}
    >
      <h2>
        {value ? <VerdictWord verdict={value.verdict} /> : problems.value.length > 0 ? "No result" : "Assessing…"}
        {value && isStale.value && <small>{state}</small>}
      </h2>
      {value && worst && (
        <>
          <p>
            <strong>{percent(value.max_ratio)}</strong> of the limit ({limitOf(worst)}), {digits(value.e_v_m)} V/m. Nowhere above{" "}
            {percent(value.max_ratio_bound)}.
          </p>
          <p class="note">
            Worst point: {worst.id}
            {worst.kind === "building" && `, ${worst.part}`}; {where(value.worst_point)}; {measureOf(value)}.
          </p>
          {value.reflected_by.length > 0 && (
            <p class="note">
              {partsOf(value)}, from {value.reflected_by.map(surfaceOf).join(", ")}.
            </p>
          )}
          {value.verdict !== "compliant" && (
            <button
              type="button"
              onClick={() => {
                tab.value = "Fix";
              }}
            >
              Find a fix
            </button>
          )}
        </>
      )}
    </section>
  );
}

function Slider(props: { label: string; value: number; shown: string; range: [number, number, number]; set: (value: number) => void }) {
  const [min, max, step] = props.range;
  return (
    <label class="slider">
      <span>{props.label}</span>
      <input
        type="range"
        aria-label={props.label}
        aria-valuetext={props.shown}
        min={min}
        max={max}
        step={step}
        value={props.value}
        disabled={!Number.isFinite(props.value)}
        onInput={(event) => props.set(event.currentTarget.valueAsNumber)}
      />
      <span class="number">{Number.isFinite(props.value) ? props.shown : "–"}</span>
    </label>
  );
}

/** With all antennas chosen, the sliders show the first, and move the others by as much. */
function Sliders() {
  const ids = [...new Set(rows.value.flatMap((row) => row.id ?? []))];
  const id = ids.find((each) => each === selected.value) ?? null;
  const row = rows.value.find((each) => id === null || each.id === id) ?? {};
  const shift = (label: string, column: string, unit: string, range: [number, number, number], keep: (value: number) => number) => {
    const value = numberOf(row[column]?.split("..")[0]);
    return (
      <Slider
        label={label}
        value={value}
        shown={`${Number(value.toFixed(2))}${unit}`}
        range={range}
        set={(to) => adjust(id, { [column]: (old) => keep(old + to - value) }, label)}
      />
    );
  };
  const watts = numberOf(row.power_w ?? row.eirp_w ?? row.erp_w);
  const scale = (exponent: number) => {
    const times = (old: number) => (old * Number((10 ** exponent).toPrecision(3))) / watts;
    adjust(id, { power_w: times, eirp_w: times, erp_w: times }, "Power");
  };
  return (
    <section aria-label="Adjust">
      <Choice
        label="Adjust"
        value={id ?? ""}
        options={[["", "All antennas together"], ...ids]}
        set={(value) => {
          selected.value = value || null;
        }}
      />
      {shift("Azimuth", "azimuth_deg", "°", [0, 359, 1], (value) => (value + 360) % 360)}
      {shift(
        "Tilt down",
        "mechanical_tilt_deg",
        "°",
        Math.abs(numberOf(row.mechanical_tilt_deg)) > 25 ? [-90, 90, 0.5] : [-25, 25, 0.5],
        (value) => value,
      )}
      {shift("Height", "height_m", " m", [0, numberOf(row.height_m) > 60 ? 400 : 60, 0.1], (value) => Math.max(0, value))}
      <Slider
        label="Power"
        value={Math.log10(watts)}
        shown={`${Number(watts.toPrecision(3))} W`}
        range={[-2, watts > 1000 ? 6 : 3, 0.01]}
        set={scale}
      />
    </section>
  );
}

function Basis() {
  const { site, options } = draft.value;
  const limits = site.limits ?? "";
  const ground = (typeof site.ground === "string" ? site.ground : site.ground?.material) ?? "";
  const known = catalogue.value?.limits.map((set) => set.id) ?? [];
  const set = (change: Draft["options"]) => edit({ options: { ...options, ...change } });
  return (
    <section class="basis" aria-label="Basis">
      <Choice
        label="Limit set"
        value={limits}
        options={[["", "Default"], ...new Set([...known, ...(limits ? [limits] : [])])]}
        set={(value) => editSite({ limits: value || undefined })}
      />
      <Choice label="Group" value={options.group ?? "public"} options={["public", "occupational"]} set={(group) => set({ group })} />
      <Choice label="Model" value={options.model ?? "auto"} options={catalogue.value?.models ?? []} set={(model) => set({ model })} />
      <Choice
        label="Reflection"
        value={String(options.reflection ?? "")}
        options={[
          ["", "By material"],
          ["1", "1, free space"],
          ["1.6", "1.6, ground"],
          ["2", "2, full"],
        ]}
        set={(value) => set({ reflection: Number(value) || undefined })}
      />
      <Choice
        label="Ground"
        value={ground}
        options={[["", "Default (soil)"], ...new Set([...(catalogue.value?.materials.ground ?? []), ...(ground ? [ground] : [])])]}
        set={(material) => editSite({ ground: withCells(typeof site.ground === "string" ? {} : (site.ground ?? {}), { material }) })}
      />
      <Choice
        label="Averaging"
        value={site.averaging?.toLowerCase() ?? "peak"}
        options={[
          ["peak", "Spatial peak"],
          ["body", "Whole body"],
        ]}
        set={(averaging) => editSite({ averaging })}
      />
    </section>
  );
}

export function Sidebar() {
  const { warnings = [], doubts = [] } = result.value?.value ?? {};
  const others = warnings.filter((warning) => !doubts.some((doubt) => doubt.message === warning));
  return (
    <aside aria-label="Result and settings">
      <Verdict />
      <Doubts />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls has to take the keyboard */}
      <section class={isStale.value ? "warnings stale" : "warnings"} aria-label="Warnings" tabIndex={0}>
        {problems.value.length > 0 && <Problems problems={problems.value} />}
        <h3>{result.value && warnings.length === 0 ? "No warnings" : `Warnings (${others.length})`}</h3>
        <List items={others} />
      </section>
      <Sliders />
      <Basis />
    </aside>
  );
}
