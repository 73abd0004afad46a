// The request that hands files out.
#include <emscripten.h>

#include "core/grid/annex_bytes.h"
#include "core/grid/annex_csv.h"
#include "core/site/checksums.h"
#include "core/table/table_json.h"
#include "web/setup/requests.h"

EM_JS(void, hand_out, (const char* path, const char* bytes, size_t size),
      { Module["onFile"](UTF8ToString(path), HEAPU8.slice(bytes, bytes + size)); });

namespace kijun::setup {
namespace {

std::optional<Error> emit(std::string_view path, std::string_view bytes) {
  hand_out(std::string(path).c_str(), bytes.data(), bytes.size());
  return std::nullopt;
}

// With the record that lets `kijun site` know these files when it later writes into the same folder.
std::optional<Error> emit_site(const Request& request) {
  const Result<SiteChecksums> sums = write_listed_site(site_of(request.program, request.work), emit);
  return sums ? emit(kChecksumsPath, write_checksums(*sums)) : sums.error();
}

std::optional<Error> emit_files(const Request& request, std::string_view what) {
  const Work& work = request.work;
  if (what == "work") return emit("work", write_work(work));
  if (what == "annexes") return emit("annexes", pack_annexes(work.annexes));
  if (!work.questions.empty()) return Error{"", {"setup.answer_first", {{"count", work.questions.size()}}}};
  if (what == "criteria") return emit(file_stem(*request.draft().table) + ".json", write_table(*request.draft().table));
  if (what == "settings") return emit("settings.json", write_settings(work.settings));
  // Excel takes a CSV with no BOM for Shift_JIS.
  if (what == "coasts") return emit("annex-4.csv", "\uFEFF" + annex_csv(work.annexes, Annex::Surge));
  if (std::optional<Error> error = tables_of(request.program, work).refusal) return error;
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
