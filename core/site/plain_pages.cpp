#include "core/site/plain_pages.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/rules/describe.h"
#include "core/site/handout.h"
#include "core/site/html.h"

namespace kijun {
namespace {

constexpr const char* kMainLink = "class=\"simulator main\"";

std::string text_html(const Strings& strings, std::string_view key, std::initializer_list<Argument> arguments = {}) {
  return escape_html(strings(key, arguments));
}

std::string name_of(const Strings& strings, const Area& area) {
  if (!area.fictional) return area.name;
  return strings("app.aside", {{"text", area.name}, {"aside", strings("app.mark.fictional")}});
}

std::string credit(const Strings& strings) {
  return element("p class=credit", text_html(strings, "app.credit", {{"address", kJmaCriteriaAddress}}) + "<br>" +
                                       text_html(strings, "app.processed"));
}

std::string caution(const Strings& strings) {
  return element("p class=caution", text_html(strings, "app.not_real") + " " +
                                        link(kJmaWarningsAddress, text_html(strings, "app.link.warnings")));
}

// Only on paper, in each header row and in the footer: a sheet that is parted from the first still says what it is.
std::string sheet_label(const Strings& strings, const Town& town) {
  return element("span class=sheet", escape_html(town.area->name + " " + stamp_of(strings, *town.table)));
}

// As JMA prints a cell: each item of a list on a line, and a tilde that cannot be taken for an accent.
std::string typeset(std::string_view wording) {
  std::string text = replace_all(wording, "~", "～");
  for (const char* item : {"①", "②", "③", "④", "⑤", "夏期", "冬期"}) {
    text = replace_all(text, std::string(" ") + item, std::string("\n") + item);
  }
  const bool numbered = contains(text, " 1 ") && contains(text, " 2 ");
  size_t at = 0;
  for (char number = '1'; numbered && at != std::string::npos; ++number) {
    at = text.find(std::string{' ', number, ' '}, at);
    if (at != std::string::npos) text[at] = '\n';
  }
  return text;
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
      html += element("h2", text_html(strings_, "table.rivers")) + element("p", marked(table.rivers));
    std::string notes;
    for (const Footnote& footnote : table.footnotes) {
      notes += element("dt id=" + anchor_of(footnote), "*" + escape_html(footnote.mark)) +
               element("dd", escape_html(footnote.text));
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
               element("dd", escape_html(remarks_[i].why));
    }
    return notes.empty() ? "" : element("h2", text_html(strings_, "page.legend")) + element("dl class=notes", notes);
  }

 private:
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
    for (size_t i = 0; i <= at; ++i) number += remarks_[i].mark == remarks_[at].mark ? 1 : 0;
    return remarks_[at].mark + (number == 1 ? "" : std::to_string(number));
  }

  std::string badge(const Remark& remark) {
    const auto same = [&](const Remark& known) { return known.mark == remark.mark && known.why == remark.why; };
    const size_t at = std::find_if(remarks_.begin(), remarks_.end(), same) - remarks_.begin();
    if (at == remarks_.size()) remarks_.push_back(remark);
    return " " + element("a class=mark href=#remark-" + std::to_string(at), escape_html(label_of(at)));
  }

  std::string rows(const HandoutRow& row) {
    const std::string span =
        row.criteria.size() > 1 ? "rowgroup rowspan=" + std::to_string(row.criteria.size()) : "row";
    std::string header = element("th scope=" + span, escape_html(row_name(strings_, row)));
    if (row.criteria.empty())
      return element("tr", header + element("td colspan=2", text_html(strings_, "app.why.no_row")));
    std::string html;
    for (const Criterion* criterion : row.criteria) {
      const Cell& cell = *criterion->cell;
      const std::string label = marked(trim(cell.zone + " " + cell.element));
      std::string wording = marked(typeset(own_wording(cell)));
      for (const Remark& remark : remarks_on(strings_, town_, *row.products[0], *criterion)) wording += badge(remark);
      html += element("tr", header + (label.empty() ? element("td colspan=2", wording)
                                                    : element("td class=element", label) + element("td", wording)));
      header.clear();
    }
    return html;
  }

  const Strings& strings_;
  const Town& town_;
  std::vector<Remark> remarks_;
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
  if (town.table->regional) html += element("p", text_html(strings, "table.regional", {{"region", town.region->name}}));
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

// site/js/plain_page.js removes these by their class, where the simulator has failed.
std::string simulator_link(const std::string& attributes, std::string_view fragment, std::string_view html) {
  return element("a " + attributes + " href=\"../index.html" + escape_html(fragment) + "\"", html);
}

std::string page_head(const std::string& stamp, const std::string& heading, const std::string& more) {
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

}  // namespace

PlainPage town_page(const Strings& strings, const Register& areas, const Town& town, const Settings& settings) {
  const Area& area = *areas.find(town.area->code);
  const std::string name = parent_name(areas, area, Language::Japanese) + " " + name_of(strings, area);
  const std::string heading = strings("page.town_heading", {{"town", name}});
  const std::string state = "#area=" + area.code;
  std::string links = simulator_link(kMainLink, state + "&view=try", text_html(strings, "page.try")) +
                      link("index.html", text_html(strings, "area.choose_other"));
  if (std::count(settings.languages.begin(), settings.languages.end(), Language::English) != 0) {
    links +=
        simulator_link("class=simulator lang=en", state + "&view=table&lang=en", text_html(strings, "app.language.en"));
  }
  // The town on a line of its own, and the rest of the heading on the next.
  const std::string lines = replace_all(escape_html(heading), escape_html(name), element("b", escape_html(name)));
  std::string main =
      page_head(stamp_of(strings, *town.table), lines, town_facts(strings, town) + element("nav", links));
  main += caution(strings) + town_notes(strings, town) + tier_links(strings) + "\n";
  TownWriter writer(strings, town);
  for (const Tier tier : kTiersInOrder) main += writer.tier(tier);
  main += writer.footnotes() + writer.legend() + element("p", text_html(strings, "table.expectation"));
  main += element("footer",
                  sheet_label(strings, town) + town_links(strings, settings.links_of(area.code)) + credit(strings));
  return {strings("app.title", {{"page", heading}}), main};
}

PlainPage list_page(const Strings& strings, const Register& areas) {
  const std::string heading = strings("page.list_heading");
  const std::string links = simulator_link(kMainLink, "", text_html(strings, "page.simulator"));
  std::string main = page_head(strings("app.simulation"), escape_html(heading), element("nav", links));
  main += caution(strings);
  std::vector<std::pair<std::string, std::string>> groups;
  for (const Area& area : areas.areas) {
    if (!area.has_table()) continue;
    const std::string parent = parent_name(areas, area, Language::Japanese);
    if (groups.empty() || groups.back().first != parent) groups.emplace_back(parent, "");
    groups.back().second += element("li", link(area.code + ".html", escape_html(name_of(strings, area))));
  }
  for (const auto& [parent, items] : groups) {
    main += "\n" + (parent.empty() ? "" : element("h2", escape_html(parent))) + element("ul class=towns", items);
  }
  main += element("p", text_html(strings, "page.not_listed"));
  main += element("footer", town_links(strings, nullptr) + credit(strings));
  return {strings("app.title", {{"page", heading}}), main};
}

}  // namespace kijun
