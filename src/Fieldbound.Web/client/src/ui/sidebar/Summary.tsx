import { digits, measureOf, partsOf, percent, surfaceOf, where } from "../../format";
import { choose } from "../../plan/editor";
import { draft } from "../../state/draft";
import { canPin, pin, pinned } from "../../state/pinned";
import { isStale, problems, result } from "../../state/results";
import { catalogue, showPlan, showTab } from "../../state/screen";
import { Grouped, Problems, VerdictWord } from "../parts";
import { Comparison } from "./Comparison";
import { Doubts } from "./Doubts";

/** These say again what the doubts say. */
const DOUBT_CODES = ["doubt", "doubts-harmless"];

function drawRoof(): void {
  showPlan();
  choose("roof");
}

function Verdict() {
  const value = result.value?.value;
  const worst = value?.places[0];
  const state = problems.value.length > 0 ? "Stale: the last good result" : "Stale: updating…";
  const limits = worst?.limits === value?.limits.id ? value?.limits : catalogue.value?.limits.find((set) => set.id === worst?.limits);
  const { buildings, places } = draft.value.site;
  const objection = value?.warnings[value.warning_codes.indexOf("objection")];
  const hasOnlyGround = !buildings?.length && !places?.length;
  return (
    <section
      class={`verdict ${value?.verdict ?? ""} ${isStale.value ? "stale" : ""}`}
      aria-label="Verdict"
      aria-live="polite"
      aria-busy={isStale.value}
    >
      <h2>
        {value ? <VerdictWord verdict={value.verdict} /> : problems.value.length > 0 ? "No result" : "Assessing…"}
        {value?.verdict === "compliant" && hasOnlyGround && <span class="scope">on the ground</span>}
        {value && isStale.value && <small>{state}</small>}
      </h2>
      {value && worst && (
        <>
          {hasOnlyGround && (
            <p>
              <strong>This is for the ground alone.</strong> Draw each roof and building near the antennas.
            </p>
          )}
          {objection && (
            <p>
              <strong>{objection}</strong>
            </p>
          )}
          <p>
            <strong>{percent(value.max_ratio)}</strong> of the limit, {digits(value.e_v_m)} V/m. Nowhere above{" "}
            {percent(value.max_ratio_bound)}
            {value.comparison?.underpredicted ? " from the listed antennas; a given value is above our prediction." : "."}
          </p>
          <p class="note">
            Limit: {limits?.name ?? worst.limits}, for {worst.group === "public" ? "the public" : "workers"}.
          </p>
          <p class="note">
            Worst point: {worst.id}
            {worst.kind === "building" && `, ${worst.part}`}; {where(value.worst_point)}; {measureOf(value)}.
            {value.reflected_by.length > 0 && ` ${partsOf(value)}, from ${value.reflected_by.map(surfaceOf).join(", ")}.`}
          </p>
          {value.before && (
            <p class="note">
              Before the change: {value.before.verdict}, at {percent(value.before.max_ratio)}.
            </p>
          )}
          <div class="form">
            {hasOnlyGround && (
              <button type="button" onClick={drawRoof}>
                Draw a roof
              </button>
            )}
            {value.verdict !== "compliant" && (
              <button type="button" onClick={() => showTab("Fix")}>
                Find a fix
              </button>
            )}
            <button type="button" disabled={!canPin.value} title="Keeps this state, and shows what your edits change" onClick={pin}>
              {pinned.value ? "Pin this instead" : "Pin to compare"}
            </button>
          </div>
        </>
      )}
    </section>
  );
}

function Warnings() {
  const { warnings = [], warning_codes = [] } = result.value?.value ?? {};
  const shown = warnings.map((text, i) => ({ kind: warning_codes[i] ?? "", text })).filter(({ kind }) => !DOUBT_CODES.includes(kind));
  return (
    <section class={isStale.value ? "warnings stale" : "warnings"} aria-label="Warnings">
      <h3>{result.value && shown.length === 0 ? "No warnings" : `Warnings (${shown.length})`}</h3>
      <Grouped items={shown} />
    </section>
  );
}

export function Summary() {
  return (
    <div class="summary">
      <Verdict />
      {problems.value.length > 0 && (
        <section aria-label="What is wrong with the site">
          <Problems problems={problems.value} />
        </section>
      )}
      <Doubts />
      <Comparison />
      <Warnings />
    </div>
  );
}
