import { signal } from "@preact/signals";
import { digits, metres } from "../../format";
import type { DistanceRequest } from "../../schema";
import { catalogue } from "../../state/screen";
import type { Row } from "../../types";
import { Answer, Choice, Field, List } from "../parts";
import { numbersOf } from "./Methods";

const FED = { gain_dbi: "Gain, dBi", loss_db: "Loss, dB" };
const OTHERS = { duty: "Duty, 0 to 1", reflection: "Reflection, 1 to 2", size_m: "Antenna's size, m", limit_vm: "Own limit, V/m" };

const typed = signal<Row>({ frequency_mhz: "900", kind: "power_w", watts: "40", gain_dbi: "17", limits: "icnirp-1998", group: "public" });

export function Distance() {
  const { kind = "", watts = "", limits = "", group = "" } = typed.value;
  const fields = { ...(kind === "power_w" ? FED : {}), ...OTHERS };
  const figures = numbersOf({ ...typed.value, [kind]: watts }, ["frequency_mhz", kind, ...Object.keys(fields)]);
  const set = (key: string) => (text: string) => {
    typed.value = { ...typed.value, [key]: text };
  };
  return (
    <>
      <div class="form">
        <Field label="Frequency, MHz" value={typed.value.frequency_mhz} set={set("frequency_mhz")} />
        <Choice
          label="Power is"
          value={kind}
          options={[
            ["power_w", "At the transmitter"],
            ["eirp_w", "EIRP"],
            ["erp_w", "ERP"],
          ]}
          set={set("kind")}
        />
        <Field label="Power, W" value={watts} set={set("watts")} />
        {Object.entries(fields).map(([key, label]) => (
          <Field key={key} label={label} value={typed.value[key]} set={set(key)} />
        ))}
        <Choice label="Limits" value={limits} options={catalogue.value?.limits.map((each) => each.id) ?? []} set={set("limits")} />
        <Choice label="For" value={group} options={["public", "occupational"]} set={set("group")} />
      </div>
      <Answer route="POST distance" body={{ ...figures, limits, group } as DistanceRequest} depends={[typed.value]} waiting="Working…">
        {(answer) => (
          <div role="status">
            <p>
              <strong class="large">{metres(answer.distance_m)} m</strong> on the beam's axis, by the far-field formula, to{" "}
              {digits(answer.limit_v_m)} V/m.
            </p>
            <List items={answer.warnings} />
          </div>
        )}
      </Answer>
    </>
  );
}
