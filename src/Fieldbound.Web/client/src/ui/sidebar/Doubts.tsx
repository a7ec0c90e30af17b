import { useState } from "preact/hooks";
import { call, problemsOf } from "../../api";
import type { DoubtInfo } from "../../schema";
import { draft, edit, editSite } from "../../state/draft";
import { isStale, result } from "../../state/results";

/** A site file may give one id in place of a list. */
const confirmed = () => [draft.value.site.confirm ?? []].flat();

const sentenceOf = (words: string) => words.charAt(0).toUpperCase() + words.slice(1);

function Question({ doubt }: { doubt: DoubtInfo }) {
  const [remedy, setRemedy] = useState("");
  const others = confirmed().filter((id) => id !== doubt.id);
  const reread = () =>
    call("POST reread", { draft: draft.value, doubt: doubt.id }).then(
      ({ site }) => edit({ site }),
      (error: unknown) =>
        setRemedy(problemsOf(error)[0]?.message.replace("its height_m in the site file", "its height: select it on the plan") ?? ""),
    );
  return (
    <li>
      <p>{doubt.cause}</p>
      {doubt.confirmed ? (
        <button type="button" onClick={() => editSite({ confirm: others })}>
          Withdraw: {doubt.taken}
        </button>
      ) : (
        <fieldset class="answers">
          <legend>Which is right? The figures are for the first.</legend>
          <button type="button" onClick={() => editSite({ confirm: [...others, doubt.id] })}>
            {sentenceOf(doubt.taken)}
          </button>
          <button type="button" onClick={reread}>
            {sentenceOf(doubt.otherwise)}
          </button>
          <p class="note">If the second: {doubt.outcome}</p>
          {remedy && <p role="alert">{remedy}</p>}
        </fieldset>
      )}
    </li>
  );
}

const Questions = ({ doubts }: { doubts: DoubtInfo[] }) => (
  <ul>
    {doubts.map((doubt) => (
      <Question key={doubt.id} doubt={doubt} />
    ))}
  </ul>
);

/** Those that the verdict hangs on are open. The others are folded away. */
export function Doubts() {
  const all = result.value?.value.doubts ?? [];
  const deciding = all.filter((doubt) => doubt.decides);
  const folded = {
    "Questions that do not change the verdict": all.filter((doubt) => !doubt.decides && !doubt.confirmed),
    Answered: all.filter((doubt) => doubt.confirmed),
  };
  return all.length === 0 ? null : (
    <section class={isStale.value ? "doubts stale" : "doubts"} aria-label="Doubts">
      {deciding.length > 0 && <h3>The verdict hangs on your answer</h3>}
      {deciding.length > 0 && <Questions doubts={deciding} />}
      {Object.entries(folded)
        .filter(([, doubts]) => doubts.length > 0)
        .map(([title, doubts]) => (
          <details key={title}>
            <summary>
              {title} ({doubts.length})
            </summary>
            <Questions doubts={doubts} />
          </details>
        ))}
    </section>
  );
}
