// What the application can ask for, by the plain names of core/site/layout.h: the same for the site and the kiosk.
#pragma once

#include <string>
#include <vector>

#include "core/site/html.h"
#include "core/site/site.h"

namespace kijun {

struct AppFile {
  std::string name;
  std::string bytes;
  bool first = false;  // needed before the first frame
};

struct Contents {
  PageTexts texts;
  Register areas;  // with the tables added
  AnnexSet annexes;
  std::vector<AppFile> shared;        // the module, fonts, texts and lists
  std::vector<AppFile> tables;        // one for each table
  std::vector<std::string> annexed;   // the areas that have a table and annexes; their shares are made when needed
  std::vector<Strings> offered = {};  // the visitors' texts, for each of the settings' languages
};

// Refuses settings that name an area without a table, and a runtime that lacks a file.
Result<Contents> gather_contents(const SiteSource& source);

// One of the files that gather_contents has found to be there.
std::string_view runtime_file(const SiteSource& source, std::string_view name);

AppFile share_list(const std::vector<std::string>& areas);
AppFile share(const Contents& contents, const std::string& area);

// The styles of the page around the application.
std::string app_styles(const SiteSource& source);

std::string kiosk_page(const SiteSource& source, const Contents& contents);
std::string setup_page(const SiteSource& source, const Contents& contents);

}  // namespace kijun
