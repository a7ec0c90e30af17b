import { metres, percent, squareMetres } from "../../format";
import type { AssessReply, ExposureGroup } from "../../schema";
import { draft, edit } from "../../state/draft";
import { closedArea, longestZone, type Pinned, pinned } from "../../state/pinned";
import { assessed, isStale, result } from "../../state/results";
import { Table, VerdictWord } from "../parts";

const WHOSE: Record<ExposureGroup, string> = { public: "public", occupational: "workers" };
const GROUPS = ["public", "occupational"] as const;

/** Less than this, in metres or square metres, is no change. */
const SAME = 0.05;

function changeOf(before: number, now: number): string {
  const change = now - before;
  return Math.abs(change) < SAME ? "" : `${change > 0 ? "+" : "−"}${Math.abs(change).toFixed(1)}`;
}

function rowOf(name: string, before: number | undefined, now: number | undefined, shown: (value: number) => string): string[] {
  return [name, before === undefined ? "–" : shown(before), now === undefined ? "–" : shown(now), changeOf(before ?? 0, now ?? 0)];
}

/** A row for each id whose figure has changed. */
function changesOf(both: AssessReply[], figures: (of: AssessReply) => [string, number][], shown: (value: number) => string): string[][] {
  const [before, now] = both.map((each) => new Map(figures(each)));
  const ids = new Set([...(before?.keys() ?? []), ...(now?.keys() ?? [])]);
  return [...ids].map((id) => rowOf(id, before?.get(id), now?.get(id), shown)).filter((row) => row.at(-1) !== "");
}

const fronts = ({ antennas }: AssessReply) =>
  antennas.flatMap(({ id, zones }) => GROUPS.map((group): [string, number] => [`${id}, ${WHOSE[group]}`, zones[group].front_m]));

const areas = ({ surfaces }: AssessReply) =>
  surfaces.flatMap((surface) => GROUPS.map((group): [string, number] => [`${surface.id}, ${WHOSE[group]}`, surface[group].closed_m2]));

/** The drawing and the report's details stay as they are now. */
function goBack({ of }: Pinned): void {
  const { site, files } = draft.value;
  edit({
    site: { ...of.site, underlay: site.underlay, report: site.report, column_map: site.column_map },
    files: { ...files, ...of.files },
    options: of.options,
  });
}

export function Comparison() {
  const [kept, now] = [pinned.value, result.value?.value];
  if (!kept || !now) {
    return null;
  }
  const before = kept.result;
  const headers = (first: string) => [first, "Pinned", "Now", "Change"];
  const details = {
    "Zone's front, m": changesOf([before, now], fronts, metres),
    "Closed area, m²": changesOf([before, now], areas, squareMetres),
  };
  return (
    <section class={isStale.value ? "comparison stale" : "comparison"} aria-label="Before and after">
      <p>
        <strong>Before and after:</strong> <VerdictWord verdict={before.verdict} /> → <VerdictWord verdict={now.verdict} />
      </p>
      {(before.limits.id !== now.limits.id || before.group !== now.group) && <p class="note">The two are under different limits.</p>}
      <Table
        headers={headers("Figure")}
        rows={[
          ["Of the limit", percent(before.max_ratio), percent(now.max_ratio), changeOf(100 * before.max_ratio, 100 * now.max_ratio)],
          ...GROUPS.map((group) => rowOf(`Longest zone, ${WHOSE[group]}, m`, longestZone(before, group), longestZone(now, group), metres)),
          ...GROUPS.map((group) => rowOf(`Closed to ${WHOSE[group]}, m²`, closedArea(before, group), closedArea(now, group), squareMetres)),
        ]}
      />
      {Object.entries(details)
        .filter(([, rows]) => rows.length > 0)
        .map(([title, rows]) => (
          <details key={title}>
            <summary>
              {title}: {rows.length} changed
            </summary>
            <Table headers={headers("Of")} rows={rows} />
          </details>
        ))}
      <div class="form">
        <button type="button" disabled={kept.of === assessed.value} onClick={() => goBack(kept)}>
          Restore the pinned site
        </button>
        <button
          type="button"
          onClick={() => {
            pinned.value = null;
          }}
        >
          Unpin
        </button>
      </div>
    </section>
  );
}
