#include "core/site/page_parts.h"

#include "core/base/ruby.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/handout.h"
#include "core/report/thresholds.h"
#include "core/site/html.h"

namespace kijun {
namespace {

// As 基準表 has them. A hazard whose figures are all lost still gets a row.
std::string main_rows_html(const Strings& strings, const Town& town, const report::MainThresholds& main) {
  std::string html;
  for (const report::MainLine& line : main.lines.empty() ? std::vector<report::MainLine>(1) : main.lines) {
    std::string head = element("b", ruby_html(hazard_name(strings, main.hazard)));
    head += " " + ruby_html(zones_text(strings, town, main, line));
    if (!main.lines.empty()) head += " " + element("span class=quantity", ruby_html(input_label(strings, line.input)));
    std::string cells = element("th scope=row", head + mark_labels_html(strings, main.marks));
    for (const Tier tier : {Tier::Advisory, Tier::Warning}) {
      const std::string figure = ruby_html(figure_text(strings, town, main.hazard, line, tier));
      cells +=
          element("td", line.at(tier) != nullptr ? element("span class=" + std::string(key_of(tier)), figure) : figure);
    }
    html += element("tr", cells);
  }
  return html;
}

}  // namespace

std::string ruby_html(std::string_view text) {
  std::string html;
  while (!text.empty()) {
    const auto [before, base, reading] = take_ruby(text);
    html += escape_html(before);
    if (!base.empty()) html += element("ruby", escape_html(base) + element("rt", escape_html(reading)));
  }
  return html;
}

std::string text_html(const Strings& strings, std::string_view key, std::initializer_list<Argument> arguments) {
  return ruby_html(strings(key, arguments));
}

std::string marked_name(const Strings& strings, const Area& area) {
  std::string name = area_name(area, strings.language());
  if (!area.fictional) return name;
  return strings("app.aside", {{"text", name}, {"aside", label_of(strings, report::MarkKind::Fictional)}});
}

std::string name_with_parent(const Strings& strings, const Register& areas, const Area& area) {
  return strings("cli.full_name",
                 {{"parent", parent_name(areas, area, strings.language())}, {"town", marked_name(strings, area)}});
}

std::string caution_html(const Strings& strings) {
  return element("p class=caution", text_html(strings, "app.not_real") + " " +
                                        link(kJmaWarningsAddress, text_html(strings, "app.link.warnings")));
}

std::string credit_html(const Strings& strings) {
  return element("p class=credit", text_html(strings, "app.credit", {{"address", kJmaCriteriaAddress}}) + "<br>" +
                                       text_html(strings, "app.processed"));
}

std::string mark_labels_html(const Strings& strings, std::span<const report::Mark> marks) {
  std::string html;
  for (const std::string& label : labels_of(strings, marks)) html += " " + element("span class=tag", ruby_html(label));
  return html;
}

std::string mark_notes_html(const Strings& strings, std::span<const report::Mark> marks) {
  std::string html;
  for (const report::MarkNote& note : notes_of(strings, marks)) {
    html += element("p class=aside", text_html(strings, "app.pair", {{"name", note.label}, {"value", note.why}}));
  }
  return html;
}

std::string main_figures_html(const Strings& strings, const Town& town) {
  std::string rows;
  report::Marks marks;
  for (const report::MainThresholds& main : report::main_thresholds(town)) {
    rows += main_rows_html(strings, town, main);
    add_new(marks, main.marks);
  }
  if (rows.empty()) return "";
  std::string head = element("th scope=col", text_html(strings, "try.hazard"));
  for (const Tier tier : {Tier::Advisory, Tier::Warning})
    head += element("th scope=col", ruby_html(tier_name(strings, tier)));
  const std::string table =
      element("table aria-labelledby=figures", element("thead", element("tr", head)) + element("tbody", rows));
  return element("div class=figures", element("h2 id=figures", text_html(strings, "table.glance")) + table +
                                          mark_notes_html(strings, marks));
}

std::string first_answer_html(const Strings& strings, const Area& area, const Town& town) {
  const std::string name = marked_name(strings, area);
  const std::string date = format_date(strings, town.table->edition);
  const std::string stamp =
      element("b", text_html(strings, "app.simulation")) + " " + text_html(strings, "app.edition", {{"date", date}});
  std::string body =
      element("div class=head", element("h1", text_html(strings, "table.heading", {{"town", name}})) +
                                    element("span", text_html(strings, "table.edition", {{"date", date}})));
  if (area.fictional) body += element("p", text_html(strings, "app.fictional_town"));
  body += main_figures_html(strings, town) + caution_html(strings) + credit_html(strings);
  return element("div class=bar", element("span class=town", ruby_html(name)) + element("span class=stamp", stamp)) +
         element("div class=pane", body);
}

}  // namespace kijun
