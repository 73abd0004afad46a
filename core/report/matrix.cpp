#include "core/report/matrix.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/gist.h"
#include "core/report/handout.h"
#include "core/report/ladder.h"
#include "core/report/names.h"
#include "core/report/thresholds.h"

namespace kijun::report {
namespace {

using CellKind = MatrixCell::Kind;

// The yes that a figure needs beside it (雪を伴う).
void add_conditions(const Strings& strings, const Node& node, std::vector<std::string>& texts) {
  if (node.kind == NodeKind::Compare && info_of(node.input).kind == InputKind::YesNo)
    add_once(texts, input_label(strings, node.input));
  for (const Node& child : node.children) add_conditions(strings, child, texts);
}

class MatrixMaker {
 public:
  MatrixMaker(const Strings& strings, const Town& town) : strings_(strings), town_(town) {}

  Matrix make() {
    for (const Tier tier : kTiersUpward) {
      matrix_.heads[static_cast<size_t>(tier)] = {tier_name(strings_, tier), in_english() ? japanese_of(tier) : "",
                                                  strings_("matrix.action." + std::string(key_of(tier)))};
    }
    std::vector<std::string> absent;
    for (const Hazard hazard : kAllHazards) {
      if (hazard == Hazard::Surge) add_flood();
      if (is_absent(hazard)) {
        absent.push_back(hazard_name(strings_, hazard));
      } else if (is_levelled(hazard)) {
        add_levelled(hazard);
      } else if (info_of(hazard).kind == HazardKind::Tiered) {
        add_tiered(hazard);
      } else {
        matrix_.advisories.push_back(cell(find_product(hazard, Tier::Advisory), -1, nullptr));
        finish(matrix_.advisories.back(), "");
        matrix_.advisories.back().name = matrix_.advisories.back().title;
      }
    }
    add_notes(absent);
    return std::move(matrix_);
  }

 private:
  bool in_english() const { return strings_.language() == Language::English; }
  const ProductRules& rules_of(const Product& product) const { return town_.products[index_of(product)]; }

  static std::string japanese_of(Tier tier) {
    const Product& product = *find_product(Hazard::Rain, tier);
    return japanese_name(*find_name(product.code)).substr(product.row.size());
  }

  // A 特別警報 that rests on the 警報 is nothing by itself.
  bool is_absent(Hazard hazard) const {
    return std::all_of(products().begin(), products().end(), [&](const Product& product) {
      return product.hazard != hazard || rules_of(product).fixed == Status::NoCriterion ||
             (product.tier == Tier::Emergency && !is_levelled(hazard));
    });
  }

  MatrixCell named(const WarningName& name, CellKind kind) const {
    MatrixCell cell{kind, *name.tier, std::string(name.key)};
    cell.title = full_name(strings_, name);
    cell.name = in_english() ? japanese_name(name) : cell.title;
    if (name.level != 0) cell.level = strings_("matrix.level", {{"level", name.level}});
    return cell;
  }

  static void say(MatrixCell& cell, CellKind kind, const std::string& word) {
    cell.kind = kind;
    cell.brief = word;
    cell.words = {word};
  }

  void add_marks(MatrixCell& cell, const Product& product, std::span<const Criterion* const> criteria, int zone) {
    Marks marks;
    for (const Criterion* criterion : criteria) {
      for (const std::string& mark : footnote_marks_of(*criterion->cell)) {
        add_once(cell.marks, "*" + mark);
        add_once(cited_, mark);
      }
      add_new(marks, marks_of(town_, product, *criterion, zone));
    }
    if (criteria.empty() && cell.kind == CellKind::Lost) marks.push_back({MarkKind::Lost, "app.why.no_row"});
    for (Mark& mark : marks) {
      if (mark.kind == MarkKind::Assumed || mark.kind == MarkKind::Empty) continue;
      add_once(cell.marks, label_of(strings_, mark.kind));
      // What a correction or a note says of one cell's wording is left to where that wording is shown.
      if (mark.kind == MarkKind::Corrected) mark = {mark.kind, "matrix.why.corrected"};
      if (mark.kind == MarkKind::Note) mark = {mark.kind, "matrix.why.note"};
      if (mark.kind == MarkKind::Lost) mark.criterion = nullptr;
      add_new(marks_, {&mark, 1});
    }
  }

