import { choose, select, type Tool } from "../../plan/editor";
import { withItem } from "../../plan/edits";
import { itemsOf, type List, shapeOf } from "../../plan/shapes";
import { draft, edit, editSite, withCells } from "../../state/draft";
import { problems, scene } from "../../state/results";
import { catalogue, showPlan } from "../../state/screen";
import type { Item } from "../../types";
import { FilePicker } from "../FilePicker";
import { Button, Choice, Field } from "../parts";

const ACCESS = ["public", "occupational", "closed"];
const RASTERS = ["surface", "heights"];

/** The columns that only a file of buildings has, and those that it lacks. */
const OF_FILES = ["default_height_m", "height_from", ...RASTERS];
const OF_OUTLINES = ["id", "height_m"];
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
  default_height_m: "Height where it has none, m",
  height_from: "Height's property",
};

const rasters = () => Object.keys(draft.value.files).filter((name) => /\.(tiff?|asc|hgt|zip)$/i.test(name));

/** Of a raster as the site file has it: one file, a list of tiles, or a map with either. */
function namesOf(raster: unknown): string {
  return String((raster as Item | null | undefined)?.file ?? raster ?? "");
}

function draw(tool: Tool): void {
  showPlan();
  choose(tool);
}

function ShowOnPlan({ list, index, name }: { list: List; index: number; name: string }) {
  const show = () => {
    draw("select");
    select({ kind: "shape", list, index });
  };
  return (
    shapeOf(draft.value.site, { kind: "shape", list, index }) && (
      <button type="button" class="quiet" aria-label={`Show ${name} ${index + 1} on the plan`} onClick={show}>
        Show
      </button>
    )
  );
}

function Items({ list, name, columns }: { list: List; name: string; columns: string[] }) {
  const items = itemsOf(draft.value.site, list);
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
    if ((file === undefined ? OF_FILES : OF_OUTLINES).includes(column)) {
      return column === "id" ? `All of ${namesOf(file)}` : "";
    }
    const value = RASTERS.includes(column) ? namesOf(item[column]) : String(item[column] ?? "");
    const problem = problems.value.find((each) => each.list === list && each.index === index && each.column === column);
    const shared = {
      value,
      "aria-label": `${TITLES[column]}, ${name} ${index + 1}`,
      "aria-invalid": problem !== undefined,
      onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
        edit({ site: withItem(draft.value.site, list, index, { [column]: currentTarget.value }) }, `${list} ${index} ${column}`),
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
            <th key={column} scope="col" class="words">
              {TITLES[column]}
            </th>
          ))}
          <th scope="col">
            <span class="unseen">Show or remove</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {items.map((item, index) => (
          <tr key={index}>
            {columns.map((column) => (
              <td key={column}>{cell(item, index, column)}</td>
            ))}
            <td class="buttons">
              <ShowOnPlan list={list} index={index} name={name} />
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
  const { location, buildings, terrain } = draft.value.site;
  const locate = (key: string) => (text: string) => editSite({ location: withCells(location ?? {}, { [key]: text }) }, key);
  const hasFiles = itemsOf(draft.value.site, "buildings").some((item) => item.file);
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
        <Button onClick={() => draw("roof")}>Draw a building</Button>
        <Button onClick={() => draw("place")}>Draw a place</Button>
        <Button onClick={() => draw("work area")}>Draw a work area</Button>
        <FilePicker label="Add terrain or buildings" />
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
          Buildings: GeoJSON, a shapefile with its .dbf and .prj, a GeoPackage, an .osm file, CityJSON or CityGML. Terrain: GeoTIFF, .asc or
          .hgt.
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
          ...OF_FILES.filter((column) => (RASTERS.includes(column) ? rasters().length > 0 : hasFiles)),
        ]}
      />
      <Items list="places" name="place" columns={["id", "height_m", "on_roof_of", "access", "wall_loss_db", "limits"]} />
      <Items list="work_areas" name="work area" columns={["id", "height_m", "on_roof_of"]} />
    </>
  );
}
