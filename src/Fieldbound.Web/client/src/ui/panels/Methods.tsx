import { computed, signal } from "@preact/signals";
import { numberOf } from "../../format";
import type { Worked } from "../../schema";
import { draft } from "../../state/draft";
import { catalogue, tab } from "../../state/screen";
import type { Row } from "../../types";
import { Answer, Choice, Field, List, Table } from "../parts";

export const methodName = signal("czech");
export const reportKind = signal("");
const typed = signal<Row>({});

/** A number, or the text as it is, which the server then refuses. */
export const numbersOf = (texts: Row, keys: string[]) =>
  Object.fromEntries(
    keys.flatMap((key) => (texts[key]?.trim() ? [[key, Number.isNaN(numberOf(texts[key])) ? texts[key] : numberOf(texts[key])]] : [])),
  );

const settingsOf = (name: string) => catalogue.value?.method_settings[name] ?? [];

export function methodOf(name: string) {
  const numbers = settingsOf(name).flatMap(({ key, is_file }) => (is_file ? [] : [key]));
  const files = settingsOf(name).filter(({ key, is_file }) => is_file && typed.value[key]);
  return { name, ...numbersOf(typed.value, numbers), ...Object.fromEntries(files.map(({ key }) => [key, typed.value[key]])) };
}

const method = computed(() => methodOf(methodName.value));

function shown({ value, unit }: Worked["working"][number]): string {
  return typeof value === "number" ? `${Number(value.toPrecision(6))} ${unit}` : value === null ? "none" : value ? "yes" : "NO";
}

const Working = ({ name, working }: Worked & { name: string }) => (
  <Table
    name={name}
    headers={["Symbol", "Result", "Meaning", "Formula", "Values put in", "Source and validity"]}
    text={6}
    rows={working.map((step) => [
      step.symbol,
      <strong key={step.symbol}>{shown(step)}</strong>,
      step.meaning,
      step.formula,
      step.substitution,
      <details key={step.source}>
        <summary>Show</summary>
        {step.source}. {step.validity}
      </details>,
    ])}
  />
);

export function Methods() {
  const set = (key: string) => (text: string) => {
    typed.value = { ...typed.value, [key]: text };
  };
  const tables = Object.keys(draft.value.files).filter((name) => /\.(csv|tsv|xlsx?)$/i.test(name));
  return (
    <>
      <div class="form">
        <Choice
          label="Method"
          value={methodName.value}
          options={catalogue.value?.methods ?? []}
          set={(name) => {
            methodName.value = name;
          }}
        />
        {settingsOf(methodName.value).map(({ key, label, is_file }) =>
          is_file ? (
            <Choice
              key={key}
              label={`${label} (add its file first)`}
              value={typed.value[key] ?? ""}
              options={[["", "None"], ...tables]}
              set={set(key)}
            />
          ) : (
            <Field key={key} label={label} value={typed.value[key]} set={set(key)} />
          ),
        )}
        <button
          type="button"
          onClick={() => {
            [reportKind.value, tab.value] = [methodName.value, "Report"];
          }}
        >
          Its report…
        </button>
        <p class="note">A method has its own default limits and reflection.</p>
      </div>
      <Answer
        route="POST method"
        body={{ draft: draft.value, method: method.value }}
        depends={[draft.value, method.value]}
        waiting="Working…"
      >
        {(study) => (
          <>
            <h3>{study.title}</h3>
            {study.warnings.length > 0 && (
              <p class="note">
                ⚠ Read the {study.warnings.length > 1 ? `${study.warnings.length} warnings` : "warning"} under the working.
              </p>
            )}
            {study.places.map(({ id, working }) => (
              <Working key={id} name={`Place ${id}`} working={working} />
            ))}
            {[...study.antennas, ...study.dishes].map(({ id, working }) => (
              <Working key={id} name={`Antenna ${id}`} working={working} />
            ))}
            {study.combined && <Working name="Whole site" working={study.combined.working} />}
            {study.warnings.length > 0 && <h3>Warnings</h3>}
            <List items={study.warnings} />
            <h3>Assumptions</h3>
            <List items={study.assumptions} />
          </>
        )}
      </Answer>
    </>
  );
}
