#include "core/site/contents.h"

#include "core/areas/postal.h"
#include "core/base/json.h"
#include "core/base/text.h"
#include "core/grid/annex_bytes.h"
#include "core/grid/practice.h"
#include "core/report/place_names.h"
#include "core/site/layout.h"
#include "core/site/table_pack.h"

namespace kijun {
namespace {

std::optional<Error> check_source(const SiteSource& source) {
  for (const char* name : {"app.wasm",
                           "app.js",
                           "first.js",
                           "figures.css",
                           "class.css",
                           "names.css",
                           "kiosk.js",
                           "sw.js",
                           "font.ttf",
                           "font-more.ttf",
                           "loader.css",
                           "mirror.css",
                           "plain.css",
                           "icon.svg",
                           "icon-192.png",
                           "icon-512.png",
                           "licenses.txt",
                           "templates/index.html",
                           "templates/kiosk.html",
                           "templates/plain.html"}) {
    if (!source.files.contains("runtime/" + std::string(name))) return Error{name, {"site.runtime_lacks"}};
  }
  if (auto error = check_settings(source.settings)) return error;
  std::vector<std::string> named = {source.settings.home};
  for (const TownLinks& links : source.settings.towns) named.push_back(links.area);
  for (const std::string& code : named) {
    if (!code.empty() && source.tables.find(code) == nullptr) return Error{code, {"site.no_table"}};
  }
  return std::nullopt;
}

std::optional<Error> add_assets(const SiteSource& source, Contents& contents) {
  std::vector<AppFile>& files = contents.shared;
  report::PlaceNames names(contents.texts.english, source.areas);
  for (const Catalog::Entry& entry : source.tables.tables()) names.add(*entry.table);
  names.lay_over(contents.texts.english);
  for (const Language language : source.settings.languages) {
    Result<Strings> strings = load_strings(source.files, language, Audience::Visitors);
    if (!strings) return strings.error();
    names.lay_over(*strings);
    files.push_back({strings_file(language), dump_json(strings->all()), language == source.settings.languages[0]});
    contents.offered.push_back(std::move(*strings));
  }
  for (const auto& [path, bytes] : source.files) {
    const std::vector<std::string_view> parts = split(path, '/');
    if (parts.size() != 2 || parts[0] != "assets" || !path.ends_with(".json")) continue;
    files.push_back({std::string(parts[1]), std::string(bytes), parts[1] == kPresetsFile});
  }
  return std::nullopt;
}

void add_data(const SiteSource& source, Contents& contents) {
  contents.areas = source.areas;
  add_tables(contents.areas, source.tables);
  Register index = contents.areas;
  std::erase_if(index.areas, [](const Area& area) { return !area.has_table(); });
  const std::vector<Catalog::Entry> tables = source.tables.tables();
  contents.shared.push_back({std::string(kSettingsFile), write_settings(source.settings), true});
  contents.shared.push_back({std::string(kIndexFile), write_register(index), true});
  contents.shared.push_back({std::string(kRegisterFile), write_register(contents.areas)});
  contents.shared.push_back({std::string(kAllTablesFile), pack_tables(tables)});
  for (const Catalog::Entry& entry : tables)
    contents.tables.push_back({table_file(*index.find(entry.id)), pack_tables({entry})});

  if (source.tables.find(kPracticeArea) != nullptr) contents.annexes = practice_annexes();
  contents.annexes.add(source.annexes);
  contents.annexed = contents.annexes.areas();
  std::erase_if(contents.annexed, [&](const std::string& code) { return index.find(code) == nullptr; });
}

// The neighbourhoods of all Japan are large, so a site has only those that its towns need.
std::optional<Error> add_places(const SiteSource& source, Contents& contents) {
  for (const auto& [path, bytes] : source.files) {
    if (!path.starts_with("assets/places/")) continue;
    const std::string name = path.substr(path.find('/') + 1);
    Result<std::string> text =
        name == kNeighbourhoodsFile ? neighbourhoods_for(contents.areas, bytes, name) : std::string(bytes);
    if (!text) return text.error();
    contents.shared.push_back({name, std::move(*text)});
  }
  return std::nullopt;
}

}  // namespace

Result<Strings> load_strings(const ProgramFiles& files, Language language, Audience audience) {
  Strings strings(language);
  for (const Language layer : {Language::Japanese, Language::English, Language::Easy}) {
    if (layer != language && (layer != Language::Japanese || language != Language::Easy)) continue;
    const std::string folder = "assets/strings/" + std::string(code_of(layer)) + "/";
    for (auto at = files.lower_bound(folder); at != files.end() && at->first.starts_with(folder); ++at) {
      if (audience == Audience::Visitors && at->first.starts_with(folder + "staff_")) continue;
      if (auto error = strings.add(at->second, at->first)) return *error;
    }
  }
  return strings;
}

Result<Contents> gather_contents(const SiteSource& source) {
  if (auto error = check_source(source)) return *error;
  Contents contents;
  for (auto [language, strings] : {std::pair(Language::Japanese, &contents.texts.japanese),
                                   std::pair(Language::English, &contents.texts.english)}) {
    Result<Strings> loaded = load_strings(source.files, language, Audience::Staff);
    if (!loaded) return loaded.error();
    *strings = std::move(*loaded);
  }
  for (const auto& [name, first] :
       {std::pair("app.wasm", true), {"font.ttf", true}, {"font-more.ttf", false}, {"licenses.txt", false}}) {
    contents.shared.push_back({name, std::string(runtime_file(source, name)), first});
  }
  if (auto error = add_assets(source, contents)) return *error;
  add_data(source, contents);
  if (auto error = add_places(source, contents)) return *error;
  return contents;
}

std::string_view runtime_file(const SiteSource& source, std::string_view name) {
  const auto found = source.files.find("runtime/" + std::string(name));
  return found == source.files.end() ? std::string_view() : found->second;
}

AppFile share_list(const std::vector<std::string>& areas) {
  return {std::string(kShareListFile), areas.empty() ? "" : join(areas, "\n") + "\n", true};
}

AppFile share(const Contents& contents, const std::string& area) {
  return {share_file(area), pack_annexes(share_of(contents.annexes, area))};
}

std::string app_styles(const SiteSource& source) {
  return std::string(runtime_file(source, "loader.css")).append(runtime_file(source, "mirror.css"));
}

}  // namespace kijun
