#include "core/site/page_parts.h"

#include "core/base/ruby.h"
#include "core/report/describe.h"
#include "core/report/handout.h"
#include "core/site/html.h"
#include "core/site/matrix_html.h"

namespace kijun {

std::string ruby_html(std::string_view text) {
  std::string html;
  while (!text.empty()) {
    const auto [before, base, reading] = take_ruby(text);
    html += escape_html(before);
    if (!base.empty()) html += element("ruby", escape_html(base) + element("rt", escape_html(reading)));
  }
  return html;
}

std::string text_html(const Strings& strings, std::string_view key, std::initializer_list<ArgumentView> arguments) {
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

std::string simulator_link(std::string_view fragment, std::string_view html) {
  return element(R"(a class="simulator main" href="../index.html)" + escape_html(fragment) + "\"", html);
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

std::string first_answer_html(const Strings& strings, const Area& area, const Town& town) {
  const std::string name = area.name.empty() ? "" : marked_name(strings, area);
  const Table& table = *town.table;
  std::string stamp = element("b", text_html(strings, "app.simulation"));
  if (table.held) stamp += " " + text_html(strings, "app.edition", {{"date", format_date(strings, table.edition)}});
  const std::string heading =
      name.empty() ? text_html(strings, "app.view.table") : text_html(strings, "table.heading", {{"town", name}});
  const char* lead = table.fictional ? "app.fictional_town" : table.held ? "matrix.hint" : "matrix.no_table";
  const std::string body = element("div class=head", element("h1", heading) + element("p", text_html(strings, lead))) +
                           matrix_html(strings, report::matrix_of(strings, town), "") + caution_html(strings) +
                           credit_html(strings);
  return element("div class=bar", element("span class=town", ruby_html(name)) + element("span class=stamp", stamp)) +
         element("div class=pane", body);
}

}  // namespace kijun
