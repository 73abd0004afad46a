// kiosk.html and setup.html: pages that carry everything, since one that is opened as a file cannot fetch.
#include <algorithm>

#include "core/base/text.h"
#include "core/grid/practice.h"
#include "core/site/contents.h"
#include "core/site/kiosk_annexes.h"

namespace kijun {
namespace {

std::vector<std::string> inline_shares(const SiteSource& source, const Contents& contents, std::string& html) {
  const KioskAnnexes kiosk = kiosk_annexes(source);
  std::vector<std::string> carried;
  for (const std::string& area : contents.annexed) {
    if (area != kPracticeArea && !std::binary_search(kiosk.areas.begin(), kiosk.areas.end(), area)) continue;
    const AppFile file = share(contents, area);
    append_inline_file(html, file.name, file.bytes);
    carried.push_back(area);
  }
  append_inline_file(html, kLeftOutFile, kiosk.left_out);
  return carried;
}

}  // namespace

std::string kiosk_page(const SiteSource& source, const Contents& contents) {
  std::string files;
  std::vector<std::string> first;
  const auto add = [&](const AppFile& file) {
    append_inline_file(files, file.name, file.bytes);
    if (file.first) first.push_back(file.name);
  };
  for (const AppFile& file : contents.shared) add(file);
  for (const AppFile& file : contents.tables) add(file);
  add(share_list(inline_shares(source, contents, files)));
  return fill_template(runtime_file(source, "templates/kiosk.html"), contents.texts,
                       {{"style", app_styles(source)},
                        {"logo", runtime_file(source, "icon.svg")},
                        {"first", escape_html(join(first, " "))},
                        {"files", files},
                        {"script", script_text(runtime_file(source, "kiosk.js"))}});
}

Result<std::string> kiosk_page(const SiteSource& source) {
  const Result<Contents> contents = gather_contents(source);
  if (!contents) return contents.error();
  return kiosk_page(source, *contents);
}

std::string setup_page(const SiteSource& source, const Contents& contents) {
  std::string files;
  for (const auto& [name, bytes] : source.files) append_inline_file(files, name, bytes);
  return fill_template(runtime_file(source, "templates/setup.html"), contents.texts,
                       {{"style", runtime_file(source, "setup.css")},
                        {"files", files},
                        {"script", script_text(runtime_file(source, "setup.js"))}});
}

}  // namespace kijun
