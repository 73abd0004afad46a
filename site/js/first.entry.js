// Shows the town's matrix while the module downloads. It is a script of its own, and tiny, so that it does not
// wait behind the application's. The HTML is the site's: core/site/page_parts.cpp writes it.
import { firstArea, firstLanguage, givenName, remembered } from "./first_look.js";
import { byId } from "./shell.js";
import { answerPathOf, lacksTable, pathOf } from "./site_files.js";

const givenCode = () => new URLSearchParams(location.hash.slice(1)).get("area") ?? "";
const isLoading = () => document.documentElement.dataset.state === "loading";

/** The code of the one town with a table that has exactly this name. @param {string} name */
async function areaNamed(name) {
  const lines = (await (await fetch(pathOf("index.txt"))).text()).split("\n").map((line) => line.split("\t"));
  const named = lines.filter(([code, own]) => own === name && /^\d{7}$/.test(code));
  return named.length === 1 ? named[0][0] : "";
}

async function showAnswer() {
  if (/[#&]piece=(?!table)/.test(location.hash)) return;
  // With the service worker, the module is already here.
  if (location.protocol === "file:" || navigator.serviceWorker?.controller) return;
  const area = givenName() ? await areaNamed(givenName()) : firstArea() || (lacksTable(givenCode()) && "other");
  if (!area) return;
  const response = await fetch(answerPathOf(area), { priority: "high" });
  const language = firstLanguage();
  const html = (await response.json())[language];
  if (!html || !isLoading()) return;
  const answer = byId("answer");
  answer.innerHTML = html;
  answer.lang = language === "en" ? "en" : "ja";
  answer.style.fontSize = `${Number(remembered("text")) || 100}%`;
  byId("loader").dataset.theme = remembered("theme") ?? "";
  byId("loader").classList.add("answered");
}

// The application gives the same answer a little later, and tells of any failure.
showAnswer().catch(() => {});
