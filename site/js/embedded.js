// Inside another page, an explorer can fill a phone's screen. Until it is tapped, a swipe over it scrolls that page
// and not the explorer's own panes, so that a reader can get past it (see .resting in mirror.css).

/** A page may hold several frames, and each start costs time and memory. */
export const inView = () =>
  new Promise((resolve) => {
    if (window.top === window) return resolve(null);
    const watcher = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) resolve(watcher.disconnect());
    });
    watcher.observe(/** @type {HTMLElement} */ (document.getElementById("loader"))); // it fills the frame
  });

export function restUntilTapped() {
  if (window.top === window) return;
  const rest = (/** @type {boolean} */ resting) => document.documentElement.classList.toggle("resting", resting);
  rest(true);
  // A swipe that scrolls ends in pointercancel, so pointerup is a tap or a drag on a control.
  for (const type of ["pointerup", "keydown", "focusin", "wheel"]) {
    addEventListener(type, () => rest(false), { capture: true, passive: true });
  }
  addEventListener("blur", () => rest(true));
  const watcher = new IntersectionObserver(
    (entries) => entries.some(({ intersectionRatio }) => intersectionRatio < 0.5) && rest(true),
    {
      threshold: 0.5,
    },
  );
  watcher.observe(/** @type {HTMLElement} */ (document.getElementById("app")));
}
