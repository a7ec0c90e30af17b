/** Small pieces that the panels share. */
import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type AnswerOf, type BodyOf, call, problemsOf, type Route } from "../api";
import type { Verdict } from "../schema";
import { shown } from "../state/screen";
import type { Problem } from "../types";

const MARKS = { compliant: "✓", exceeded: "✕", inconclusive: "?" };

export const VerdictWord = ({ verdict }: { verdict: Verdict }) => (
  <span class={`word ${verdict}`}>
    <span aria-hidden="true">{MARKS[verdict]}</span> {verdict}
  </span>
);

export function Table(props: { name?: string; headers: string[]; rows: ComponentChildren[][]; text?: number }) {
  const align = (column: number) => (column < (props.text ?? 1) ? undefined : "number");
  return (
    <table>
      {props.name && <caption>{props.name}</caption>}
      <thead>
        <tr>
          {props.headers.map((header, i) => (
            <th key={header} scope="col" class={align(i)}>
              {header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {props.rows.map((row, r) => (
          <tr key={r}>
            {row.map((cell, i) => (
              <td key={i} class={align(i)}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export const List = ({ items }: { items: string[] }) =>
  items.length === 0 ? null : (
    <ul>
      {items.map((item) => (
        <li key={item}>{item}</li>
      ))}
    </ul>
  );

/** Of several messages of one kind, the first is shown and the others are folded under it. */
export function Grouped({ items }: { items: { kind: string; text: string }[] }) {
  const groups = new Map<string, Set<string>>();
  for (const { kind, text } of items) {
    groups.set(kind, (groups.get(kind) ?? new Set<string>()).add(text));
  }
  return groups.size === 0 ? null : (
    <ul>
      {[...groups.values()].map(([first, ...others]) => (
        <li key={first}>
          {first}
          {others.length > 0 && (
            <details>
              <summary>{others.length} more like this</summary>
              <List items={others} />
            </details>
          )}
        </li>
      ))}
    </ul>
  );
}

export function Problems({ problems }: { problems: Problem[] }) {
  const words = ({ list, index, column, cause, remedy, message }: Problem) =>
    list ? `${list.replace("_", " ")}, row ${(index ?? 0) + 1}${column ? `, ${column}` : ""}: ${cause} ${remedy}` : message;
  const kindOf = ({ file, column, remedy, message }: Problem) => (column ? `${file} ${column} ${remedy}` : message);
  return (
    <div role="alert" class="problems">
      <Grouped items={problems.map((problem) => ({ kind: kindOf(problem), text: words(problem) }))} />
      {problems.map(({ attachment }) => attachment && <pre key={attachment}>{attachment}</pre>)}
    </div>
  );
}

export const Button = (props: { onClick: () => void; primary?: boolean; disabled?: boolean; children: ComponentChildren }) => (
  <button type="button" class={props.primary ? "primary" : undefined} disabled={props.disabled} onClick={() => props.onClick()}>
    {props.children}
  </button>
);

export const Layers = ({ names }: { names: (keyof typeof shown.value)[] }) => (
  <div class="layers">
    {names.map((name) => (
      <label key={name}>
        <input
          type="checkbox"
          checked={shown.value[name]}
          onChange={() => {
            shown.value = { ...shown.value, [name]: !shown.value[name] };
          }}
        />
        <i class={name.split(" ")[0]} /> {name}
      </label>
    ))}
  </div>
);

export function Field(props: { label: string; value: string | undefined; set: (text: string) => void; hint?: string; type?: "date" }) {
  return (
    <label class="field">
      {props.label}
      <input
        {...(props.type ? { type: "date" } : { type: "text" })}
        value={props.value ?? ""}
        placeholder={props.hint}
        onInput={(event) => props.set(event.currentTarget.value)}
      />
    </label>
  );
}

export function Choice(props: { label: string; value: string; options: (string | [string, string])[]; set: (value: string) => void }) {
  return (
    <label class="field">
      {props.label}
      <select value={props.value} onChange={(event) => props.set(event.currentTarget.value)}>
        {props.options
          .map((each) => (typeof each === "string" ? [each, each] : each))
          .map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
      </select>
    </label>
  );
}

/** Asks the server whenever `depends` changes, and shows only the answer to the latest question. */
export function Answer<R extends Route>(props: {
  route: R;
  body: BodyOf<R>;
  depends: unknown[];
  waiting: string;
  children: (answer: AnswerOf<R>) => ComponentChildren;
}) {
  const [state, setState] = useState<{ depends: unknown[]; answer?: AnswerOf<R>; problems?: Problem[] }>({ depends: [] });
  useEffect(() => {
    const [request, depends] = [new AbortController(), props.depends];
    const ask = () =>
      call(props.route, props.body, { signal: request.signal }).then(
        (answer) => setState({ depends, answer }),
        (error: unknown) => request.signal.aborted || setState({ depends, problems: problemsOf(error) }),
      );
    const timer = setTimeout(ask, 250);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, props.depends);
  if (props.depends.some((each, i) => each !== state.depends[i])) {
    return (
      <p class="busy" role="status">
        {props.waiting}
      </p>
    );
  }
  return state.answer === undefined ? <Problems problems={state.problems ?? []} /> : props.children(state.answer);
}
