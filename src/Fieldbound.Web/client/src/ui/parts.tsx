/** Small pieces that the panels share. */
import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { call, problemsOf } from "../api";
import type { Problem, Verdict } from "../types";

const MARKS = { compliant: "✓", exceeded: "✕", inconclusive: "?" };

export const VerdictWord = ({ verdict }: { verdict: Verdict }) => (
  <span class={`word ${verdict}`}>
    <span aria-hidden="true">{MARKS[verdict]}</span> {verdict}
  </span>
);

export function Table(props: { name: string; headers: string[]; rows: ComponentChildren[][]; text?: number }) {
  const align = (column: number) => (column < (props.text ?? 1) ? undefined : "number");
  return (
    <table>
      <caption>{props.name}</caption>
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

export function Problems({ problems }: { problems: Problem[] }) {
  const words = (problem: Problem) =>
    problem.list
      ? `${problem.list}, row ${(problem.index ?? 0) + 1}, ${problem.column ?? ""}: ${problem.cause} ${problem.remedy}`
      : problem.message;
  return (
    <div role="alert">
      <ul class="problems">
        {[...new Map(problems.map((problem) => [words(problem), problem]))].map(([text, problem]) => (
          <li key={text}>
            {text}
            {problem.attachment && <pre>{problem.attachment}</pre>}
          </li>
        ))}
      </ul>
    </div>
  );
}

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
export function Answer<T>(props: {
  path: string;
  body: unknown;
  depends: unknown[];
  waiting: string;
  children: (answer: T) => ComponentChildren;
}) {
  const [state, setState] = useState<{ depends: unknown[]; answer?: T; problems?: Problem[] }>({ depends: [] });
  useEffect(() => {
    const [request, depends] = [new AbortController(), props.depends];
    const ask = () =>
      call<T>(props.path, props.body, { signal: request.signal }).then(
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
