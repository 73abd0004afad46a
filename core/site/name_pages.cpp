#include "core/site/name_pages.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/card.h"
#include "core/site/html.h"
#include "core/site/layout.h"
#include "core/site/page_parts.h"

namespace kijun {
namespace {

class NameWriter {
 public:
  explicit NameWriter(const Strings& strings) : strings_(strings), english_(strings.language() == Language::English) {}

  PlainPage card(const report::WarningName& name) const {
    const report::Card card = report::card_of(strings_, name);
    const std::string title = strings_("card.title", {{"name", report::full_name(strings_, name)}});
    const std::string heading = replace_all(words("card.title"), "{name}", both_names(name));
    std::string body = ladder(name, card) + element("p class=place", prose(card.place));
    body += element("h2", words("card.warns_of")) + element("p", prose(card.meaning));
    body += element("section class=\"calls " + tier_class(name) + "\"",
                    element("h2", words("card.calls_for")) + element("p class=action", prose(card.action)) +
                        (card.advice.empty() ? "" : element("p", prose(card.advice))));
    if (name.product != nullptr || !card.decided.empty()) body += element("h2", words("card.criterion"));
    if (!card.decided.empty()) body += element("p", prose(card.decided));
    if (name.product != nullptr) {
      const std::string fragment = "#card=" + std::string(name.key) + (english_ ? "&lang=en" : "");
      body += element("p", words("card.by_town")) +
              element("nav aria-label=\"" + words("card.criterion") + "\"",
                      simulator_link(fragment, words("card.choose")) +
                          link("../" + plain_page_path("index", strings_.language()), words("names.towns")));
    }
    body += element("h2", words("card.before")) + element("p", prose(card.former));
    std::string links = item(report::warnings_address(nullptr, strings_.language()), "card.link.now");
    if (report::has_risk_map(name)) links += item(report::risk_map_address(name, {}), "card.link.risk");
    links += item(report::kJmaChangesAddress, "names.link.changes");
    const std::string main = head(heading) + element("div class=card", body + element("ul class=links", links)) +
                             element("nav", link(file_of("index"), words("card.index")) + other_language(name.key));
    return {strings_("app.title", {{"page", title}}), main + foot(), strings_("card.about") + " " + card.meaning};
  }

  PlainPage index() const {
    std::string main = head(words("names.heading"));
    main +=
        element("nav", simulator_link(english_ ? "#lang=en" : "", words("page.simulator")) + other_language("index"));
    main += element("h2", words("names.levels")) + element("p", words("names.levels_lead"));
    for (int level = 5; level >= 1; --level) main += level_step(level);
    main +=
        element("h2", words("names.no_level")) + name_list([](const report::WarningName& name) {
          return name.level == 0 && name.product != nullptr && info_of(name.product->hazard).kind == HazardKind::Tiered;
        });
    main += element("h2", words("table.advisories")) + name_list([](const report::WarningName& name) {
              return name.product != nullptr && info_of(name.product->hazard).kind == HazardKind::AdvisoryOnly;
            });
    main += element("h2", words("names.bulletins")) +
            name_list([](const report::WarningName& name) { return name.level == 0 && name.product == nullptr; });
    main += changes() + element("h2", words("names.others")) +
            element("p", words("card.note.other_system") + " " + link(report::kJmaAddress, words("card.link.jma")));
    return {strings_("app.title", {{"page", strings_("names.heading")}}), main + foot(), strings_("names.levels_lead")};
  }

 private:
  static std::string untranslated(std::string_view japanese) {
    return element("span lang=ja translate=no", escape_html(japanese));
  }

  static std::string tier_class(const report::WarningName& name) {
    return name.tier ? "at-" + std::string(key_of(*name.tier)) : "at-none";
  }

  // A name stands in 「」 in Japanese, and is whatever is Japanese in English.
  std::string prose(std::string_view text) const {
    std::string html, name;
    bool quoted = false;
    for (size_t at = 0; at < text.size();) {
      const size_t start = at;
      const char32_t c = next_char(text, at);
      quoted = quoted && c != U'」';
      if (english_ ? c >= U'、' || (is_digit(c) && !name.empty()) : quoted) {
        name += text.substr(start, at - start);
        continue;
      }
      html += (name.empty() ? "" : untranslated(name)) + escape_html(text.substr(start, at - start));
      name.clear();
      quoted = c == U'「';
    }
    return html + (name.empty() ? "" : untranslated(name));
  }

