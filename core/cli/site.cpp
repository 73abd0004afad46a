// `kijun site`: writes the whole site, the kiosk and the setup page for the loaded tables.
#include <deque>
#include <filesystem>

#include "core/base/fixed.h"
#include "core/base/text.h"
#include "core/cli/files.h"
#include "core/cli/json_output.h"
#include "core/cli/site_folder.h"
#include "core/cli/today.h"
#include "core/site/kiosk_annexes.h"
#include "core/table/table_json.h"

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace kijun::cli {
namespace {

namespace fs = std::filesystem;

fs::path own_path() {
  std::error_code ignored;
#ifdef __APPLE__
  uint32_t size = 4096;
  std::string path(size, '\0');
  _NSGetExecutablePath(path.data(), &size);
  return fs::canonical(path.c_str(), ignored);
#else
  return fs::canonical("/proc/self/exe", ignored);
#endif
}

// Beside the command in a build folder, or in share/ where it is installed.
Result<std::string> runtime_folder(const Invocation& call) {
  const fs::path folder = own_path().parent_path();
  std::vector<fs::path> candidates = {folder / "runtime", folder.parent_path() / "share/kijun/runtime"};
  if (const std::optional<std::string> given = call.value("--runtime")) candidates = {*given};
  std::error_code ignored;
  for (const fs::path& candidate : candidates) {
    // All that is in the folder goes into setup.html, so it must be the right one.
    if (fs::is_regular_file(candidate / "app.wasm", ignored)) return candidate.string();
  }
  return Error{candidates[0].string(), {"site.no_runtime"}};
}

// `storage` keeps the bytes that `files` points to.
Outcome read_runtime(const Invocation& call, ProgramFiles& files, std::deque<std::string>& storage) {
  constexpr uint64_t kLongestFile = uint64_t{128} << 20U;
  const Result<std::string> folder = runtime_folder(call);
  if (!folder) return folder.error();
  const Result<std::vector<std::string>> paths = list_files(*folder);
  if (!paths) return paths.error();
  for (const std::string& path : *paths) {
    Result<std::string> bytes = read_bytes(path, kLongestFile);
    if (!bytes) return bytes.error();
    files["runtime/" + fs::path(path).lexically_relative(*folder).generic_string()] =
        storage.emplace_back(std::move(*bytes));
  }
  return std::nullopt;
}

Outcome apply_home_links(const Invocation& call, Settings& settings) {
  if (!call.has("--hazard-map") && !call.has("--contact")) return std::nullopt;
  if (settings.home.empty()) return Error{"", {"site.needs_home"}};
  const TownLinks* known = settings.links_of(settings.home);
  TownLinks links = known != nullptr ? *known : TownLinks{settings.home, "", ""};
  links.hazard_map = call.value("--hazard-map").value_or(links.hazard_map);
  links.contact = call.value("--contact").value_or(links.contact);
  std::erase_if(settings.towns, [&](const TownLinks& each) { return each.area == links.area; });
  settings.towns.push_back(links);
  return std::nullopt;
}

// The file of --settings, with the other options laid over it.
Result<Settings> settings_of(const Invocation& call, const Data& data) {
  Result<Settings> settings = Settings();
  if (const std::optional<std::string> path = call.value("--settings")) {
    const Result<std::string> json = read_text(*path, kMaxTableBytes);
    settings = json ? read_settings(*json, *path) : json.error();
    if (!settings) return settings;
  }
  if (const std::optional<std::string> home = call.value("--home")) {
    const Result<OpenTown> open = open_town(call, data, *home);
    if (!open) return open.error();
    settings->home = open->area->code;
  }
  if (const std::optional<std::string> codes = call.value("--languages")) {
    settings->languages.clear();
    for (const std::string_view code : split(*codes, ',')) {
      const std::optional<Language> language = parse_language(trim(code));
      if (!language) return Error{"--languages", {"settings.languages"}};
      settings->languages.push_back(*language);
    }
  }
  if (const std::optional<std::string> idle = call.value("--idle"))
    settings->idle_seconds = parse_digits(normalize(*idle)).value_or(0);
  settings->public_address = call.value("--public-address").value_or(settings->public_address);
  settings->review_by = call.value("--review-by").value_or(settings->review_by);
  settings->notice = call.value("--notice").value_or(settings->notice);
  if (auto error = apply_home_links(call, *settings)) return *error;
  return settings;
}

Outcome run_site(const Invocation& call) {
  const std::optional<std::string> output = call.value("--output");
  if (!output) return Error{"", {"site.needs_output"}};
  Result<Data> data = load_data(call);
  if (!data) return data.error();
  const Result<Settings> settings = settings_of(call, *data);
  if (!settings) return settings.error();
  SiteSource source = {built_in_files(), std::move(data->tables),  std::move(data->areas),
                       *settings,        std::move(data->annexes), today()};
  std::deque<std::string> storage;
  if (auto error = read_runtime(call, source.files, storage)) return error;

  SiteFolder folder(*output);
  Result<SiteChecksums> sums =
      write_listed_site(source, [&](auto name, auto bytes) { return folder.draft(name, bytes); });
  if (!sums) return sums.error();
  const auto files = sums->current.size();
  if (auto error = folder.publish(std::move(*sums), !call.has("--drop-previous"))) return error;
  if (const auto count = folder.copies())
    print_error(call.strings("data.site_copied", {{"path", folder.copies_folder()}, {"count", count}}));
  for (std::string& line : describe_left_out(call.strings, source.areas, kiosk_annexes(source).left_out))
    print_afterwards(std::move(line));
  const auto areas = source.tables.by_area().size();
  if (call.json) {
    print_json({{"folder", *output}, {"areas", areas}, {"files", files}});
  } else {
    print_line(call.strings("site.written", {{"folder", *output}, {"areas", areas}, {"files", files}}));
  }
  return std::nullopt;
}

}  // namespace

Command site_command() {
  return {"site",
          0,
          0,
          {{"--output"},
           {"--home"},
           {"--settings"},
           {"--languages"},
           {"--idle"},
           {"--public-address"},
           {"--review-by"},
           {"--notice"},
           {"--hazard-map"},
           {"--contact"},
           {"--runtime"},
           {"--drop-previous", Option::Kind::Flag}},
          run_site};
}

}  // namespace kijun::cli
