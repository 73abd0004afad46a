// The page of the PDF that a table came from, to hold beside the review.
import { renderPdfPage } from "../pdf/browser.js";
import { actions, button, el, t } from "./dom.js";

// Small print is sharpest when the browser shrinks it by exactly this much.
const OVERSAMPLING = 2;

/** Kept between renders, so that a correction does not lose the page. */
let kept = { key: "", pane: el("section") };

/** @param {import("./page.js").Page} page @param {import("./types.js").Draft} draft */
export function pdfPane(page, draft) {
  const key = `${draft.pdf} ${draft.page} ${page.language}`;
  if (kept.key === key) return kept.pane;

  const canvas = el("canvas", { role: "img", "aria-label": t("pdf_picture", { file: draft.file }) });
  const paper = el("div", { class: "paper", tabindex: 0, role: "group", "aria-label": t("pdf_paper") }, canvas);
  const place = el("span", { class: "grow", "aria-live": "polite" });
  const turners = [button(t("pdf_previous"), () => turn(-1)), button(t("pdf_next"), () => turn(1))];
  const zoom = button(t("pdf_zoom"), toggleZoom, { "aria-pressed": "false" });
  let number = draft.page;
  let pages = number;
  let drawing = Promise.resolve();

  function toggleZoom() {
    zoom.setAttribute("aria-pressed", String(paper.classList.toggle("zoomed")));
    turn(0);
  }

  function turn(/** @type {number} */ by) {
    drawing = drawing.then(async () => {
      number = Math.min(Math.max(number + by, 1), pages);
      try {
        const bytes = (await page.keeper.pdf(draft.pdf)) ?? new Uint8Array();
        const width = (canvas.clientWidth || innerWidth) * Math.max(OVERSAMPLING, devicePixelRatio);
        pages = await renderPdfPage(bytes, number, canvas, width);
        place.textContent = t("pdf_page", { number, pages });
        for (const turner of turners) turner.hidden = pages === 1;
      } catch {
        place.textContent = t("pdf_failed");
      }
    });
  }

  turn(0);
  const controls = actions(place, turners, zoom);
  kept = { key, pane: el("section", { class: "card original", "aria-label": t("pdf_title") }, controls, paper) };
  return kept.pane;
}
