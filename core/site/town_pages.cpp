#include "core/site/town_pages.h"

#include "core/base/json.h"
#include "core/report/export.h"
#include "core/rules/own_table.h"
#include "core/site/class_pack.h"
#include "core/site/layout.h"
#include "core/site/name_pages.h"
#include "core/site/page_parts.h"

namespace kijun {
namespace {

// The public address names index.html, or the folder that holds it.
std::string public_folder(const std::string& address) {
  const std::string path = address.substr(0, address.find('?'));
  if (path.ends_with(".html")) return path.substr(0, path.rfind('/') + 1);
  return path.ends_with('/') ? path : path + "/";
}

}  // namespace

std::vector<Town> compile_towns(const Catalog& tables, std::string_view day) {
  std::vector<Town> towns;
  RuleCache cache;
  for (const auto& [code, table] : tables.by_area()) {
    if (std::optional<Town> town = compile_town(table, code, &cache, day)) towns.push_back(std::move(*town));
  }
  return towns;
}

std::vector<AppFile> first_answers(const Contents& contents, std::span<const Town> towns) {
  std::vector<AppFile> files;
  const auto add = [&](const Area& area, const Town& town) {
    Json by_language = Json::object();
    for (const Strings& strings : contents.offered) {
      by_language[std::string(code_of(strings.language()))] = first_answer_html(strings, area, town);
    }
    files.push_back({town.area->code + ".json", dump_json(by_language)});
  };
  for (const Town& town : towns) add(*contents.areas.find(town.area->code), town);
  add({}, town_without_table("other", ""));  // for every town whose table is not held
  return files;
}

std::string preview_tags(const Strings& strings, const Settings& settings, const PageAssets& assets,
                         const std::string& path, const std::string& title, const std::string& description) {
  std::string html;
  const auto tag = [&](const std::string& name, const std::string& content) {
    html += "<meta " + std::string(name.starts_with("og:") ? "property" : "name") + "=\"" + name + "\" content=\"" +
            escape_html(content) + "\">\n";
  };
  tag("description", description);
  tag("og:type", "website");
  tag("og:site_name", strings("app.name"));
  tag("og:locale", strings.language() == Language::English ? "en_US" : "ja_JP");
  tag("og:title", title);
  tag("og:description", description);
  tag("twitter:card", "summary");
  if (settings.public_address.empty()) return html;  // these two must be whole addresses
  // A preview of index.html keeps the link as it was shared, with the state after its "#".
  if (!path.empty()) tag("og:url", public_folder(settings.public_address) + path);
  tag("og:image", public_folder(settings.public_address) + assets.picture);
  return html;
}

void write_town_pages(const SiteSource& source, const Contents& contents, std::span<const Town> towns,
                      const PageAssets& assets, const std::function<void(const std::string&, std::string_view)>& put) {
  const Settings& settings = source.settings;
  const auto add = [&](const Strings& strings, const std::string& path, const std::string& style,
                       const PlainPage& page) {
    put(path, fill_template(runtime_file(source, "templates/plain.html"), contents.texts,
                            {{"language", code_of(strings.language())},
                             {"title", escape_html(page.title)},
                             {"preview", preview_tags(strings, settings, assets, path, page.title, page.description)},
                             {"style", style},
                             {"icon", assets.icon},
                             {"main", page.main}}));
  };
  for (const Strings* strings : {&contents.texts.japanese, &contents.texts.english}) {
    for (const Town& town : towns) {
      add(*strings, plain_page_path(town.area->code, strings->language()), assets.plain_style,
          town_page(*strings, contents.areas, town, settings));
    }
    add(*strings, plain_page_path("index", strings->language()), assets.plain_style,
        list_page(*strings, contents.areas));
    for (const report::WarningName& name : report::warning_names()) {
      add(*strings, name_page_path(name.key, strings->language()), assets.plain_style, name_page(*strings, name));
    }
    add(*strings, name_page_path("index", strings->language()), assets.plain_style, name_index_page(*strings));
  }
  const Strings& japanese = contents.texts.japanese;
  const GroupTowns groups(towns);
  std::string csv = report::thresholds_csv_head();
  for (const Town& town : towns) {
    add(japanese, class_pack_path(town.area->code), assets.class_style,
        class_page(japanese, contents.areas, town, groups, settings));
    csv += report::thresholds_csv_rows(japanese, town);
  }
  put(std::string(kThresholdsPath), csv);
}

}  // namespace kijun
