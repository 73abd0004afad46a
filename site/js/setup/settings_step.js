// Step 5: the operator's settings for the site and the kiosk. Each is a form of its own, so that one that is refused
// holds up no other.
import { card, field, hint, input, options, select, t, textarea } from "./dom.js";
import { form } from "./forms.js";
import { preview } from "./preview.js";

/** @typedef {import("./page.js").Page} Page */
/** @typedef {import("./types.js").Settings} Settings */

const LANGUAGES = ["ja", "en", "easy"];

/** @param {Page} page @param {Partial<Settings>} change */
const request = (page, change) => ({ settings: { ...page.overview.settings, ...change } });

/**
 * @param {Page} page @param {string} key of its label @param {HTMLElement} control
 * @param {(text: string) => Partial<Settings>} change @param {string} [help] @param {string} [town]
 */
function setting(page, key, control, change, help, town = "") {
  const label = t(`settings_${key}`);
  const name = control.getAttribute("name") ?? "";
  return form(
    page,
    { id: `setting ${key} ${town}`.trim(), label, instant: true },
    ({ one }) => page.changeInPlace("set_settings", request(page, change(one(name).trim()))),
    field(label, control, help && t(help)),
  );
}

/** @param {Page} page */
function townCard(page) {
  const { settings, towns } = page.overview;
  const town = settings.home ?? "";
  const home = select("home", [{ value: "", label: t("settings_no_home") }, ...towns], town, { id: "home" });
  home.addEventListener("change", () => page.change("set_settings", request(page, { home: home.value }), "#home"));
  /** @param {"hazard_map" | "contact"} key @param {import("./dom.js").Attributes} attributes @param {string} [help] */
  function link(key, attributes, help) {
    const change = (/** @type {string} */ text) => {
      const all = page.overview.settings.towns;
      const entries = Object.entries({ ...all, [town]: { ...all?.[town], [key]: text } });
      return { towns: Object.fromEntries(entries.filter(([, entry]) => entry.hazard_map || entry.contact)) };
    };
    const control = input(key, settings.towns?.[town]?.[key], { disabled: !town, ...attributes });
    return setting(page, key, control, change, help, town);
  }
  return card(
    t("settings_town"),
    field(t("settings_home"), home),
    link("hazard_map", { inputmode: "url" }, "settings_hazard_map_help"),
    link("contact", {}),
  );
}

/** @param {Page} page */
function languagesForm(page) {
  const chosen = page.overview.settings.languages;
  const choices = LANGUAGES.map((value) => ({ value, label: t(`language_${value}`) }));
  return form(
    page,
    { id: "setting languages", label: t("settings_languages"), instant: true },
    ({ one, all }) =>
      page.changeInPlace(
        "set_settings",
        request(page, { languages: [...new Set([one("first"), ...all("languages")])] }),
      ),
    field(t("settings_first"), select("first", choices, chosen[0])),
    options("checkbox", t("settings_languages"), "languages", choices, chosen),
  );
}

/** @param {Page} page */
function closingCard(page) {
  const held = page.overview.settings.closing ?? {};
  /** @param {string} key @param {HTMLElement} control @param {string} [help] */
  const part = (key, control, help) =>
    setting(
      page,
      `closing_${key}`,
      control,
      (text) => ({ closing: { ...page.overview.settings.closing, [key]: text } }),
      help,
    );
  return card(
    t("settings_closing"),
    hint(t("settings_closing_help")),
    LANGUAGES.map((code) => [
      part(code, textarea(code, held[code], { lang: code === "en" ? "en" : "ja" })),
      preview(page, t("preview_closing", { language: t(`language_${code}`) }), `closing=${code}`),
    ]),
    part("address", input("address", held.address, { inputmode: "url" }), "settings_closing_address_help"),
  );
}

/** @param {Page} page */
export function settingsStep(page) {
  const { settings } = page.overview;
  /** @param {"public_address" | "review_by" | "notice"} key @param {HTMLElement} control */
  const text = (key, control) => setting(page, key, control, (value) => ({ [key]: value }), `settings_${key}_help`);
  const seconds = input("idle_seconds", settings.idle_seconds, { inputmode: "numeric", size: 6 });
  return [
    townCard(page),
    card(
      t("settings_site"),
      languagesForm(page),
      text("public_address", input("public_address", settings.public_address, { inputmode: "url" })),
      text("review_by", input("review_by", settings.review_by, { type: "date" })),
    ),
    card(
      t("settings_kiosk"),
      setting(page, "idle_seconds", seconds, (value) => ({ idle_seconds: Number(value.normalize("NFKC")) })),
      text("notice", textarea("notice", settings.notice)),
      preview(page, t("preview_notice"), "notice"),
    ),
    closingCard(page),
  ];
}
