import { render } from "preact";
import { takeBackPoint } from "./plan/input";
import { notePointer, redo, undo } from "./state/draft";
import { drop } from "./state/dropping";
import { mapping } from "./state/mapper";
import { start } from "./state/session";
import { App } from "./ui/App";
import "./styles/all.css";

addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase();
  if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y") && !mapping.value) {
    event.preventDefault();
    if (key === "y" || event.shiftKey) {
      redo();
    } else if (!takeBackPoint()) {
      undo();
    }
  }
});
addEventListener("pointerdown", () => notePointer(true), true);
addEventListener("pointerup", () => notePointer(false), true);
addEventListener("pointercancel", () => notePointer(false), true);
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (event.dataTransfer?.files.length) {
    event.preventDefault();
    void drop([...event.dataTransfer.files]);
  }
});

render(<App />, document.getElementById("app") ?? document.body);
void start();
