import { hasWebGl, VIEWS, view } from "../state/screen";
import { Figures } from "./Figures";
import { Plan } from "./plan/Plan";
import { PlanTools } from "./plan/PlanTools";
import { CutTools, Space } from "./Space";

const needsWebGl = (name: string) => name !== "Plan" && name !== "Figures";

export function View() {
  const { name: current } = view.value;
  return (
    <section class="view" aria-label="View">
      <div class="toolbar">
        <div class="segments">
          {VIEWS.map((name) => (
            <button
              type="button"
              key={name}
              disabled={needsWebGl(name) && !hasWebGl}
              title={needsWebGl(name) && !hasWebGl ? "This browser has no WebGL" : undefined}
              aria-pressed={name === current}
              onClick={() => {
                view.value = { name };
              }}
            >
              {name}
            </button>
          ))}
        </div>
        {current === "Plan" && <PlanTools />}
        {needsWebGl(current) && <CutTools />}
      </div>
      {current === "Plan" ? <Plan /> : current === "Figures" ? <Figures /> : <Space />}
    </section>
  );
}
