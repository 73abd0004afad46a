#include "core/site/plain_pages.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/handout.h"
#include "core/report/names.h"
#include "core/report/thresholds.h"
#include "core/site/html.h"
#include "core/site/layout.h"
#include "core/site/matrix_html.h"
#include "core/site/page_parts.h"

namespace kijun {
namespace {

bool in_english(const Strings& strings) { return strings.language() == Language::English; }

// Japanese beside the English, or "" on a Japanese page.
std::string official(const Strings& strings, const std::string& html) {
  return in_english(strings) && !html.empty() ? " " + element("span class=official lang=ja", html) : "";
}

// A tilde that cannot be taken for an accent.
std::string wide_tildes(std::string_view text) { return replace_all(text, "~", "～"); }

// Only on paper, in each header row and in the footer: a sheet that is parted from the first still says what it is.
std::string sheet_label(const Strings& strings, const Town& town) {
  return element("span class=sheet", escape_html(town.area->name + " " + stamp_of(strings, *town.table)));
}

class TownWriter {
 public:
  TownWriter(const Strings& strings, const Town& town) : strings_(strings), town_(town) {}

  std::string tier(Tier tier) {
    const std::string name = escape_html(tier_name(strings_, tier));
    const std::string headers =
        element("th scope=col", text_html(strings_, "page.product")) +
        element("th scope=col", text_html(strings_, "page.element")) +
        element("th scope=col", text_html(strings_, "page.criterion") + sheet_label(strings_, town_));
    std::string body = element("thead", element("tr", headers));
    for (const HandoutRow& row : handout_rows(town_, tier)) body += "\n" + element("tbody", rows(row));
    const std::string id(key_of(tier));
    const std::string heading = element("h2 class=" + id + " id=" + id, name);
    return element("section class=tier", heading + element("table aria-labelledby=" + id, body)) + "\n";
  }

  std::string footnotes() const {
    const Table& table = *town_.table;
    std::string html;
    if (!table.rivers.empty())
      html += element("h2", text_html(strings_, "table.rivers")) +
              element("p", both(in_english(strings_) ? text_html(strings_, "table.rivers_reading") : "",
                                marked(table.rivers)));
    std::string notes;
    for (const Footnote* footnote : footnotes_of(town_)) {
      notes += element("dt id=" + anchor_of(*footnote), "*" + escape_html(footnote->mark)) +
               element("dd", both(escape_html(footnote_reading(strings_, *footnote)),
                                  escape_html(wide_tildes(footnote->text))));
    }
    if (!notes.empty())
      html += element("h2", text_html(strings_, "table.footnotes")) + element("dl class=notes", notes);
    return html;
  }

  // Explains the marks that tier() has used, each once.
  std::string legend() const {
    std::string notes;
    for (size_t i = 0; i < remarks_.size(); ++i) {
      notes += element("dt id=remark-" + std::to_string(i), escape_html(label_of(i))) +
               element("dd", escape_html(wide_tildes(remarks_[i].why)));
    }
    return notes.empty() ? "" : element("h2", text_html(strings_, "table.legend")) + element("dl class=notes", notes);
  }

 private:
  // On a Japanese page the official words stand alone. On an English one they follow the reading, if that adds
  // anything.
  std::string both(const std::string& english, const std::string& japanese) const {
    if (!in_english(strings_)) return japanese;
    return (english.starts_with(japanese) ? "" : english) + official(strings_, japanese);
  }

  std::string anchor_of(const Footnote& footnote) const {
    return "note-" + std::to_string(&footnote - town_.table->footnotes.data() + 1);
  }

  // Wording with its footnote marks as links.
  std::string marked(std::string_view text) const {
    std::string html;
    size_t done = 0;
    for (const FootnoteMark& mark : marks_in(text)) {
      const Footnote* footnote = find_footnote(*town_.table, mark.mark);
      if (footnote == nullptr) continue;
      html += escape_html(text.substr(done, mark.span.begin - done));
      html += element("a class=note href=#" + anchor_of(*footnote), "*" + escape_html(mark.mark));
      done = mark.span.end;
    }
    return replace_all(html + escape_html(text.substr(done)), "\n", "<br>");
  }

  // On paper a link is no help, so marks of one kind with different reasons are numbered: 訂正, 訂正2.
  std::string label_of(size_t at) const {
    size_t number = 0;
    for (size_t i = 0; i <= at; ++i) number += remarks_[i].label == remarks_[at].label ? 1 : 0;
    return remarks_[at].label + (number == 1 ? "" : (in_english(strings_) ? " " : "") + std::to_string(number));
  }

