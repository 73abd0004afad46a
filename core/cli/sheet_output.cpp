#include "core/cli/sheet_output.h"

#include "core/cli/legend.h"
#include "core/report/ladder.h"

namespace kijun::cli {
namespace {

std::vector<std::string> sentences_of(const Strings& strings, const report::SheetLine& line) {
  std::vector<std::string> sentences;
  for (const report::SheetPart& part : line.parts) {
    const std::string indent = part.zones.empty() ? "" : "  ";
    if (!part.zones.empty())
      sentences.push_back(
          strings("app.pair", {{"name", part.zones}, {"value", report::standing_name(strings, part.standing)}}));
    for (const report::SheetFigure& figure : part.figures)
      sentences.push_back(indent + figure.text + (figure.origin.empty() ? "" : "  " + figure.origin));
    for (const std::string* words : {&part.margin, &part.criterion}) {
      if (!words->empty()) sentences.push_back(indent + *words);
    }
  }
  sentences.insert(sentences.end(), line.notes.begin(), line.notes.end());
  return sentences;
}

Json line_json(const Strings& strings, const report::SheetLine& line) {
  Json details = Json::array();
  for (const std::string& sentence : sentences_of(strings, line)) details.push_back(strip_ruby(trim(sentence)));
  const Product* highest = line.standing.highest;
  return {{"hazard", key_of(line.hazard)},
          {"status", key_of(highest != nullptr ? Status::Met : line.standing.status)},
          {"highest", highest != nullptr ? Json(highest->code) : Json()},
          {"marks", public_names(line.marks)},
          {"headline", strip_ruby(line.headline)},
          {"details", details}};
}

}  // namespace

void print_sheet(const Strings& strings, const report::SheetAnswer& sheet) {
  Legend legend(strings);
  for (const report::SheetLine& line : sheet.lines) {
    print_line();
    print_line(legend.marked(line.headline, line.marks) +
               (line.assumed ? " [" + strings("app.mark.assumed") + "]" : ""));
    for (const std::string& sentence : sentences_of(strings, line)) print_line("  " + sentence);
  }
  if (!sheet.unjudged.empty()) {
    print_line();
    print_line(sheet.unjudged);
  }
  legend.print();
}

Json sheet_json(const Strings& strings, const report::SheetAnswer& sheet) {
  Json lines = Json::array();
  for (const report::SheetLine& line : sheet.lines) lines.push_back(line_json(strings, line));
  return lines;
}

}  // namespace kijun::cli
