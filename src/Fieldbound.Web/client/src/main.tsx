import { render } from "preact";
import { redo, undo } from "./state/draft";
import { start } from "./state/session";
import { App } from "./ui/App";
import "./style.css";

addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase();
  if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y")) {
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo)();
  }
});

render(<App />, document.getElementById("app") ?? document.body);
void start();
