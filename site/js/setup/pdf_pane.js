// The page of the PDF that a table came from, to hold beside the review.
import { renderPdfPage } from "../pdf/browser.js";
import { actions, button, el, t } from "./dom.js";

const PIXELS_WIDE = 1800;

/** Kept between renders, so that a correction does not lose the page. */
let kept = { key: "", pane: el("section") };

/** @param {import("./page.js").Page} page @param {import("./types.js").Draft} draft */
export function pdfPane(page, draft) {
  const key = `${draft.pdf} ${draft.page} ${page.language}`;
  if (kept.key === key) return kept.pane;

  const canvas = el("canvas", { role: "img", "aria-label": t("pdf_picture", { file: draft.file }) });
  const paper = el("div", { class: "paper", tabindex: 0, role: "group", "aria-label": t("pdf_paper") }, canvas);
  const place = el("span", { class: "grow", "aria-live": "polite" });
  const zoom = button(
    t("pdf_zoom"),
    () => zoom.setAttribute("aria-pressed", String(paper.classList.toggle("zoomed"))),
    { "aria-pressed": "false" },
  );
  let number = draft.page;
  let pages = number;
  let drawing = Promise.resolve();
  const turn = (/** @type {number} */ by) => {
    drawing = drawing.then(async () => {
      number = Math.min(Math.max(number + by, 1), pages);
      try {
        pages = await renderPdfPage(
          (await page.keeper.pdf(draft.pdf)) ?? new Uint8Array(),
          number,
          canvas,
          PIXELS_WIDE,
        );
        place.textContent = t("pdf_page", { number, pages });
      } catch {
        place.textContent = t("pdf_failed");
      }
    });
  };
  turn(0);
  const controls = actions(
    place,
    button(t("pdf_previous"), () => turn(-1)),
    button(t("pdf_next"), () => turn(1)),
    zoom,
  );
  kept = { key, pane: el("section", { class: "card original", "aria-label": t("pdf_title") }, controls, paper) };
  return kept.pane;
}
