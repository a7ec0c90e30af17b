import { digits, limitOf, measureOf, metres, percent } from "../../format";
import { draft } from "../../state/draft";
import { isStale, result } from "../../state/results";
import { List, Table, VerdictWord } from "../parts";
import { Before, Measured, Uncertainty } from "./Filing";
import { Plans } from "./Plans";

const MOST_PLACES = 50;

export function Results() {
  if (!result.value) {
    return (
      <>
        <p class="note">There is no result yet.</p>
        {draft.value.site.measurements && <Measured comparison={null} />}
      </>
    );
  }
  const { places, antennas, shares, working, assumptions, limits, before, comparison, uncertainty } = result.value.value;
  const listed = places.filter((place, i) => i < MOST_PLACES || place.kind !== "building" || place.verdict !== "compliant");
  const parts = listed.flatMap((place) => place.parts).sort((a, b) => b.max_ratio - a.max_ratio);
  const ownLimits = places.filter((place) => place.limits !== limits.id).map((place) => `${place.id} (${place.limits})`);
  return (
    <div class={isStale.value ? "columns stale" : "columns"}>
      <Table
        name={`Worst points${listed.length < places.length ? `: ${listed.length} of ${places.length}` : ""}`}
        headers={["Place", "Verdict", "Limit", "Operators above 5%", "Height, m", "V/m", "Of the limit", "Proved bound"]}
        text={4}
        rows={parts.map((place) => [
          place.kind === "building" ? `${place.id}, ${place.part}` : place.id,
          <VerdictWord key={place.id} verdict={place.verdict} />,
          place.measure === "peak" ? limitOf(place) : `${limitOf(place)}; ${measureOf(place)}`,
          place.operators.flatMap((each) => (each.above_5_percent ? (each.operator ?? []) : [])).join(", "),
          place.height_m.toFixed(1),
          digits(place.e_v_m),
          percent(place.max_ratio),
          percent(place.max_ratio_bound),
        ])}
      />
      <div>
        {before && <Before {...before} />}
        <Plans {...result.value.value} />
        <Table
          name={`Zones under ${limits.name}, in metres from each antenna's centre`}
          headers={["Antenna", "Kind", "Limit", "Front", "Back", "Width", "Above", "Below"]}
          text={3}
          rows={antennas.flatMap(({ id, zones, antenna_kind, antenna_kind_inferred }) =>
            Object.entries(zones).map(([group, zone]) => [
              id,
              antenna_kind && `${antenna_kind}${antenna_kind_inferred ? ", inferred" : ""}`,
              group,
              ...[zone.front_m, zone.back_m, zone.width_m, zone.above_m, zone.below_m].map(metres),
            ]),
          )}
        />
        {ownLimits.length > 0 && (
          <p class="note">These places have limits of their own, which can be exceeded outside every zone: {ownLimits.join(", ")}.</p>
        )}
        <Table
          name={`Shares at the worst point (${places[0] ? limitOf(places[0]) : ""})`}
          headers={["Antenna", "Operator", "MHz", "Of the limit", "Share"]}
          text={2}
          rows={shares.map((each) => [
            each.id,
            each.operator,
            each.frequency_mhz,
            percent(each.ratio),
            `${(100 * each.share).toFixed(1)}%`,
          ])}
        />
        <details>
          <summary>How the largest share is reached</summary>
          <Table
            name={`The terms for ${shares[0]?.id} at ${shares[0]?.frequency_mhz} MHz, before any wall`}
            headers={["Symbol", "Meaning", "Formula", "Value"]}
            text={3}
            rows={working.map((term) => [term.symbol, term.meaning, term.formula, `${Number(term.value?.toPrecision(4))} ${term.unit}`])}
          />
        </details>
        <Uncertainty {...uncertainty} />
        <Measured comparison={comparison} />
        <h3>Assumptions</h3>
        <List items={assumptions} />
      </div>
    </div>
  );
}