  std::string badge(const report::MarkNote& remark) {
    add_once(remarks_, remark);
    const size_t at = std::find(remarks_.begin(), remarks_.end(), remark) - remarks_.begin();
    return " " + element("a class=mark href=#remark-" + std::to_string(at), escape_html(label_of(at)));
  }

  std::string rows(const HandoutRow& row) {
    const std::string span =
        row.criteria.size() > 1 ? "rowgroup rowspan=" + std::to_string(row.criteria.size()) : "row";
    std::vector<std::string> names, japanese;
    for (const Product* product : row.products) {
      names.push_back(translated_name(strings_, *report::find_name(product->code)));
      japanese.push_back(japanese_name(*report::find_name(product->code)));
    }
    std::string header = element("th scope=" + span, escape_html(join(names, strings_("app.separator"))) +
                                                         official(strings_, join(japanese, "、")));
    if (row.criteria.empty())
      return element("tr", header + element("td colspan=2", text_html(strings_, "app.why.no_row")));
    std::string html;
    for (const Criterion* criterion : row.criteria) {
      const Cell& cell = *criterion->cell;
      // An English reading starts with its zone.
      const std::string english = phrase(strings_, without_marks(cell.element.empty() ? cell.zone : cell.element));
      const std::string label = both(escape_html(english), marked(trim(cell.zone + " " + cell.element)));
      const bool read = in_english(strings_) && criterion->rule;
      std::string wording = both(read ? escape_html(plain_reading(strings_, *criterion)) : "",
                                 marked(wide_tildes(join(wording_lines(cell), "\n"))));
      for (const report::MarkNote& remark :
           notes_of(strings_, marks_beside_wording(town_, *row.products[0], *criterion)))
        wording += badge(remark);
      html += element("tr", header + (label.empty() ? element("td colspan=2", wording)
                                                    : element("td class=element", label) + element("td", wording)));
      header.clear();
    }
    return html;
  }

