// write_table(), of core/table/table_json.h.
#include <algorithm>

#include "core/base/json.h"
#include "core/table/table_json.h"

namespace kijun {
namespace {

template <class Value>
void put_unless_empty(Json& object, const char* key, const Value& value) {
  if (!value.empty()) object[key] = value;
}

Json cells_json(const std::vector<Cell>& cells) {
  Json list = Json::array();
  for (const Cell& cell : cells) {
    Json json = {{"products", cell.products}};
    put_unless_empty(json, "regions", cell.regions);
    put_unless_empty(json, "zone", cell.zone);
    put_unless_empty(json, "element", cell.element);
    json["wording"] = cell.wording;
    if (cell.basis != Basis::Stated) json["basis"] = key_of(cell.basis);
    for (const Correction& correction : cell.corrections) {
      json["corrections"].push_back({{"found", correction.found}, {"reason", correction.reason}});
    }
    put_unless_empty(json, "note", cell.note);
    list.push_back(std::move(json));
  }
  return list;
}

Json table_json(const Table& table) {
  Json json = {{"format", kTableFormat}};
  put_unless_empty(json, "title", table.title);
  json["edition"] = table.edition;
  json["office"] = table.office;
  json["forecast_area"] = table.forecast_area;
  if (table.regional) json["regional"] = true;
  if (table.fictional) json["fictional"] = true;
  json["regions"] = Json::array();
  for (const Region& region : table.regions) {
    Json entry = {{"name", region.name}};
    put_unless_empty(entry, "district", region.district);
    entry["areas"] = Json::array();
    for (const TableArea& area : region.areas) {
      entry["areas"].push_back({{"code", area.code}, {"name", area.name}});
      if (area.coast) entry["areas"].back()["coast"] = *area.coast;
      if (area.surge) entry["areas"].back()["surge"] = *area.surge;
    }
    json["regions"].push_back(std::move(entry));
  }
  for (const Zone& zone : table.zones) {
    Json entry = {{"name", zone.name}};
    if (zone.known) entry["sea"] = zone.sea;
    put_unless_empty(entry, "aliases", zone.aliases);
    json["zones"].push_back(std::move(entry));
  }
  json["cells"] = cells_json(table.cells);
  put_unless_empty(json, "rivers", table.rivers);
  for (const Footnote& note : table.footnotes) json["footnotes"].push_back({{"mark", note.mark}, {"text", note.text}});
  for (const Overlay& overlay : table.overlays) {
    Json entry = {{"since", overlay.since}};
    put_unless_empty(entry, "until", overlay.until);
    entry["reason"] = overlay.reason;
    put_unless_empty(entry, "cells", cells_json(overlay.cells));
    put_unless_empty(entry, "scaled", overlay.scaled);
    put_unless_empty(entry, "element", overlay.element);
    if (overlay.percent != Overlay().percent) entry["percent"] = overlay.percent;
    json["overlays"].push_back(std::move(entry));
  }
  return json;
}

bool holds_objects(const Json& value) {
  return value.is_structured() && std::any_of(value.begin(), value.end(), [](const Json& member) {
           return member.is_object() || holds_objects(member);
         });
}

// What holds no further object stays on one line: a cell is a line, so a revision is a diff of whole cells.
void print(const Json& value, const std::string& indent, std::string& out) {
  if (!value.is_structured()) {
    out += dump_json(value);
    return;
  }
  const bool tall = holds_objects(value);
  const std::string inner = indent + "  ";
  out += value.is_object() ? '{' : '[';
  for (auto member = value.begin(); member != value.end(); ++member) {
    if (member != value.begin()) out += tall ? "," : ", ";
    if (tall) out += "\n" + inner;
    if (value.is_object()) out += "\"" + member.key() + "\": ";
    print(*member, inner, out);
  }
  if (tall) out += "\n" + indent;
  out += value.is_object() ? '}' : ']';
}

}  // namespace

std::string write_table(const Table& table) {
  std::string out;
  print(table_json(table), "", out);
  return out + "\n";
}

}  // namespace kijun
