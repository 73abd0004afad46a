// Writes the whole site from the runtime, the assets and an operator's data. The same input gives the same bytes.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "core/areas/register.h"
#include "core/grid/annex_set.h"
#include "core/site/settings.h"

namespace kijun {

// The program's own files by name: "runtime/app.wasm", "assets/strings/ja/app.json". setup.html carries the same.
using ProgramFiles = std::map<std::string, std::string_view, std::less<>>;

struct SiteSource {
  ProgramFiles files;
  Catalog tables;
  Register areas;  // assets/register.tsv, and area.json if there is one; the tables are added here
  Settings settings;
  AnnexSet annexes;      // the practice town's are added here
  std::string day = {};  // YYYY-MM-DD: the pages without a script have the provisional criteria of that day
};

// Takes one file, by its path in the site. An error stops the writing.
using FileSink = std::function<std::optional<Error>(std::string_view path, std::string_view bytes)>;

// Files come in the order in which to publish them: nothing refers to a file that has not come yet, but for links.
std::optional<Error> write_site(const SiteSource& source, const FileSink& sink);

// kiosk.html alone.
Result<std::string> kiosk_page(const SiteSource& source);

// The parts of one language laid together. Easy Japanese lies over Japanese.
enum class Audience : uint8_t { Visitors, Staff };  // staff read the visitors' parts too
Result<Strings> load_strings(const ProgramFiles& files, Language language, Audience audience);

}  // namespace kijun
