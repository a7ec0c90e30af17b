import { drop } from "../state/dropping";

/** Choosing files is the same as dropping them. */
export function FilePicker({ label, primary, accept }: { label: string; primary?: boolean; accept?: string }) {
  return (
    <label class={primary ? "button primary" : "button"}>
      {label}
      <input
        type="file"
        class="unseen"
        multiple
        accept={accept}
        onChange={({ currentTarget: input }) => {
          void drop([...(input.files ?? [])]);
          input.value = "";
        }}
      />
    </label>
  );
}
