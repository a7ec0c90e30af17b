/** The properties of what is selected on the plan. */
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { numberOf } from "../../format";
import { toMillimetres, type XY } from "../../geometry/plane";
import { select, selection, shownSite } from "../../plan/editor";
import { canRemove, movedTo, renamed, withEntries, withItem } from "../../plan/edits";
import { entriesOf, gripOf, itemsOf, numberIn, type Selection, type Shape, shapeOf, sizeOf } from "../../plan/shapes";
import { hostOf, setHeight } from "../../plan/tools/outline";
import { addCornerAfter, remove } from "../../plan/tools/select";
import { draft, edit } from "../../state/draft";
import { scene } from "../../state/results";
import { catalogue } from "../../state/screen";
import type { Item } from "../../types";
import { Button, Choice } from "../parts";
import { focusPlan } from "./Typed";

const ACCESS: [string, string][] = [
  ["public", "Anyone"],
  ["occupational", "Only trained workers"],
  ["closed", "Nobody"],
];

/** Takes its text on Enter or on leaving, so that half a number never moves anything. */
function Setting(props: { label: string; value: string; set: (text: string) => void; takesFocus?: boolean }) {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (props.takesFocus) {
      input.current?.focus({ preventScroll: true });
    }
  }, []);
  useEffect(() => {
    if (input.current) {
      input.current.value = props.value;
    }
  }, [props.value]);
  return (
    <label class="field">
      {props.label}
      <input
        ref={input}
        type="text"
        onChange={(event) => props.set(event.currentTarget.value.trim())}
        onKeyDown={(event) => (event.key === "Enter" || event.key === "Escape") && focusPlan()}
      />
    </label>
  );
}

function Position({ held }: { held: Selection }) {
  const at = gripOf(shownSite.value, held) ?? [0, 0];
  const put = (to: XY) => to.every(Number.isFinite) && edit({ site: movedTo(draft.value.site, held, to) });
  return (
    <div class="pair">
      <Setting label="x, m east" value={String(at[0])} set={(text) => put([numberOf(text), at[1]])} />
      <Setting label="y, m north" value={String(at[1])} set={(text) => put([at[0], numberOf(text)])} />
    </div>
  );
}

type Editing = { shape: Shape; set: (change: Item) => void };

const textOf = (value: unknown) => String(value ?? "");

/** The site file takes a decimal point, and no unit. What is no number goes in as it is, and is refused there. */
const metresIn = (text: string) => numberOf(text.replace(/\s*m$/, ""));
const asMetres = (text: string, plus = 0) =>
  text && Number.isFinite(metresIn(text)) ? String(toMillimetres(plus + metresIn(text))) : text;

function Building({ shape, set }: Editing) {
  const { height_m, levels, roof, roof_material } = shape.item;
  const host = hostOf(shape);
  const lacksHeight = !height_m && !levels;
  const over = host && height_m ? toMillimetres(numberIn(height_m) - host.metres) : undefined;
  return (
    <>
      <div class="pair">
        {host && (
          <Setting
            label={`Over ${host.id}, m`}
            value={textOf(over)}
            takesFocus={lacksHeight}
            set={(text) => setHeight(shape, asMetres(text, host.metres))}
          />
        )}
        <Setting
          label="Height over ground, m"
          value={textOf(height_m)}
          takesFocus={lacksHeight && !host}
          set={(text) => setHeight(shape, asMetres(text))}
        />
      </div>
      {lacksHeight && <p class="inconclusive">Give its height. Until then it is only guessed.</p>}
      {over !== undefined && over <= 0 && <p class="inconclusive">It does not rise above {host?.id}.</p>}
      <Choice
        label="Who can get on its roof"
        value={textOf(roof)}
        options={[["", "As in the building"], ...ACCESS]}
        set={(roof) => set({ roof })}
      />
      <Choice label="Who can be inside" value={textOf(shape.item.access) || "public"} options={ACCESS} set={(access) => set({ access })} />
      <Choice
        label="Its roof is of"
        value={textOf(roof_material)}
        options={[["", "Not known (concrete)"], ...(catalogue.value?.materials.roof ?? [])]}
        set={(roof_material) => set({ roof_material })}
      />
    </>
  );
}

function Place({ shape, set }: Editing) {
  const { height_m, z_m, on_roof_of, access } = shape.item;
  const own = itemsOf(draft.value.site, "buildings").map((building) => building.id);
  const roofs = new Set([...own, on_roof_of, ...(scene.value?.value.buildings.map(({ id }) => id) ?? [])].map(textOf).filter(Boolean));
  return (
    <>
      {z_m === undefined && (
        <div class="pair">
          <Setting label="People stand at, m" value={textOf(height_m)} set={(text) => set({ height_m: asMetres(text) })} />
          <Choice
            label="Over"
            value={textOf(on_roof_of)}
            options={[["", "the ground"], ...roofs]}
            set={(on_roof_of) => set({ on_roof_of })}
          />
        </div>
      )}
      {shape.list === "places" && (
        <Choice label="Who can be there" value={textOf(access) || "public"} options={ACCESS} set={(access) => set({ access })} />
      )}
    </>
  );
}

function OfShape({ shape, held }: { shape: Shape; held: Selection }) {
  const set = (change: Item) => edit({ site: withItem(draft.value.site, shape.list, shape.index, change) });
  return (
    <>
      <Setting label="Name" value={shape.id} set={(name) => name && edit({ site: renamed(draft.value.site, shape, name) })} />
      {sizeOf(shape) === 0 && <Position held={held} />}
      {shape.list === "buildings" ? <Building shape={shape} set={set} /> : <Place shape={shape} set={set} />}
    </>
  );
}

function describe(held: Selection): [string, ComponentChildren] {
  const site = shownSite.value;
  const shape = shapeOf(site, held);
  switch (held.kind) {
    case "antenna":
      return [`Antenna ${held.id}`, <Position key="at" held={held} />];
    case "corner":
      return [`${shape?.id}, corner ${held.corner + 1}`, <Position key="at" held={held} />];
    case "shape":
      return [shape?.id ?? "", shape && <OfShape shape={shape} held={held} />];
    case "entry": {
      const name = entriesOf(site).find(({ index, entry }) => index === held.index && entry === held.entry)?.id ?? "";
      const rename = (id: string) =>
        edit({
          site: withEntries(draft.value.site, held.index, (all) => all.map((each, i) => (i === held.entry ? { ...each, id } : each))),
        });
      return [
        `${name}, onto ${itemsOf(site, "buildings")[held.index]?.id}`,
        <>
          <Setting label="Name" value={name} set={rename} />
          <Position held={held} />
        </>,
      ];
    }
  }
}

export function Inspector() {
  const held = selection.value;
  if (!held) {
    return null;
  }
  const [title, settings] = describe(held);
  const andBack = (action: () => void) => () => {
    focusPlan();
    action();
  };
  return (
    <section key={JSON.stringify(held)} class="card inspector" aria-label="Selected">
      <h3 aria-live="polite">{title}</h3>
      {settings}
      <div class="row">
        <Button primary onClick={andBack(() => select(null))}>
          Done
        </Button>
        {held.kind === "corner" && <Button onClick={andBack(() => addCornerAfter(held))}>Add a corner</Button>}
        {canRemove(shownSite.value, held) && <Button onClick={andBack(() => remove(held))}>Delete</Button>}
      </div>
    </section>
  );
}
