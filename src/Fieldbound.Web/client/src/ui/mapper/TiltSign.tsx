const DRAWN_DEGREES = 16;

/** A panel on its pole, with the beam that a positive tilt gives. */
function Picture({ isUp }: { isUp: boolean }) {
  return (
    <svg viewBox="0 0 96 52" width="96" height="52" aria-hidden="true">
      <path class="pole" d="M8 6V52" />
      <path class="horizon" d="M16 26H96" />
      <g transform={`rotate(${isUp ? -DRAWN_DEGREES : DRAWN_DEGREES} 16 26)`}>
        <path class="beam" d="M19 26C50 18 90 18 90 26S50 34 19 26Z" />
        <rect class="panel" x="12" y="12" width="7" height="28" rx="2" />
      </g>
    </svg>
  );
}

export function TiltSign(props: { header: string; isUp: boolean | null; set: (isUp: boolean) => void }) {
  return (
    <fieldset class="answers tilts">
      <legend>
        Which way does a positive tilt point? <span class="unseen">{props.header}</span>
      </legend>
      {[false, true].map((isUp) => (
        <button type="button" key={isUp} aria-pressed={props.isUp === isUp} onClick={() => props.set(isUp)}>
          <Picture isUp={isUp} />
          {isUp ? "+6° is up" : "+6° is down"}
        </button>
      ))}
    </fieldset>
  );
}
