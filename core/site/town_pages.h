// All that a site holds about its towns beside the application's data: plain pages, class packs and thresholds.csv.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "core/rules/town.h"
#include "core/site/contents.h"

namespace kijun {

std::vector<Town> compile_towns(const Catalog& tables, std::string_view day);

// For each town, what index.html shows while the module downloads, in each of the site's languages.
std::vector<AppFile> first_answers(const Contents& contents, std::span<const Town> towns);

// The paths, within the site, of what the pages refer to.
struct PageAssets {
  std::string plain_style;
  std::string class_style;
  std::string icon;
  std::string picture;  // for link previews
};

// The tags from which a chat or a search engine makes its preview of a link. `path` is the page's, within the site.
std::string preview_tags(const Strings& strings, const Settings& settings, const PageAssets& assets,
                         const std::string& path, const std::string& title, const std::string& description);

void write_town_pages(const SiteSource& source, const Contents& contents, std::span<const Town> towns,
                      const PageAssets& assets, const std::function<void(const std::string&, std::string_view)>& put);

}  // namespace kijun
