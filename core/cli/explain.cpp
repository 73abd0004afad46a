// `kijun explain`: the card of each name that a text has, with one town's criterion if a town is given.
#include "core/base/text.h"
#include "core/cli/embedded.h"
#include "core/cli/files.h"
#include "core/cli/json_output.h"
#include "core/cli/place_names.h"
#include "core/report/card.h"
#include "core/report/describe.h"
#include "core/report/name_search.h"

namespace kijun::cli {
namespace {

Json card_links_json(const Strings& strings, const report::WarningName& name, const Area* area) {
  Json links = {{"warnings", report::warnings_address(area, strings.language())}};
  if (!report::has_risk_map(name)) return links;
  TownPoints points;
  for (const std::string_view file : kPointFiles) {
    if (area != nullptr) points.add(embedded_text(file).value_or(""), file);
  }
  links["risk_map"] = report::risk_map_address(name, area != nullptr ? points.of(*area) : std::nullopt);
  return links;
}

Json town_card_json(const Strings& strings, const Town& town, const Product& product) {
  const report::TownCard own = report::town_card_of(strings, town, product);
  Json json = {{"readings", Json::array()},
               {"wording", own.wording},
               {"footnotes", Json::object()},
               {"marks", public_names(own.marks)},
               {"remarks", remarks_json(strings, own.marks)}};
  for (const std::string& reading : own.readings) json["readings"].push_back(strip_ruby(reading));
  for (const Footnote* footnote : own.footnotes) json["footnotes"][footnote->mark] = footnote->text;
  return json;
}

Json card_json(const Strings& strings, const report::WarningName& name, const Town* town) {
  const report::Card card = report::card_of(strings, name);
  Json json = {{"key", name.key},
               {"name", strip_ruby(report::translated_name(strings, name))},
               {"japanese", report::japanese_name(name)},
               {"level", name.level != 0 ? Json(name.level) : Json()},
               {"place", strip_ruby(card.place)},
               {"meaning", strip_ruby(card.meaning)},
               {"action", strip_ruby(card.action)},
               {"advice", strip_ruby(card.advice)},
               {"decided", strip_ruby(card.decided)},
               {"former", strip_ruby(card.former)}};
  if (town != nullptr && name.product != nullptr) json["criterion"] = town_card_json(strings, *town, *name.product);
  return json;
}

void print_town_card(const Strings& strings, const Town& town, const Product& product) {
  const report::TownCard own = report::town_card_of(strings, town, product);
  for (const std::string& reading : own.readings) print_line("    " + reading);
  for (const report::MarkNote& remark : notes_of(strings, own.marks)) {
    print_line("    " + strings("app.pair", {{"name", remark.label}, {"value", remark.why}}));
  }
  if (!own.wording.empty()) print_line("  " + strings("card.wording"));
  for (const std::string& line : own.wording) print_line("    " + line);
  for (const Footnote* footnote : own.footnotes) {
    print_line("    *" + footnote->mark + " " + footnote_reading(strings, *footnote));
  }
}

void print_card(const Strings& strings, const report::WarningName& name, const Town* town, const Json& links) {
  const report::Card card = report::card_of(strings, name);
  const auto part = [&](const char* title, std::initializer_list<std::string_view> texts) {
    print_line("  " + strings(title));
    for (const std::string_view text : texts) {
      if (!text.empty()) print_line("    " + std::string(text));
    }
  };
  print_line();
  print_line("■ " + strings("card.title", {{"name", report::full_name(strings, name)}}));
  print_line("  " + card.place);
  part("card.warns_of", {card.meaning});
  part("card.calls_for", {card.action, card.advice});
  const bool here = town != nullptr && name.product != nullptr;
  if (name.product != nullptr || !card.decided.empty()) {
    part("card.criterion", {card.decided, name.product != nullptr && !here ? strings("explain.no_area") : ""});
  }
  if (here) print_town_card(strings, *town, *name.product);
  part("card.before", {card.former});
  part("card.link.now", {links["warnings"].get<std::string>()});
  if (links.contains("risk_map")) part("card.link.risk", {links["risk_map"].get<std::string>()});
}

Outcome explain_names(const Invocation& call, const report::FoundNames& found, const Data& data, const OpenTown* open) {
  const Strings& strings = call.strings;
  const Town* town = open != nullptr ? &open->town : nullptr;
  const Area* area = open != nullptr ? open->area : nullptr;
  std::vector<std::string> notes;
  for (const char* note : found.notes) notes.push_back(strip_ruby(strings(note)));
  if (found.other_system) notes.back().append(" ").append(report::kJmaAddress);
  if (call.json) {
    Json root = town != nullptr ? town_json(*town) : Json{{"simulation", true}};
    if (town != nullptr) root["has_table"] = town->table->held;
    root["cards"] = Json::array();
    for (const report::WarningName* name : found.names) {
      root["cards"].push_back(card_json(strings, *name, town));
      root["cards"].back()["links"] = card_links_json(strings, *name, area);
    }
    root["notes"] = notes;
    print_json(root);
    return std::nullopt;
  }
  if (town != nullptr && town->table->held) {
    print_heading(call, data, *open);
  } else if (town != nullptr) {
    print_line(full_name(strings, data.areas, *area) + "  " + area->code);
  }
  if (!found.names.empty()) print_line(strings("card.about"));
  if (found.names.empty() && notes.empty()) print_line(strings("explain.none"));
  for (const std::string& note : notes) print_line(note);
  for (const report::WarningName* name : found.names) {
    print_card(strings, *name, town, card_links_json(strings, *name, area));
  }
  print_credit(call);
  return std::nullopt;
}

Outcome run_explain(const Invocation& call) {
  Result<std::string> text = join(call.words, " ");
  // Shift_JIS and UTF-16 are measured once they are decoded.
  if (*text == "-") text = read_text("/dev/stdin", uint64_t{1} << 20);
  if (!text) return text.error();
  if (text->size() > report::kMaxAlertBytes) return Error{"", {"card.note.too_long"}};
  if (!is_valid_utf8(*text)) text = decode_text(*text, "TEXT");
  if (!text) return text.error();
  const report::FoundNames found = report::find_names(*text);
  const Result<Data> data = load_data(call);
  if (!data) return data.error();
  if (!call.has("--area")) return explain_names(call, found, *data, nullptr);
  const Result<OpenTown> open = open_any_town(call, *data, *call.value("--area"));
  if (!open) return open.error();
  return explain_names(with_place_names(call, data->areas, open->town), found, *data, &*open);
}

}  // namespace

Command explain_command() { return {"explain", 1, kAnyNumber, {{"--area"}}, run_explain}; }

}  // namespace kijun::cli
