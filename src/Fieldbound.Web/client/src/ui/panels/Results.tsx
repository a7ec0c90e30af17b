import { digits, metres, percent } from "../../format";
import { isStale, result } from "../../state/results";
import { List, Table, VerdictWord } from "../parts";

const MOST_PLACES = 50;

export function Results() {
  if (!result.value) {
    return <p class="note">There is no result yet.</p>;
  }
  const { places, antennas, shares, assumptions } = result.value.value;
  const listed = places.filter((place, i) => i < MOST_PLACES || place.kind !== "building" || place.verdict !== "compliant");
  return (
    <div class={isStale.value ? "columns stale" : "columns"}>
      <Table
        name={`Worst points${listed.length < places.length ? `: ${listed.length} of ${places.length}` : ""}`}
        headers={["Place", "Verdict", "Operators above 5%", "Height, m", "V/m", "Of the limit", "Proved bound"]}
        text={3}
        rows={listed.map((place) => [
          place.kind === "building" ? `${place.id}, ${place.part}` : place.id,
          <VerdictWord key={place.id} verdict={place.verdict} />,
          place.operators.flatMap((each) => (each.above_5_percent ? (each.operator ?? []) : [])).join(", "),
          place.worst_point.z_m.toFixed(1),
          digits(place.e_v_m),
          percent(place.max_ratio),
          percent(place.max_ratio_bound),
        ])}
      />
      <div>
        <Table
          name="Zones, in metres from each antenna's centre"
          headers={["Antenna", "Limit", "Front", "Back", "Width", "Above", "Below"]}
          text={2}
          rows={antennas.flatMap(({ id, zones }) =>
            Object.entries(zones).map(([group, zone]) => [
              id,
              group,
              ...[zone.front_m, zone.back_m, zone.width_m, zone.above_m, zone.below_m].map(metres),
            ]),
          )}
        />
        <Table
          name="Shares at the worst point"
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
        <h3>Assumptions</h3>
        <List items={assumptions} />
      </div>
    </div>
  );
}
