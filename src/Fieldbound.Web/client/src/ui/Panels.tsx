import { isPanelTall, type TabName, tab } from "../state/screen";
import { AntennaTable } from "./panels/AntennaTable";
import { Distance } from "./panels/Distance";
import { Downloads } from "./panels/Downloads";
import { Files } from "./panels/Files";
import { Fix } from "./panels/Fix";
import { Methods } from "./panels/Methods";
import { Places } from "./panels/Places";
import { Results } from "./panels/Results";

const PANELS = { Antennas: AntennaTable, "Buildings and places": Places, Results, Fix, Methods, Distance, Files, Report: Downloads };

export function Panels() {
  const names = Object.keys(PANELS) as TabName[];
  const Panel = PANELS[tab.value];
  const step = (event: KeyboardEvent) => {
    const by = { ArrowRight: 1, ArrowLeft: names.length - 1 }[event.key];
    if (by) {
      const index = (names.indexOf(tab.value) + by) % names.length;
      tab.value = names[index] ?? tab.value;
      document.getElementById(`tab-${index}`)?.focus();
    }
  };
  return (
    <section class="panels" aria-label="Details">
      <div role="tablist" aria-label="Details" onKeyDown={step}>
        {names.map((name, i) => (
          <button
            type="button"
            role="tab"
            key={name}
            id={`tab-${i}`}
            aria-selected={tab.value === name}
            tabIndex={tab.value === name ? 0 : -1}
            onClick={() => {
              tab.value = name;
            }}
          >
            {name}
          </button>
        ))}
      </div>
      <button
        type="button"
        class="quiet taller"
        onClick={() => {
          isPanelTall.value = !isPanelTall.value;
        }}
      >
        {isPanelTall.value ? "▼ Smaller" : "▲ Larger"}
      </button>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls has to take the keyboard */}
      <div role="tabpanel" aria-labelledby={`tab-${names.indexOf(tab.value)}`} tabIndex={0}>
        <Panel />
      </div>
    </section>
  );
}
