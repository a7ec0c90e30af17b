import { numberOf } from "../../format";
import type { ExposureGroup, FieldModel } from "../../schema";
import { adjust, draft, edit, editSite, isRemoved, rows, selected, withCells } from "../../state/draft";
import { catalogue } from "../../state/screen";
import type { Draft } from "../../types";
import { Choice } from "../parts";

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
  const standing = rows.value.filter((row) => !isRemoved(row));
  const ids = [...new Set(standing.flatMap((row) => row.id ?? []))];
  const id = ids.find((each) => each === selected.value) ?? null;
  const row = standing.find((each) => id === null || each.id === id) ?? {};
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
  const limits = site.limits || (catalogue.value?.default_limits ?? "");
  const ground = (typeof site.ground === "string" ? site.ground : site.ground?.material) ?? "";
  const known = catalogue.value?.limits.map(({ id, name }): [string, string] => [id, name]) ?? [];
  const set = (change: Draft["options"]) => edit({ options: { ...options, ...change } });
  return (
    <section class="basis" aria-label="Basis">
      <Choice
        label="Limit set"
        value={limits}
        options={known.some(([id]) => id === limits) ? known : [limits, ...known]}
        set={(value) => editSite({ limits: value || undefined })}
      />
      <Choice
        label="Group"
        value={options.group ?? "public"}
        options={["public", "occupational"]}
        set={(group) => set({ group: group as ExposureGroup })}
      />
      <Choice
        label="Model"
        value={options.model ?? "auto"}
        options={catalogue.value?.models ?? []}
        set={(model) => set({ model: model as FieldModel })}
      />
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

export function Settings() {
  return (
    <div class="settings">
      <Sliders />
      <Basis />
    </div>
  );
}
