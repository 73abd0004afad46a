// The request that hands files out.
#include <set>

#include "core/base/text.h"
#include "core/grid/annex_bytes.h"
#include "core/grid/annex_csv.h"
#include "core/table/table_json.h"
#include "web/setup/requests.h"

namespace kijun::setup {
namespace {

// With the list that lets `kijun site` clear away these files when it later writes into the same folder.
std::optional<Error> emit_site(const Request& request) {
  std::set<std::string> paths;
  const auto emit = [&](std::string_view path, std::string_view bytes) {
    paths.emplace(path);
    return request.emit(path, bytes);
  };
  if (std::optional<Error> error = write_site(site_of(request.program, request.work), emit)) return error;
  return request.emit("files.txt", join({paths.begin(), paths.end()}, "\n") + "\n");
}

std::optional<Error> emit_files(const Request& request, std::string_view what) {
  const Work& work = request.work;
  const FileSink& emit = request.emit;
  if (what == "criteria") return emit(file_stem(*request.draft().table) + ".json", write_table(*request.draft().table));
  if (what == "settings") return emit("settings.json", write_settings(work.settings));
  // Excel takes a CSV with no BOM for Shift_JIS.
  if (what == "coasts") return emit("annex-4.csv", "\uFEFF" + annex_csv(work.annexes, Annex::Surge));
  if (what == "work") return emit("work", write_work(work));
  if (what == "annexes") return emit("annexes", pack_annexes(work.annexes));
  if (what == "site") return emit_site(request);
  const Result<std::string> page = kiosk_page(site_of(request.program, work));
  return page ? emit("kiosk.html", *page) : page.error();
}

}  // namespace

Reply save(const Request& request) {
  if (std::optional<Error> error = emit_files(request, request.text("what"))) return *error;
  return Json(nullptr);
}

}  // namespace kijun::setup
