import { limitOf, percent } from "../../format";
import type { FixReply } from "../../schema";
import { draft, edit, editSite } from "../../state/draft";
import { pin, pinned } from "../../state/pinned";
import type { Site } from "../../types";
import { Answer, Button, Table } from "../parts";

/** The state before it is pinned, to show what the fix has changed. */
function apply(site: Site): void {
  if (!pinned.value) {
    pin();
  }
  edit({ site });
}

function Options({ verdict, power_scale, options, doubts }: FixReply) {
  const hasOpenGuess = doubts.some((doubt) => doubt.guess && !doubt.confirmed);
  if (verdict === "compliant") {
    return (
      <p>
        The site complies. Every power could be multiplied by <strong>{power_scale}</strong>, and it still would.
      </p>
    );
  }
  if (options.length === 0) {
    return (
      <p>
        No single change of power, height, tilt, direction or access brings the site within the limits.
        {draft.value.site.measurements && " None is offered while a measured value speaks against the site."}
        {hasOpenGuess && " A change has to hold under both answers to each open question, so answer those under the verdict first."}
      </p>
    );
  }
  return (
    <Table
      name="Any one of these makes the site comply. The lightest comes first."
      headers={["Change", "Limit", "Proved bound afterwards", "Apply"]}
      text={2}
      rows={options.map(({ description, max_ratio_bound, site, ...limit }) => [
        description,
        limitOf(limit),
        percent(max_ratio_bound),
        <button type="button" key={description} aria-label={`Apply: ${description}`} onClick={() => apply(site)}>
          Apply
        </button>,
      ])}
    />
  );
}

/** Until the user says so, an applied fix is a condition of the report. */
function Applied() {
  const notes = draft.value.site.notes ?? [];
  const others = notes.filter((note) => note.code !== "fix-applied");
  return others.length === notes.length ? null : (
    <div class="form">
      <p>The report names each applied fix as still to be made.</p>
      <Button onClick={() => editSite({ notes: others })}>They have been made</Button>
    </div>
  );
}

export const Fix = () => (
  <>
    <Applied />
    <Answer route="POST fix" body={draft.value} depends={[draft.value]} waiting="Trying changes…">
      {(fixes) => <Options {...fixes} />}
    </Answer>
  </>
);