  std::string words(const char* key) const { return prose(strings_(key)); }
  std::string item(std::string_view address, const char* key) const { return element("li", link(address, words(key))); }

  std::string both_names(const report::WarningName& name) const {
    const std::string japanese = untranslated(report::japanese_name(name));
    return english_ ? escape_html(report::translated_name(strings_, name)) + " " + japanese : japanese;
  }

  std::string file_of(std::string_view key) const { return file_of(key, strings_.language()); }
  static std::string file_of(std::string_view key, Language language) { return "../" + name_page_path(key, language); }

  std::string other_language(std::string_view key) const {
    const Language other = english_ ? Language::Japanese : Language::English;
    const std::string tag(code_of(other));
    return element("a lang=" + tag + " hreflang=" + tag + " translate=no href=\"" + file_of(key, other) + "\"",
                   text_html(strings_, "app.language." + tag));
  }

  std::string head(const std::string& heading) const {
    return element("header class=named", element("p class=stamp", words("card.about")) + element("h1", heading)) + "\n";
  }

  std::string foot() const { return element("footer", caution_html(strings_) + credit_html(strings_)); }

  std::string ladder(const report::WarningName& name, const report::Card& card) const {
    std::string steps;
    for (const report::WarningName* step : card.ladder) {
      const std::string own = step == &name ? " aria-current=page" : "";
      steps += element(
          "li class=\"" + tier_class(*step) + (step->level == 5 ? " late\"" : "\""),
          element("a href=\"" + file_of(step->key) + "\"" + own, escape_html(report::step_name(strings_, *step))));
    }
    return steps.empty() ? "" : element("ol class=ladder aria-label=\"" + words("card.ladder") + "\"", steps);
  }

  template <class Filter>
  std::string name_list(const Filter& belongs) const {
    std::string items;
    for (const report::WarningName& name : report::warning_names()) {
      if (belongs(name)) items += element("li class=" + tier_class(name), link(file_of(name.key), both_names(name)));
    }
    return element("ul class=names", items) + "\n";
  }

  std::string level_step(int level) const {
    const std::span<const report::WarningName> all = report::warning_names();
    const report::WarningName& first =
        *std::find_if(all.begin(), all.end(), [&](const auto& name) { return name.level == level; });
    const std::string line = level == 5 ? element("p class=out-by", words("app.out_by_four")) : "";
    return element("section class=\"calls " + tier_class(first) + "\"",
                   element("h3", escape_html(report::step_name(strings_, first))) +
                       element("p class=action", prose(report::card_of(strings_, first).action)) +
                       name_list([level](const report::WarningName& name) { return name.level == level; })) +
           line;
  }

  std::string changes() const {
    std::string rows;
    for (const report::WarningName& name : report::warning_names()) {
      const report::Card card = report::card_of(strings_, name);
      if (!card.changed) continue;
      rows += element("tr", element("th scope=row", link(file_of(name.key), both_names(name))) +
                                element("td", card.formerly.empty() ? words("names.new") : prose(card.formerly)));
    }
    const std::string titles =
        element("th scope=col", words("names.now")) + element("th scope=col", words("card.before"));
    return element("h2 id=changes", words("names.changes")) + element("p", words("names.changes_lead")) +
           element("p", words("card.note.no_level")) +
           element("table class=changes aria-labelledby=changes",
                   element("thead", element("tr", titles)) + element("tbody", rows)) +
           element("ul class=links", item(report::kJmaChangesAddress, "names.link.changes"));
  }

  const Strings& strings_;
  bool english_;
};

}  // namespace

PlainPage name_page(const Strings& strings, const report::WarningName& name) { return NameWriter(strings).card(name); }
PlainPage name_index_page(const Strings& strings) { return NameWriter(strings).index(); }

}  // namespace kijun
