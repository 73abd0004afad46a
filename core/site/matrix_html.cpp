#include "core/site/matrix_html.h"

#include "core/base/text.h"
#include "core/site/html.h"
#include "core/site/layout.h"
#include "core/site/page_parts.h"

namespace kijun {
namespace {

class MatrixWriter {
 public:
  MatrixWriter(const Strings& strings, std::string_view root) : strings_(strings), root_(root) {}

  std::string write(const report::Matrix& matrix) const {
    std::string heads = element("th scope=col colspan=2 class=corner", text_html(strings_, "try.hazard"));
    for (size_t tier = 0; tier < kTierCount; ++tier) {
      const report::MatrixHead& head = matrix.heads[tier];
      heads += element("th scope=col class=" + column(tier), one_piece(head.title) + japanese(head.japanese));
    }
    std::string table = element("thead", element("tr", heads));
    for (size_t at = 0; at < matrix.blocks.size(); ++at) {
      table += block(matrix.blocks[at]);
      const bool more_levels = at + 1 < matrix.blocks.size() && matrix.blocks[at + 1].levelled;
      if (matrix.blocks[at].levelled && !more_levels) table += actions(matrix);
    }
    std::string html = element("table aria-label=" + quoted(strings_("matrix.name")), table), items;
    for (const report::MatrixCell& cell : matrix.advisories) items += element("li class=t0", cell_link(cell, true));
    if (!items.empty()) html += element("h2 class=t0", text_html(strings_, "table.advisories")) + element("ul", items);
    for (const report::MatrixNote& note : matrix.notes)
      html += element("p class=aside", span("marks", ruby_html(note.label)) + ruby_html(note.text));
    return element("div class=matrix", html);
  }

 private:
  using Kind = report::MatrixCell::Kind;

  static std::string column(size_t tier) { return "t" + std::to_string(tier); }
  static std::string quoted(std::string_view text) { return "\"" + escape_html(strip_ruby(text)) + "\""; }
  static std::string span(const std::string& name, const std::string& html) {
    return html.empty() ? "" : element("span class=" + name, html) + " ";
  }
  // A cell is a grid, in which each ruby would otherwise take a row.
  static std::string one_piece(const std::string& text) { return element("span", ruby_html(text)); }
  static std::string japanese(const std::string& text) {
    return text.empty() ? "" : " " + element("span lang=ja translate=no", escape_html(text));
  }

  // `alone`: it has no column whose head translates its name.
  std::string cell_link(const report::MatrixCell& cell, bool alone) const {
    constexpr const char* kKinds[] = {"", "", "empty", "lost", "unheld", "words", "figure"};
    std::string words;
    for (size_t i = 0; i < cell.words.size(); ++i)
      words += i % 2 == 1 ? element("b", ruby_html(cell.words[i])) : ruby_html(cell.words[i]);
    // A long name breaks after its level.
    const size_t level = cell.level.empty() ? 0 : cell.name.find_first_of("2345") + 1;
    const std::string name = span("lead", escape_html(cell.name.substr(0, level))) + ruby_html(cell.name.substr(level));
    std::string html =
        span(alone ? "name" : "name lang=ja translate=no", replace_all(name, "</span> ", "</span><wbr>"));
    if (!alone) html += span("level", ruby_html(cell.level)) + span("brief", ruby_html(cell.brief));
    html += span("marks", ruby_html(join(cell.marks, " "))) + span("all", words);
    const std::string address = std::string(root_) + name_page_path(cell.key, strings_.language());
    return element(std::string("a class=") + kKinds[static_cast<size_t>(cell.kind)] + " href=\"" + address +
                       "\" aria-label=" + quoted(cell.said),
                   html);
  }

  std::string block(const report::MatrixBlock& block) const {
    const std::string count = std::to_string(block.lines.size());
    const std::string unit = block.unit.empty() ? "" : strings_("app.aside", {{"text", ""}, {"aside", block.unit}});
    const std::string title = element("b", ruby_html(block.title)) + japanese(block.japanese) + " " +
                              span("measure", ruby_html(block.measure) + span("unit", escape_html(unit)));
    std::string rows,
        cells = element(block.lines.front().zones.empty() ? "th scope=row class=title colspan=2"
                                                          : "th scope=rowgroup class=title rowspan=" + count,
                        title);
    for (const report::MatrixLine& line : block.lines) {
      if (!line.zones.empty()) cells += element("th scope=row class=zone", one_piece(line.zones));
      for (size_t tier = 0; tier < kTierCount; ++tier) {
        const report::MatrixCell& cell = line.cells[tier];
        if (cell.kind == Kind::Above) continue;
        const bool spans = block.lines.back().cells[tier].kind == Kind::Above;
        cells += element("td class=" + column(tier) + (spans ? " rowspan=" + count : ""),
                         cell.key.empty()
                             ? element("span class=none role=img aria-label=" + quoted(strings_("matrix.no_tier")), "—")
                             : cell_link(cell, false));
      }
      rows += element("tr", cells);
      cells.clear();
    }
    return element(block.levelled ? "tbody class=levels" : "tbody", rows) + "\n";
  }

  std::string actions(const report::Matrix& matrix) const {
    std::string cells = element("th scope=row colspan=2", one_piece(strings_("app.out_by_four")));
    for (const report::MatrixHead& head : matrix.heads) cells += element("td", one_piece(head.action));
    return element("tbody class=actions", element("tr", cells));
  }

  const Strings& strings_;
  std::string_view root_;
};

}  // namespace

std::string matrix_html(const Strings& strings, const report::Matrix& matrix, std::string_view root) {
  return MatrixWriter(strings, root).write(matrix);
}

}  // namespace kijun
