/** The drawing under the plan. One that has no scale yet is kept out of the site, so that nothing rests on a size that we made up. */
import { batch, computed, effect, signal } from "@preact/signals";
import { isUnanswered, problemsOf } from "../api";
import { type Drawing, readDrawing } from "../files/drawing";
import type { DrawingFile } from "../files/pictures";
import { numberOf } from "../format";
import { laidOn, type Placement } from "../geometry/placement";
import { type Box, boxOf, centreOf, contains, cornersOf, distance, times, toMillimetres, type XY } from "../geometry/plane";
import { mastsOf } from "../plan/shapes";
import type { Row, Site } from "../types";
import { draft, edit, fileNamed, withoutFiles } from "./draft";
import { alerts } from "./screen";

/** A drawing with no scale is shown so many metres across. */
const UNSCALED_METRES = 60;
const RETRY = 2000;

export const unscaled = signal<DrawingFile | null>(null);

export const underlayOf = ({ underlay }: Site): Row | null => (typeof underlay === "string" ? { file: underlay } : (underlay ?? null));

export const drawingName = computed(() => unscaled.value?.file ?? underlayOf(draft.value.site)?.file);
const content = computed(() => unscaled.value?.content ?? fileNamed(draft.value.files, drawingName.value));
const loaded = signal<{ content: string; drawing: Drawing } | null>(null);

export const drawing = computed(() => (loaded.value && loaded.value.content === content.value ? loaded.value.drawing : null));

async function load(file: string, wanted: string): Promise<void> {
  try {
    loaded.value = { content: wanted, drawing: await readDrawing({ file, content: wanted }) };
  } catch (error) {
    if (isUnanswered(error)) {
      setTimeout(() => content.value === wanted && load(file, wanted), RETRY);
    } else {
      alerts.value = problemsOf(error);
    }
  }
}

effect(() => {
  if (content.value !== undefined) {
    void load(drawingName.peek() ?? "", content.value);
  }
});

const amongAntennas = (): XY => centreOf(boxOf(mastsOf(draft.value.site).map((mast) => mast.at)));

/** A DXF that has the antennas within it is likely in their coordinates, and stays. Any other drawing is centred on them. */
export function firstPlacement({ box, url }: Drawing, scale: number): Placement {
  const asDrawn: Placement = { scale, degrees: 0, origin: [0, 0] };
  const sharesCoordinates = url === undefined && contains([cornersOf(box)], times(amongAntennas(), 1 / scale));
  return sharesCoordinates ? asDrawn : laidOn(asDrawn, centreOf(box), amongAntennas());
}

const provisional = (box: Box) =>
  laidOn({ scale: UNSCALED_METRES / distance(box.low, box.high), degrees: 0, origin: [0, 0] }, centreOf(box), amongAntennas());

function statedPlacement(keys: Row, { box, units }: Drawing): Placement {
  const unit = units.find((each) => (keys.unit ? each.name === keys.unit.toLowerCase() : each.is_stated));
  return {
    scale: numberOf(keys.scale) || numberOf(keys.width_m) / (box.high[0] - box.low[0]) || (unit?.metres ?? 1),
    degrees: numberOf(keys.rotation_deg),
    origin: [numberOf(keys.x_m), numberOf(keys.y_m)],
  };
}

export function placementIn(site: Site): Placement | null {
  const keys = unscaled.value ? null : underlayOf(site);
  return drawing.value && (keys ? statedPlacement(keys, drawing.value) : provisional(drawing.value.box));
}

export const placedAs = (site: Site, { scale, degrees, origin }: Placement): Site => ({
  ...site,
  underlay: {
    file: drawingName.value ?? "",
    scale: String(Number(scale.toPrecision(12))),
    x_m: String(toMillimetres(origin[0])),
    y_m: String(toMillimetres(origin[1])),
    rotation_deg: String(Number((degrees % 360).toPrecision(12))),
  },
});

/** A drawing that had no scale now joins the site, in place of any other. */
export function place(placement: Placement): void {
  const { site, files } = draft.value;
  const joining = unscaled.value;
  const kept = joining ? { ...withoutFiles(files, [underlayOf(site)?.file]), [joining.file]: joining.content } : files;
  batch(() => {
    edit({ site: placedAs(site, placement), files: kept });
    unscaled.value = null;
  });
}

export function removeDrawing(): void {
  const { site, files } = draft.value;
  if (unscaled.value) {
    unscaled.value = null;
  } else {
    edit({ site: { ...site, underlay: undefined }, files: withoutFiles(files, [drawingName.value]) });
  }
}
