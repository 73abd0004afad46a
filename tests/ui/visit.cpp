#include "tests/ui/visit.h"

#include "core/areas/postal.h"
#include "core/base/json.h"
#include "core/grid/annex_bytes.h"
#include "core/grid/practice.h"
#include "core/site/layout.h"
#include "core/site/table_pack.h"
#include "core/table/table_json.h"
#include "ui/state/learn_state.h"

namespace kijun::test {
namespace {

std::string strings_json(Language language) {
  std::string json;
  for (const auto& [key, text] : strings(language).all()) {
    json += (json.empty() ? "" : ",") + dump_json(key) + ":" + dump_json(text);
  }
  return "{" + json + "}";
}

FakeHost::Texts site_of(const Catalog& tables) {
  Register areas = *read_register(asset("register.tsv"), "register.tsv");
  add_tables(areas, tables);
  Register index = areas;
  std::erase_if(index.areas, [](const Area& area) { return !area.has_table(); });

  FakeHost::Texts site;
  site.emplace(kIndexFile, write_register(index));
  site.emplace(kRegisterFile, write_register(areas));
  site.emplace(kAllTablesFile, pack_tables(tables.tables()));
  for (const Catalog::Entry& entry : tables.tables()) site[table_file(*index.find(entry.id))] = pack_tables({entry});
  for (const Language language : Settings().languages) site[strings_file(language)] = strings_json(language);
  for (const char* name : {"presets.json", "timelines.json"}) site[name] = asset(name);
  for (const cli::EmbeddedFile& file : cli::embedded_under("places/")) site.emplace(file.path, file.text);
  site[std::string(kNeighbourhoodsFile)] = *neighbourhoods_for(areas, asset(kNeighbourhoodsFile), kNeighbourhoodsFile);
  site["licenses.txt"] = read_file("LICENSE");
  site.emplace(kShareListFile, std::string(kPracticeArea) + "\n");
  site[share_file(kPracticeArea)] = pack_annexes(share_of(practice_annexes(), kPracticeArea));
  return site;
}

}  // namespace

const Catalog& built_in_tables() {
  static const Catalog kTables = [] {
    Catalog tables;
    for (const std::string& path : list_files("assets/criteria")) {
      if (!is_column_map(path)) tables.add(std::make_shared<const Table>(*read_table(read_file(path), path)));
    }
    return tables;
  }();
  return kTables;
}

Visit::Visit(ui::Point window, const Settings& settings, const Catalog& tables) : Driver(window) {
  static const FakeHost::Texts kBuiltIn = site_of(built_in_tables());
  host.site = &tables == &built_in_tables() ? kBuiltIn : site_of(tables);
  host.site.emplace(kSettingsFile, write_settings(settings));
  host.early = {std::string(kSettingsFile), std::string(kIndexFile), std::string(kPresetsFile),
                std::string(kShareListFile), strings_file(settings.languages.front())};
}

void Visit::open(std::string_view fragment) {
  host.history = {std::string(fragment)};
  start(ui::make_application(host));
}

void Visit::open_kiosk(std::string_view fragment) {
  host.facts["kiosk"] = "1";
  open(fragment);
}

void Visit::explore_kiosk() {
  press("button", "風");
  for (const char* name : {"これで決定", "自由にためす"}) {
    wait(ui::kDoubleTapMs);
    if (has("button", name)) press("button", name);  // with no home town, the first press leads to the search
  }
}

std::string Visit::text_in(std::string_view role, std::string_view name) const {
  std::string text;
  for (const Node& node : within(find(role, name))) text += node.name + "\n";
  return text;
}

}  // namespace kijun::test