  // `zone` is in Town::zones, or -1 for all. `line` has the figures of a hazard whose cells are figures.
  MatrixCell cell(const Product* product, int zone, const MainLine* line) {
    if (product == nullptr) return {};
    MatrixCell cell = named(*find_name(product->code), CellKind::Words);
    const ThresholdRow* row = line != nullptr ? line->at(product->tier) : nullptr;
    std::vector<const Criterion*> criteria;
    bool ruled = false, unknown = rules_of(*product).criteria.empty();
    for (const uint16_t index : rules_of(*product).criteria) {
      const Criterion& criterion = town_.criteria[index];
      const bool other_zone = zone >= 0 ? !applies_in(criterion, zone) : row != nullptr && criterion.zone >= 0;
      if (other_zone) continue;
      criteria.push_back(&criterion);
      ruled = ruled || criterion.rule;
      unknown = unknown || (!criterion.rule && status_without_rule(criterion) == Status::Unknown);
    }
    if (row != nullptr) {
      const std::string unit = " " + unit_of(row->input), text = figure_text(strings_, *row);
      const bool bare = text.ends_with(unit);
      say(cell, CellKind::Figure, text.substr(0, text.size() - (bare ? unit.size() : 0)));
      cell.words = {"", cell.brief, bare ? unit : ""};
      // It must not pass for the only way to meet the criterion.
      for (const ThresholdRow& other : thresholds_of(town_, *product)) {
        if (!other.only_figure && (other.zone < 0 || other.zone == zone)) cell.marks = {strings_("matrix.more")};
      }
    } else if (ruled) {
      Gist gist = gist_of(strings_, criteria);
      cell.words = std::move(gist.words);
      cell.brief = std::move(gist.brief);
    } else if (!unknown) {
      say(cell, CellKind::Empty, status_name(strings_, Status::NoCriterion));
    } else if (town_.table->held) {
      say(cell, CellKind::Lost, status_name(strings_, Status::Unknown));
    } else {
      // No table has a figure for these, so none is missed.
      say(cell, CellKind::NotHeld, cell.level.empty() ? label_of(strings_, MarkKind::NotHeld) : "");
    }
    add_marks(cell, *product, criteria, zone);
    return cell;
  }

  void finish(MatrixCell& cell, const std::string& zones) const {
    if (cell.key.empty()) return;
    if (!zones.empty()) cell.title = strings_("app.aside", {{"text", cell.title}, {"aside", zones}});
    cell.said = trim(cell.title + " " + join(cell.words, "") + " " + join(cell.marks, " "));
  }

  MatrixBlock& add_block(std::string title, const std::string& japanese) {
    return matrix_.blocks.emplace_back(MatrixBlock{std::move(title), in_english() ? japanese : ""});
  }

  MatrixLine& add_levels(std::string title, const std::string& japanese, const char* measure) {
    MatrixBlock& block = add_block(std::move(title), japanese);
    block.measure = strings_(measure);
    block.levelled = true;
    return block.lines.emplace_back();
  }

  void add_levelled(Hazard hazard) {
    const std::string_view row = find_product(hazard, Tier::Advisory)->row;  // レベル2大雨
    MatrixLine& line = add_levels(hazard_name(strings_, hazard), std::string(row.substr(row.find('2') + 1)),
                                  hazard == Hazard::Surge ? "matrix.by_coast" : "matrix.by_cell");
    for (const Tier tier : kTiersUpward) {
      finish(line.cells[static_cast<size_t>(tier)] = cell(find_product(hazard, tier), -1, nullptr), "");
    }
  }

  // A table has no row for it, as it goes by rivers and not by towns.
  void add_flood() {
    MatrixLine& line = add_levels(strings_("matrix.flood"), "氾濫", "matrix.by_river");
    for (const WarningName& name : warning_names()) {
      if (name.kind != NameKind::Flood) continue;
      MatrixCell& cell = line.cells[static_cast<size_t>(*name.tier)] = named(name, CellKind::Words);
      cell.words = {strings_("matrix.river")};
      cell.brief = strings_("matrix.river.brief");
      finish(cell, "");
    }
  }

  // A line for each quantity and zone. A zone that the table names has one even if it has no figure.
  std::vector<MainLine> lines_of(Hazard hazard) const {
    std::vector<MainLine> lines;
    for (const MainLine& shared : main_thresholds(town_, hazard).lines) {
      for (const int zone : shared.zones) lines.emplace_back(shared).zones = {zone};
    }
    const bool figures = !lines.empty();
    for (const Tier tier : {Tier::Advisory, Tier::Warning}) {
      for (const int zone : rules_of(*find_product(hazard, tier)).zones) {
        const auto covers = [zone](const MainLine& line) { return line.zones.front() == zone; };
        if (zone >= 0 && std::none_of(lines.begin(), lines.end(), covers))
          lines.push_back({figures ? lines.front().input : Input::End, {zone}});
      }
    }
    if (lines.empty()) lines.push_back({Input::End, {-1}});
    return lines;
  }

