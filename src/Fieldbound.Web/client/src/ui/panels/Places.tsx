import { draft, editSite, withCells } from "../../state/draft";
import { problems, scene } from "../../state/results";
import { catalogue } from "../../state/session";
import type { Item } from "../../types";
import { addOutline } from "../../view/tools";
import { Choice, Field } from "../parts";
import { Underlay } from "./Underlay";

const ACCESS = ["public", "occupational", "closed"];
const RASTERS = ["surface", "heights"];
const SQUARE = [
  [10, 10],
  [20, 10],
  [20, 20],
  [10, 20],
];
const CAPTIONS = {
  buildings: "Buildings",
  places: "Places: the height is the level that people stand on",
  work_areas: "Work areas",
};
const TITLES: Record<string, string> = {
  id: "Name",
  height_m: "Height, m",
  access: "Access",
  roof: "Roof",
  roof_material: "Roof material",
  wall_material: "Wall material",
  wall_loss_db: "Wall loss, dB",
  limits: "Own limit set",
  surface: "Surface model",
  heights: "Height raster",
  on_roof_of: "On the roof of",
  entries: "Entries: name x y; …",
  polygon: "Corners [x, y], m",
};

const rasters = () => Object.keys(draft.value.files).filter((name) => /\.(tiff?|asc|hgt|zip)$/i.test(name));

/** Of a raster as the site file has it: one file, a list of tiles, or a map with either. */
function namesOf(raster: unknown): string {
  return String((raster as Item | null | undefined)?.file ?? raster ?? "");
}

/** Corners are edited as text, and stay text until they parse, so that the server can mark them. */
function parsed(column: string, text: string): unknown {
  try {
    return column === "polygon" ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

const textOf = (entries: unknown) =>
  Array.isArray(entries) ? entries.map((entry: Item) => `${entry.id} ${entry.x_m ?? ""} ${entry.y_m ?? ""}`.trim()).join("; ") : "";

/** The last two words of each are its position. */
const entriesOf = (text: string) =>
  text
    .split(";")
    .map((entry) => entry.trim().split(/\s+/))
    .filter(([first]) => first)
    .map((words) => ({ id: words.slice(0, -2).join(" ") || "Entry", x_m: words.at(-2), y_m: words.at(-1) }));

function Items({ list, name, columns }: { list: keyof typeof CAPTIONS; name: string; columns: string[] }) {
  const items: Item[] = (draft.value.site[list] ?? []).map((item) => (typeof item === "string" ? { file: item } : item));
  const choices: Record<string, string[] | undefined> = {
    access: ACCESS,
    roof: ACCESS,
    roof_material: catalogue.value?.materials.roof,
    wall_material: catalogue.value?.materials.wall,
    surface: rasters(),
    heights: rasters(),
    limits: catalogue.value?.limits.map((set) => set.id),
  };
  const cell = (item: Item, index: number, column: string) => {
    const file = item.file ?? item.surface ?? item.heights;
    if (file === undefined ? RASTERS.includes(column) : ["id", "height_m", "entries", "polygon"].includes(column)) {
      return column === "id" ? `All of ${namesOf(file)}` : "";
    }
    if (column === "entries") {
      const set = (text: string) => editSite({ [list]: items.with(index, { ...item, entries: entriesOf(text) }) });
      return (
        <input
          aria-label={`Entries, ${name} ${index + 1}`}
          value={textOf(item.entries)}
          onChange={(event) => set(event.currentTarget.value)}
        />
      );
    }
    const value = RASTERS.includes(column)
      ? namesOf(item[column])
      : Array.isArray(item[column])
        ? JSON.stringify(item[column]).replaceAll('"', "")
        : String(item[column] ?? "");
    const problem = problems.value.find((each) => each.list === list && each.index === index && each.column === column);
    const shared = {
      value,
      "aria-label": `${TITLES[column]}, ${name} ${index + 1}`,
      "aria-invalid": problem !== undefined,
      onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
        editSite({ [list]: items.with(index, { ...item, [column]: parsed(column, currentTarget.value) }) }, `${list} ${index} ${column}`),
    };
    const options = choices[column];
    return options ? (
      <select {...shared}>
        {[...new Set(["", ...options, value])].map((each) => (
          <option key={each} value={each}>
            {each || "default"}
          </option>
        ))}
      </select>
    ) : (
      <input {...shared} />
    );
  };
  return items.length === 0 ? null : (
    <table class="sheet">
      <caption>{CAPTIONS[list]}</caption>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column} scope="col" class={column === "polygon" ? "wide" : "words"}>
              {TITLES[column]}
            </th>
          ))}
          <th scope="col">
            <span class="unseen">Remove</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {items.map((item, index) => (
          <tr key={index}>
            {columns.map((column) => (
              <td key={column}>{cell(item, index, column)}</td>
            ))}
            <td>
              <button
                type="button"
                class="quiet"
                aria-label={`Remove ${name} ${index + 1}`}
                onClick={() => editSite({ [list]: items.toSpliced(index, 1) })}
              >
                ✕
              </button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Places() {
  const { location, buildings, terrain, work_areas } = draft.value.site;
  const locate = (key: string) => (text: string) => editSite({ location: withCells(location ?? {}, { [key]: text }) }, key);
  const fromFiles =
    scene.value?.value.buildings.filter(({ id }) => !buildings?.some((item) => typeof item !== "string" && item.id === id)) ?? [];
  return (
    <>
      <div class="form">
        <Field label="Origin's latitude" value={location?.latitude} set={locate("latitude")} />
        <Field label="Origin's longitude" value={location?.longitude} set={locate("longitude")} />
        {rasters().length > 0 && (
          <Choice
            label="Terrain"
            value={namesOf(terrain)}
            options={[["", "None, flat ground"], ...new Set([...rasters(), namesOf(terrain)].filter(Boolean))]}
            set={(name) => editSite({ terrain: name || undefined })}
          />
        )}
        <button type="button" onClick={() => addOutline("building", SQUARE)}>
          Add building
        </button>
        <button type="button" onClick={() => addOutline("place", SQUARE)}>
          Add place
        </button>
        <button
          type="button"
          onClick={() =>
            editSite({ work_areas: [...(work_areas ?? []), { id: `Work area ${(work_areas?.length ?? 0) + 1}`, polygon: SQUARE }] })
          }
        >
          Add work area
        </button>
        <Underlay />
        {fromFiles.length > 0 && (
          <select
            aria-label="Change one building of a file"
            value=""
            onChange={(event) => editSite({ buildings: [...(buildings ?? []), { id: event.currentTarget.value }] })}
          >
            <option value="">Change one building…</option>
            {fromFiles.map(({ id }) => (
              <option key={id} value={id}>
                {id}
              </option>
            ))}
          </select>
        )}
        <p class="note">
          Or draw them in the view, or drop GeoJSON, a shapefile with its .dbf and .prj, a GeoPackage, an .osm file, CityJSON or CityGML.
          For terrain, drop a GeoTIFF, an .asc or an .hgt.
        </p>
      </div>
      <Items
        list="buildings"
        name="building"
        columns={[
          "id",
          "height_m",
          "access",
          "roof",
          "roof_material",
          "wall_material",
          "wall_loss_db",
          "limits",
          ...(rasters().length > 0 ? RASTERS : []),
          "entries",
          "polygon",
        ]}
      />
      <Items list="places" name="place" columns={["id", "height_m", "on_roof_of", "access", "limits", "polygon"]} />
      <Items list="work_areas" name="work area" columns={["id", "height_m", "on_roof_of", "polygon"]} />
    </>
  );
}
