import { useEffect, useRef } from "preact/hooks";
import { numberOf } from "../../format";
import { complaint } from "../../plan/editor";

export const focusPlan = () => document.querySelector<HTMLElement>(".sheet-of-plan")?.focus({ preventScroll: true });

/** An empty field takes its usual value, if it has one. */
export type Figure = { label: string; usual?: () => number | undefined; isPositive?: boolean };

/** Figures that are typed in place of a click. Enter takes them, and hands the keys back to the plan. */
export function Typed(props: { figures: Figure[]; button: string; takesFocus?: boolean; take: (...values: number[]) => void }) {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (props.takesFocus) {
      form.current?.querySelector("input")?.focus({ preventScroll: true });
    }
  }, []);
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    const texts = [...(form.current?.querySelectorAll("input") ?? [])].map((input) => input.value.replace(/\s*(m|°)\s*$/, "").trim());
    const values = props.figures.map((figure, i) => (texts[i] ? numberOf(texts[i]) : (figure.usual?.() ?? Number.NaN)));
    const faulty = props.figures.find((figure, i) => !Number.isFinite(values[i]) || (figure.isPositive && Number(values[i]) <= 0));
    complaint.value = faulty ? `"${faulty.label}" needs a number${faulty.isPositive ? " above 0" : ""}, such as 12.5.` : null;
    if (!faulty) {
      form.current?.reset();
      focusPlan();
      props.take(...values);
    }
  };
  return (
    <form ref={form} onSubmit={submit} onKeyDown={(event) => event.key === "Escape" && focusPlan()}>
      {props.figures.map(({ label }) => (
        <label key={label}>
          {label} <input type="text" inputMode="decimal" autocomplete="off" />
        </label>
      ))}
      <button type="submit">{props.button}</button>
    </form>
  );
}
