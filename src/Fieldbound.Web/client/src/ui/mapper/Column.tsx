import type { ColumnPreview } from "../../schema";
import { answer, giveMeaning, isOpen, isTwin, meaningOf, needsUnit } from "../../state/mapper";
import { catalogue } from "../../state/screen";
import { TiltSign } from "./TiltSign";

type Props = { column: ColumnPreview; index: number; all: ColumnPreview[] };

const OPEN = "?";
const UNIT_NAMES: Record<string, string> = { deg: "degrees", rad: "radians", x: "a factor", m: "metres", ft: "feet", in: "inches" };

/** The two likeliest units of each kind of quantity, by its first. */
const LIKELY_UNITS: Record<string, string[]> = { m: ["m", "ft"], W: ["W", "dBm"], dBi: ["dBi", "dBd"], MHz: ["MHz", "GHz"] };

/** A formula leaves a cell more decimals than the spreadsheet showed. */
const shortened = (sample: string) => sample.replace(/(\.\d{4})\d{3,}$/, "$1…");

function Meaning({ column, index }: Props) {
  const meanings = catalogue.value?.meanings ?? [];
  return (
    <select
      aria-label={`Meaning of ${column.header}`}
      value={column.question === null ? (column.field ?? "") : OPEN}
      onChange={(event) => giveMeaning(index, column, event.currentTarget.value || null)}
    >
      {column.question !== null && (
        <option value={OPEN} disabled>
          Choose…
        </option>
      )}
      <option value="">{column.completes ? `Read as the ${column.completes.replace("_m", "").replaceAll("_", " ")}` : "Not used"}</option>
      {[...new Set(meanings.map((meaning) => meaning.group))].map((group) => (
        <optgroup key={group} label={group}>
          {meanings
            .filter((meaning) => meaning.group === group)
            .map(({ field, label }) => (
              <option key={field} value={field}>
                {label}
              </option>
            ))}
        </optgroup>
      ))}
    </select>
  );
}

function Unit({ column, index }: Props) {
  const units = meaningOf(column.field)?.units ?? [];
  const inCells = !units.includes("") && column.units[column.field ?? ""] === "";
  return units.every((unit) => unit === "") ? (
    <span />
  ) : (
    <select
      aria-label={`Unit of ${column.header}`}
      value={column.unit ?? OPEN}
      onChange={(event) => answer(index, { unit: event.currentTarget.value })}
    >
      {column.unit === null && (
        <option value={OPEN} disabled>
          Unit…
        </option>
      )}
      {inCells && <option value="">as each cell says</option>}
      {units.map((unit) => (
        <option key={unit} value={unit}>
          {UNIT_NAMES[unit] ?? (unit || "0 to 1")}
        </option>
      ))}
    </select>
  );
}

function Answers({ question, header, choices }: { question: string; header: string; choices: [string, () => void][] }) {
  return (
    <fieldset class="answers">
      <legend>
        {question} <span class="unseen">{header}</span>
      </legend>
      {choices.map(([label, choose]) => (
        <button type="button" key={label} onClick={choose}>
          {label}
        </button>
      ))}
    </fieldset>
  );
}

function MeaningQuestion({ column, index }: Props) {
  const openList = () => document.querySelectorAll(".mapped > li")[index]?.querySelector("select")?.showPicker();
  const suggested = column.suggestions.map((field): [string, () => void] => [
    meaningOf(field)?.label ?? field,
    () => giveMeaning(index, column, field),
  ]);
  const others: [string, () => void][] = [
    [suggested.length > 0 ? "Something else…" : "Choose its meaning…", openList],
    ["Leave it out", () => giveMeaning(index, column, null)],
  ];
  return <Answers question={column.question ?? ""} header={column.header} choices={[...suggested, ...others].slice(0, 2)} />;
}

function Questions(props: Props) {
  const { column, index, all } = props;
  const meaning = meaningOf(column.field);
  const likely = LIKELY_UNITS[meaning?.units[0] ?? ""] ?? [];
  return (
    <div>
      {column.question !== null && <MeaningQuestion {...props} />}
      {needsUnit(column) && (
        <Answers
          question="The header states no unit. Which is it?"
          header={column.header}
          choices={likely.map((unit) => [UNIT_NAMES[unit] ?? unit, () => answer(index, { unit })])}
        />
      )}
      {meaning?.has_sign && (
        <TiltSign header={column.header} isUp={column.positive_up} set={(positive_up) => answer(index, { positive_up })} />
      )}
      {isTwin(column, all) && <p class="exceeded">Another column has this meaning too. Each band needs a row of its own.</p>}
    </div>
  );
}

export function Column(props: Props) {
  const { column, all } = props;
  return (
    <li class={isOpen(column, all) ? "open" : undefined}>
      <div>
        <strong>{column.title}</strong>
        <p class="note">{column.samples.map(shortened).join(" · ") || "empty"}</p>
      </div>
      <Meaning {...props} />
      <Unit {...props} />
      <Questions {...props} />
    </li>
  );
}
