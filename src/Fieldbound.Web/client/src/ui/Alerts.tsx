import { dismiss } from "../state/dropping";
import { alerts, waitingFor } from "../state/screen";
import { conflict, reopen, save } from "../state/session";
import { Problems } from "./parts";

export function Alerts() {
  return (
    <>
      {waitingFor.value && (
        <section class="card waiting" aria-label="Progress">
          <p class="busy" role="status">
            {waitingFor.value}
          </p>
        </section>
      )}
      {alerts.value.length > 0 && (
        <section class="alert" aria-label="Problems">
          <Problems problems={alerts.value} />
          <button type="button" onClick={dismiss}>
            Dismiss
          </button>
        </section>
      )}
      {conflict.value && (
        <section class="alert" aria-label="Conflict">
          <Problems problems={[{ message: conflict.value }]} />
          <button type="button" onClick={() => save(true)}>
            Overwrite it
          </button>
          <button type="button" onClick={reopen}>
            Load it from disk
          </button>
        </section>
      )}
    </>
  );
}
