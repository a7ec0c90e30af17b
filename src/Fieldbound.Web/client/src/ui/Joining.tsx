import type { Imported } from "../schema";
import { rows } from "../state/draft";
import { settle } from "../state/joining";
import { Button } from "./parts";

const rowsIn = (count: number) => `${count} ${count === 1 ? "row" : "rows"}`;

export function Joining({ site, inputs }: Imported) {
  return (
    <main class="dialogue">
      <h2>Does {inputs[0]?.file} add to the site's antennas?</h2>
      <p>
        It has {rowsIn(site.antennas?.length ?? 0)}, and the site has {rowsIn(rows.value.length)}. Every antenna that transmits here has to
        be in the site, whoever operates it. The buildings and the drawing stay either way.
      </p>
      <div class="form answers">
        <Button primary onClick={() => settle("add")}>
          Add it to them
        </Button>
        <Button onClick={() => settle("replace")}>Replace them, and my edits to them</Button>
        <Button onClick={() => settle("cancel")}>Cancel</Button>
      </div>
    </main>
  );
}
