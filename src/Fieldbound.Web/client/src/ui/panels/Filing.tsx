/** The state before a change, the measured values and the uncertainty. */
import { digits, percent, where } from "../../format";
import type { BeforeInfo, ComparisonInfo, UncertaintyInfo } from "../../schema";
import { draft, editSite, withCells } from "../../state/draft";
import type { Row } from "../../types";
import { FilePicker } from "../FilePicker";
import { Button, Choice, Field, Table, VerdictWord } from "../parts";

const MOST_ROWS = 200;
const VALUE_UNITS = ["V/m", "mV/m", "dBuV/m", "W/m2", "mW/m2", "uW/cm2"];
const UNIT_KEYS: Record<string, string> = { dB: "db", m: "m", "°": "deg" };

const signed = (db: number | null) => (db === null ? "–" : `${db < 0 ? "−" : "+"}${Math.abs(db).toFixed(1)}`);

export const Before = ({ places }: BeforeInfo) => (
  <Table
    name="Before and after the change, by the rows' stage"
    headers={["Place", "Before", "After", "Before, of the limit", "After, of the limit"]}
    text={3}
    rows={places
      .slice(0, MOST_ROWS)
      .map((place) => [
        place.part === "ground" || place.part === "place" ? place.id : `${place.id}, ${place.part}`,
        <VerdictWord key="before" verdict={place.verdict} />,
        <VerdictWord key="after" verdict={place.verdict_after} />,
        percent(place.max_ratio),
        percent(place.max_ratio_after),
      ])}
  />
);

function Compared({ points, median_db, underpredicted, worst_unlisted: left }: ComparisonInfo) {
  const shown = points.length > MOST_ROWS ? points.toSorted((a, b) => b.ratio - a.ratio).slice(0, MOST_ROWS) : points;
  return (
    <>
      <p>
        Our prediction is {signed(median_db)} dB from them at the median, and under {underpredicted} of {points.length}. Their plot is under
        Figures.
        {left && ` The worst place that they leave out is ${left.id}, with ${digits(left.e_v_m)} V/m at ${where(left)}.`}
        {left?.is_worse && " That is worse than any listed point."}
      </p>
      <Table
        name={shown.length < points.length ? `The highest ${shown.length}` : undefined}
        headers={["Point", "Note", "MHz", "Given, V/m", "Predicted, V/m", "Difference, dB"]}
        text={2}
        rows={shown.map((point) => [
          point.id,
          point.underpredicted && <strong class="exceeded">above the prediction</strong>,
          point.frequency_mhz,
          digits(point.given_v_m),
          digits(point.predicted_v_m),
          signed(point.difference_db),
        ])}
      />
    </>
  );
}

function ValuesFile({ named }: { named: Row | string }) {
  const { file = "", unit = "" } = typeof named === "string" ? { file: named } : named;
  return (
    <>
      <Choice
        label="Unit of the values that state none"
        value={unit}
        options={[["", "Not given"], ...new Set([...VALUE_UNITS, ...(unit ? [unit] : [])])]}
        set={(chosen) => editSite({ measurements: chosen ? { file, unit: chosen } : file })}
      />
      <Button onClick={() => editSite({ measurements: undefined })}>Remove these values</Button>
    </>
  );
}

export function Measured({ comparison }: { comparison: ComparisonInfo | null }) {
  const named = draft.value.site.measurements;
  return (
    <>
      <h3>Measured or filed values</h3>
      {comparison && <Compared {...comparison} />}
      <div class="form">
        {named ? (
          <ValuesFile named={named} />
        ) : (
          <>
            <FilePicker label="Add a table of values" />
            <p class="note">It has x_m, y_m, z_m and e_v_m, and may have frequency_mhz and a factor to full load.</p>
          </>
        )}
      </div>
    </>
  );
}

export function Uncertainty({ expanded_db, model_margin_db, upper_ratio, limit_lowered_db, components }: UncertaintyInfo) {
  const stated = draft.value.site.uncertainty ?? {};
  return (
    <details>
      <summary>Uncertainty: ±{expanded_db.toFixed(1)} dB at 95%</summary>
      <p>
        The figures already hold the model's margin of {model_margin_db.toFixed(1)} dB. At the upper end, exposure is {percent(upper_ratio)}{" "}
        of the limit.{" "}
        {limit_lowered_db === null
          ? "The verdict does not add the uncertainty."
          : `The limit set's rule lowers the limit by ${limit_lowered_db.toFixed(2)} dB.`}
      </p>
      <Table
        headers={["Component", "Source", "Distribution", "Effect, dB", "Standard, dB"]}
        text={3}
        rows={components.map((each) => [each.name, each.source, each.distribution, each.effect_db.toFixed(2), each.standard_db.toFixed(2)])}
      />
      <div class="form">
        {components.map(({ id, name, unit, half_width }) => {
          const key = `${id}_${UNIT_KEYS[unit]}`;
          const set = (text: string) => editSite({ uncertainty: withCells(stated, { [key]: text }) }, key);
          return <Field key={id} label={`${name}, ± ${unit}`} hint={String(half_width)} value={stated[key]} set={set} />;
        })}
      </div>
    </details>
  );
}
