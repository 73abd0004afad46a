// Step 5: the operator's settings for the site and the kiosk.
import { card, field, form, input, options, select, t, textarea } from "./dom.js";

/** @param {import("./page.js").Page} page */
export function settingsStep(page) {
  const { settings, towns } = page.overview;
  const home = select("home", [{ value: "", label: t("settings_no_home") }, ...towns], settings.home ?? "");
  const hazardMap = input("hazard_map", "", { inputmode: "url" });
  const contact = input("contact");
  const showLinks = () => {
    const links = page.overview.settings.towns?.[home.value];
    Object.assign(hazardMap, { value: links?.hazard_map ?? "", disabled: !home.value });
    Object.assign(contact, { value: links?.contact ?? "", disabled: !home.value });
  };
  home.addEventListener("change", showLinks);
  showLinks();
  const languages = ["ja", "en", "easy"].map((value) => ({ value, label: t(`language_${value}`) }));

  const element = form(
    ({ one, all }) => {
      const links = {
        ...page.overview.settings.towns,
        [one("home")]: { hazard_map: one("hazard_map").trim(), contact: one("contact").trim() },
      };
      const chosen = {
        format: settings.format,
        ...Object.fromEntries(
          ["home", "public_address", "review_by", "notice"].map((name) => [name, one(name).trim()]),
        ),
        languages: [...new Set([one("first"), ...all("languages")])],
        idle_seconds: Number(one("idle_seconds").normalize("NFKC")),
        towns: Object.fromEntries(Object.entries(links).filter(([, entry]) => entry.hazard_map || entry.contact)),
      };
      page.changeInPlace("set_settings", { settings: chosen });
    },
    card(
      t("settings_town"),
      field(t("settings_home"), home),
      field(t("settings_hazard_map"), hazardMap, t("settings_hazard_map_help")),
      field(t("settings_contact"), contact),
    ),
    card(
      t("settings_site"),
      field(t("settings_first"), select("first", languages, settings.languages[0])),
      options("checkbox", t("settings_languages"), "languages", languages, settings.languages),
      field(
        t("settings_public_address"),
        input("public_address", settings.public_address, { inputmode: "url" }),
        t("settings_public_address_help"),
      ),
      field(
        t("settings_review_by"),
        input("review_by", settings.review_by, { type: "date" }),
        t("settings_review_by_help"),
      ),
    ),
    card(
      t("settings_kiosk"),
      field(
        t("settings_idle_seconds"),
        input("idle_seconds", settings.idle_seconds, { inputmode: "numeric", size: 6 }),
      ),
      field(t("settings_notice"), textarea("notice", settings.notice), t("settings_notice_help")),
    ),
  );
  element.classList.add("long");
  // There is no button to forget: each field counts as soon as it is left.
  element.addEventListener("change", () => element.dispatchEvent(new Event("submit", { cancelable: true })));
  return [element];
}
