import { draft } from "../state/draft";
import { leafing } from "../state/dropping";
import { incoming } from "../state/joining";
import { mapping } from "../state/mapper";
import { catalogue, isPanelTall, view } from "../state/screen";
import { Alerts } from "./Alerts";
import { Header } from "./Header";
import { Joining } from "./Joining";
import { Mapper } from "./mapper/Mapper";
import { PageChooser } from "./PageChooser";
import { Panels } from "./Panels";
import { Settings } from "./sidebar/Settings";
import { Summary } from "./sidebar/Summary";
import { View } from "./View";
import { Welcome } from "./Welcome";

function Bench() {
  return (
    <main class={isPanelTall.value ? "bench tall" : view.value.name === "Plan" ? "bench planning" : "bench"}>
      <div class="side">
        <Summary />
        <Settings />
      </div>
      <View />
      <Panels />
    </main>
  );
}

function Screen() {
  if (incoming.value) {
    return <Joining {...incoming.value} />;
  }
  if (mapping.value) {
    return <Mapper {...mapping.value} />;
  }
  if (leafing.value) {
    return <PageChooser key={leafing.value.name} pdf={leafing.value} />;
  }
  return draft.value.site.antennas ? <Bench /> : <Welcome />;
}

export function App() {
  return (
    <>
      <Header hasBench={draft.value.site.antennas !== undefined && !mapping.value && !leafing.value && !incoming.value} />
      <Alerts />
      {catalogue.value && <Screen />}
    </>
  );
}