  void add_line(MatrixBlock& block, Hazard hazard, const MainLine& main, bool zoned) {
    const int zone = main.zones.front();
    MatrixLine line;
    if (zoned) line.zones = zone_text(strings_, town_, zone);
    for (const Tier tier : {Tier::Advisory, Tier::Warning}) {
      MatrixCell& made = line.cells[static_cast<size_t>(tier)] = cell(find_product(hazard, tier), zone, &main);
      made.zone = zone_name(town_, zone);
    }
    const auto same = [](const MatrixCell& a, const MatrixCell& b) { return a.words == b.words && a.marks == b.marks; };
    for (MatrixLine& twin : block.lines) {
      if (!same(twin.cells[0], line.cells[0]) || !same(twin.cells[1], line.cells[1])) continue;
      twin.zones += strings_("app.separator") + line.zones;
      return;
    }
    for (const Tier tier : {Tier::Urgent, Tier::Emergency}) {
      MatrixCell& spanning = line.cells[static_cast<size_t>(tier)];
      spanning = block.lines.empty() ? cell(find_product(hazard, tier), -1, nullptr) : MatrixCell{CellKind::Above};
      finish(spanning, "");
    }
    block.lines.push_back(std::move(line));
  }

  void add_tiered(Hazard hazard) {
    std::vector<std::string> rows;
    for (const Tier tier : {Tier::Advisory, Tier::Warning})
      add_once(rows, std::string(find_product(hazard, tier)->row));
    const std::vector<MainLine> lines = lines_of(hazard);
    for (auto first = lines.begin(); first != lines.end(); ++first) {
      const auto same_input = [&](const MainLine& line) { return line.input == first->input; };
      if (std::any_of(lines.begin(), first, same_input)) continue;
      // 強風・暴風 has the words that people hear, where a small cell has no room for its name.
      const std::string heard = join(rows, "・");
      MatrixBlock& block =
          add_block(strings_.language() == Language::Japanese ? heard : hazard_name(strings_, hazard), heard);
      std::vector<std::string> measure;
      if (first->input != Input::End) {
        measure.push_back(input_label(strings_, first->input));
        block.unit = unit_of(first->input);
      }
      for (const MainLine& line : lines) {
        if (!same_input(line)) continue;
        add_line(block, hazard, line, line.zones.front() >= 0 || std::count_if(first, lines.end(), same_input) > 1);
        for (const Tier tier : {Tier::Advisory, Tier::Warning}) {
          if (const ThresholdRow* row = line.at(tier)) add_conditions(strings_, row->criterion->rule->root, measure);
        }
      }
      block.measure = join(measure, strings_("app.separator"));
      for (MatrixLine& line : block.lines) {
        finish(line.cells[0], line.zones);
        finish(line.cells[1], line.zones);
      }
      // The zones of an only line need no column, and are often a long list.
      if (std::string& zones = block.lines.front().zones; block.lines.size() == 1 && !zones.empty()) {
        block.measure = measure.empty() ? zones : strings_("app.pair", {{"name", zones}, {"value", block.measure}});
        zones.clear();
      }
    }
  }

  void add_notes(const std::vector<std::string>& absent) {
    for (const Footnote& footnote : town_.table->footnotes) {
      if (!lists(cited_, footnote.mark)) continue;
      matrix_.notes.push_back({"*" + footnote.mark, footnote_reading(strings_, footnote)});
    }
    for (MarkNote& note : notes_of(strings_, marks_))
      matrix_.notes.push_back({std::move(note.label), std::move(note.why)});
    if (!absent.empty()) {
      matrix_.notes.push_back({status_name(strings_, Status::NoCriterion),
                               strings_("matrix.absent", {{"hazards", join(absent, strings_("app.separator"))}})});
    }
    matrix_.notes.push_back({"", strings_("matrix.key")});
  }

  const Strings& strings_;
  const Town& town_;
  Matrix matrix_;
  std::vector<std::string> cited_;  // the marks of footnotes
  Marks marks_;
};

}  // namespace

Matrix matrix_of(const Strings& strings, const Town& town) { return MatrixMaker(strings, town).make(); }

std::vector<const MatrixCell*> cells_of(const Matrix& matrix) {
  std::vector<const MatrixCell*> cells;
  for (const MatrixBlock& block : matrix.blocks) {
    for (const MatrixLine& line : block.lines) {
      for (const MatrixCell& cell : line.cells) {
        if (!cell.key.empty()) cells.push_back(&cell);
      }
    }
  }
  for (const MatrixCell& cell : matrix.advisories) cells.push_back(&cell);
  return cells;
}

}  // namespace kijun::report
