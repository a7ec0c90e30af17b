const LINE = "M2 8H38";
const TRIANGLE = "M20 2 26 13H14Z";

/** The class and the path of each mark, and what it stands for. */
const MARKS = [
  ["barrier public", LINE, "Barrier for the public"],
  ["barrier occupational", LINE, "Barrier for workers too"],
  ["barrier pinned", LINE, "A barrier of the pinned site"],
  ["sign information", TRIANGLE, "INFORMATION sign"],
  ["sign notice", TRIANGLE, "NOTICE sign: over the public's limit"],
  ["sign caution", TRIANGLE, "CAUTION sign: over the workers' limit"],
  ["sign warning", TRIANGLE, "WARNING sign: over ten times that"],
];

export const Key = () => (
  <details class="keys key">
    <summary>Legend</summary>
    <dl class="card">
      {MARKS.map(([kind, path, meaning]) => (
        <div key={kind}>
          <dt>
            <svg width="40" height="16" role="img" aria-label={kind}>
              <path class={kind} d={path} />
            </svg>
          </dt>
          <dd>{meaning}</dd>
        </div>
      ))}
      <div>
        <dt>Purple area</dt>
        <dd>A named place, such as one that a fix has fenced</dd>
      </div>
    </dl>
  </details>
);