  const Strings& strings_;
  const Town& town_;
  std::vector<report::MarkNote> remarks_;
};

std::string town_facts(const Strings& strings, const Town& town) {
  std::string facts;
  for (const auto& [label, value] : facts_of(strings, town)) {
    facts += element("div", element("dt", escape_html(label)) + element("dd", escape_html(value)));
  }
  return facts.empty() ? "" : element("dl class=facts", facts);
}

std::string town_notes(const Strings& strings, const Town& town) {
  std::string html;
  if (town.table->fictional) html += element("p class=caution", text_html(strings, "app.fictional_town"));
  if (town.table->regional)
    html += element("p", text_html(strings, "table.regional", {{"region", place_name(strings, town.region->name)}}));
  return html;
}

std::string town_links(const Strings& strings, const TownLinks* own) {
  std::string items = element("li", link(kJmaCriteriaAddress, text_html(strings, "app.link.original")));
  if (own != nullptr && !own->hazard_map.empty()) {
    items += element("li", link(own->hazard_map, text_html(strings, "app.link.hazard_map")));
  }
  if (own != nullptr && !own->contact.empty())
    items += element("li", text_html(strings, "app.contact", {{"contact", own->contact}}));
  return element("ul class=links", items);
}

// A page of area/, as the others there name it.
std::string neighbour(std::string_view code, Language language) {
  const std::string path = plain_page_path(code, language);
  return path.substr(path.find('/') + 1);
}

std::string page_link(const Strings& strings, std::string_view code, const std::string& html) {
  return link(neighbour(code, strings.language()), html);
}

std::string other_language_link(const Strings& strings, std::string_view code) {
  const Language other = in_english(strings) ? Language::Japanese : Language::English;
  const std::string tag(code_of(other));
  return element("a lang=" + tag + " hreflang=" + tag + " href=\"" + escape_html(neighbour(code, other)) + "\"",
                 text_html(strings, "app.language." + tag));
}

// For a link's preview: the warnings' figures, then that it is a simulation.
std::string town_summary(const Strings& strings, const Town& town) {
  std::vector<std::string> parts;
  for (const report::MainThresholds& main : report::main_thresholds(town)) {
    if (main.lines.empty() || !main.lines.front().warning) continue;
    const report::MainLine& line = main.lines.front();
    std::vector<std::string> asides = labels_of(strings, main.marks);
    if (std::string zones = zones_text(strings, town, main, line); !zones.empty()) asides.insert(asides.begin(), zones);
    std::string figure = input_label(strings, line.input) + " " + figure_text(strings, *line.warning);
    if (!asides.empty())
      figure = strings("app.aside", {{"text", figure}, {"aside", join(asides, strings("app.separator"))}});
    parts.push_back(strings("app.pair", {{"name", product_name(strings, *line.warning->product)}, {"value", figure}}));
  }
  parts.insert(parts.begin(), stamp_of(strings, *town.table));
  return join(parts, " / ");
}

std::string page_head(const std::string& stamp, const std::string& heading, const std::string& more = "") {
  return element("header", element("p class=stamp", escape_html(stamp)) + element("h1", heading) + more) + "\n";
}

std::string tier_links(const Strings& strings) {
  std::string items;
  for (const Tier tier : kTiersInOrder) {
    const std::string id(key_of(tier));
    items += element("li", element("a class=" + id + " href=#" + id, escape_html(tier_name(strings, tier))));
  }
  return element("ul class=tiers", items);
}

// Which of the page's two parts goes on paper: site/plain.css reads the choice.
std::string print_choice(const Strings& strings) {
  std::string html = element("legend", text_html(strings, "page.print"));
  for (const std::string part : {"poster", "whole"}) {
    html += element("label", "<input type=radio name=print id=print-" + part +
                                 (part == "poster" ? " checked> " : "> ") + text_html(strings, "page.print." + part));
  }
  return element("fieldset", html);
}

}  // namespace

PlainPage town_page(const Strings& strings, const Register& areas, const Town& town, const Settings& settings) {
  const Area& area = *areas.find(town.area->code);
  const std::string name = name_with_parent(strings, areas, area);
  const std::string heading = strings("page.town_heading", {{"town", name}});
  const std::string state = "#area=" + area.code + "&view=try" + (in_english(strings) ? "&lang=en" : "");
  const std::string links =
      simulator_link(state, text_html(strings, "page.try")) +
      link("../" + name_page_path("index", strings.language()), text_html(strings, "card.index")) +
      page_link(strings, "index", text_html(strings, "area.choose_other")) +
      link("../" + class_pack_path(area.code), text_html(strings, "page.class")) +
      other_language_link(strings, area.code);
  // The town on a line of its own, and the rest of the heading on the next.
  const std::string lines = replace_all(escape_html(heading), escape_html(name), element("b", escape_html(name)));
  std::string main = page_head(stamp_of(strings, *town.table), lines + official(strings, escape_html(area.name)));
  main += town_notes(strings, town);
  main += element("div class=poster", matrix_html(strings, report::matrix_of(strings, town), "../"));
  main += caution_html(strings) + element("nav", links) + print_choice(strings) + "\n";
  std::string whole = element("h2", text_html(strings, "page.whole")) + town_facts(strings, town) + tier_links(strings);
  TownWriter writer(strings, town);
  for (const Tier tier : kTiersInOrder) whole += writer.tier(tier);
  whole += writer.footnotes();
  main += element("div class=whole", whole + writer.legend() + element("p", text_html(strings, "table.expectation")));
  main += element(
      "footer", sheet_label(strings, town) + town_links(strings, settings.links_of(area.code)) + credit_html(strings));
  return {strings("app.title", {{"page", heading}}), main, town_summary(strings, town)};
}

PlainPage list_page(const Strings& strings, const Register& areas) {
  const std::string& heading = strings("page.list_heading");
  const std::string links =
      simulator_link(in_english(strings) ? "#lang=en" : "", text_html(strings, "page.simulator")) +
      link("../" + std::string(kThresholdsPath), text_html(strings, "page.csv")) +
      other_language_link(strings, "index");
  std::string main = page_head(strings("app.simulation"), escape_html(heading), element("nav", links));
  main += caution_html(strings);
  std::vector<std::pair<std::string, std::string>> groups;
  for (const Area& area : areas.areas) {
    if (!area.has_table()) continue;
    const std::string parent = parent_name(areas, area, strings.language());
    if (groups.empty() || groups.back().first != parent) groups.emplace_back(parent, "");
    groups.back().second +=
        element("li", page_link(strings, area.code,
                                escape_html(marked_name(strings, area)) + official(strings, escape_html(area.name))));
  }
  for (const auto& [parent, items] : groups) {
    main += "\n" + (parent.empty() ? "" : element("h2", escape_html(parent))) + element("ul class=towns", items);
  }
  main += element("p", text_html(strings, "page.not_listed"));
  main += element("footer", town_links(strings, nullptr) + credit_html(strings));
  return {strings("app.title", {{"page", heading}}), main, strings("page.description")};
}

}  // namespace kijun
