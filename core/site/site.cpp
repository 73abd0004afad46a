#include "core/site/site.h"

#include "core/areas/postal.h"
#include "core/base/json.h"
#include "core/base/text.h"
#include "core/grid/annex_bytes.h"
#include "core/site/contents.h"
#include "core/site/digest.h"
#include "core/site/layout.h"
#include "core/site/town_pages.h"

// A file in static/ has its own hash in its name. The towns' files share one, in the name of their folder, so that
// the first load need not list thousands of them. index.html and sw.js thus name one version of everything.

namespace kijun {
namespace {

// Up to this size, every town's data is stored for use offline. Beyond it, only that of the towns visited.
constexpr size_t kOfflineTownBytes = size_t{1} << 20;

// Smaller files arrive in time when the loader asks for them. Preloaded, they would hold the browser's six connections
// while the first answer waits for one.
constexpr size_t kLeastPreloadBytes = size_t{16} << 10;
// These are large and few visitors need them, so a browser stores each only once it has been used.
bool is_stored_on_use(std::string_view name) { return name == kPostalCodesFile || name == kNeighbourhoodsFile; }

std::string short_hash(std::string_view digest) { return hex_of(digest.substr(0, 6)); }

// Of what the towns' files are made from: a nation's shares are too large to hold, and too slow to make twice.
std::string data_hash(const SiteSource& source, const Contents& contents) {
  std::string digests = sha256(runtime_file(source, "app.wasm"));  // which fixes their formats
  for (const AppFile& table : contents.tables) digests += sha256(table.bytes);
  contents.annexes.for_each([&](const AnnexSet::Part& part) {
    AnnexSet one;
    one.add(part);
    digests += sha256(pack_annexes(one));
  });
  return short_hash(sha256(digests));
}

class SiteWriter {
 public:
  SiteWriter(const SiteSource& source, const Contents& contents, const FileSink& sink)
      : source_(source), contents_(contents), sink_(sink), towns_(compile_towns(source.tables, source.day)) {}

  std::optional<Error> write() {
    data_folder_ = "data/" + data_hash(source_, contents_) + "/";
    write_first_answers();
    write_town_files();
    for (const AppFile& file : contents_.shared) write_app_file(file);
    write_app_file(share_list(contents_.annexed));
    const std::string plain_style = joined({"plain.css", "figures.css", "names.css"});
    const PageAssets assets = {write_static("plain.css", plain_style),
                               write_static("class.css", plain_style + joined({"class.css"})),
                               write_runtime("icon.svg"), write_runtime("icon-512.png")};
    write_town_pages(source_, contents_, towns_, assets,
                     [&](const std::string& path, auto bytes) { put(path, bytes); });
    put("kiosk.html", kiosk_page(source_, contents_));
    if (!runtime_file(source_, "templates/setup.html").empty()) put("setup.html", setup_page(source_, contents_));
    write_shell(assets);
    return error_;
  }

 private:
  // The first error ends all output.
  void put(const std::string& path, std::string_view bytes) {
    if (!error_) error_ = sink_(path, bytes);
  }

  static Json offline_entry(const std::string& path, std::string_view digest) {
    std::string integrity = "sha256-";
    append_base64(integrity, digest);
    return Json::array({path, integrity});
  }

  // "strings/ja.json" becomes "static/strings-ja.0123456789ab.json".
  std::string write_static(std::string_view name, std::string_view bytes) {
    const std::string digest = sha256(bytes);
    std::string path = "static/" + replace_all(name, "/", "-");
    path.insert(path.rfind('.'), "." + short_hash(digest));
    put(path, bytes);
    if (is_stored_on_use(name)) {
      stored_on_use_.push_back(path);
    } else {
      offline_.push_back(offline_entry(path, digest));
    }
    return path;
  }

  std::string write_runtime(std::string_view name) { return write_static(name, runtime_file(source_, name)); }

  void write_app_file(const AppFile& file) {
    const std::string path = write_static(file.name, file.bytes);
    files_[file.name] = {{"path", path}, {"size", file.bytes.size()}, {"first", file.first}};
    if (!file.first || file.bytes.size() < kLeastPreloadBytes) return;
    preloads_ += R"(<link rel="preload" as="fetch" crossorigin href=")" + escape_html(path) + "\">\n";
  }

  // They are not stored for use offline: a visitor who has the service worker has the module too.
  void write_first_answers() {
    const std::vector<AppFile> answers = first_answers(contents_, towns_);
    std::string digests;
    for (const AppFile& answer : answers) digests += sha256(answer.bytes);
    first_folder_ = "first/" + short_hash(sha256(digests)) + "/";
    for (const AppFile& answer : answers) put(first_folder_ + answer.name, answer.bytes);
  }

  void write_town_files() {
    Json offline = Json::array();
    size_t bytes = 0;
    const auto add = [&](const AppFile& file) {
      put(data_folder_ + file.name, file.bytes);
      bytes += file.bytes.size();
      if (bytes <= kOfflineTownBytes) offline.push_back(offline_entry(data_folder_ + file.name, sha256(file.bytes)));
    };
    for (const AppFile& table : contents_.tables) add(table);
    for (const std::string& area : contents_.annexed) {
      if (!error_) add(share(contents_, area));
    }
    if (bytes <= kOfflineTownBytes) offline_ = std::move(offline);
  }

  std::string joined(std::initializer_list<std::string_view> names) const {
    std::string bytes;
    for (const std::string_view name : names) bytes += runtime_file(source_, name);
    return bytes;
  }

  // What the scripts of index.html know before they have fetched anything: see site/js/site_files.js.
  Json site_json() const {
    Json languages = Json::array();
    for (const Language language : source_.settings.languages) languages.push_back(code_of(language));
    std::vector<std::string> codes;
    for (const Town& town : towns_) codes.push_back(town.area->code);
    return {{"data", data_folder_},   {"first", first_folder_},    {"home", source_.settings.home},
            {"languages", languages}, {"towns", join(codes, " ")}, {"files", files_}};
  }

  void write_manifest(const std::string& small_icon, const std::string& large_icon) {
    const Strings& strings =
        source_.settings.languages[0] == Language::English ? contents_.texts.english : contents_.texts.japanese;
    Json icons = Json::array();
    for (const std::string size : {"192", "512"}) {
      icons.push_back({{"src", size == "512" ? large_icon : small_icon},
                       {"sizes", size + "x" + size},
                       {"type", "image/png"},
                       {"purpose", "any maskable"}});
    }
    const std::string manifest = dump_json({{"name", strings("app.name")},
                                            {"short_name", "Kijun"},
                                            {"description", strings("page.description")},
                                            {"lang", code_of(strings.language())},
                                            {"start_url", "index.html"},
                                            {"scope", "./"},
                                            {"display", "standalone"},
                                            {"background_color", "#ffffff"},
                                            {"theme_color", "#17406d"},
                                            {"icons", icons}});
    put("manifest.webmanifest", manifest);
    offline_.push_back(offline_entry("manifest.webmanifest", sha256(manifest)));
  }

  void write_shell(const PageAssets& assets) {
    const std::string touch_icon = write_runtime("icon-192.png");
    write_manifest(touch_icon, assets.picture);
    const std::string style = write_static("app.css", app_styles(source_) + joined({"figures.css"}));
    const std::string first = write_runtime("first.js");
    const Strings& japanese = contents_.texts.japanese;
    const std::string script = write_runtime("app.js");
    const std::string_view page = runtime_file(source_, "templates/index.html");
    const std::string worker(runtime_file(source_, "sw.js"));
    Json release = {{"files", offline_}, {"later", stored_on_use_}, {"data", data_folder_}};
    const std::string version = short_hash(sha256(dump_json(release) + first_folder_ + std::string(page) + worker));
    release["version"] = version;
    const std::string& home = source_.settings.home;
    put("index.html",
        fill_template(page, contents_.texts,
                      {{"version", version},
                       {"style", style},
                       {"script", script},
                       {"preloads", preloads_},
                       {"icon", assets.icon},
                       {"first", first},
                       {"preview", preview_tags(japanese, source_.settings, assets, "",
                                                japanese("app.title", {{"page", japanese("page.list_heading")}}),
                                                japanese("page.description"))},
                       {"logo", runtime_file(source_, "icon.svg")},
                       {"touch_icon", touch_icon},
                       {"plain", plain_page_path(home.empty() ? "index" : home)},
                       {"site", script_text(dump_json(site_json()))}}));
    put("sw.js", "self.release=" + dump_json(release) + ";\n" + worker);
  }

  const SiteSource& source_;
  const Contents& contents_;
  const FileSink& sink_;
  std::vector<Town> towns_;
  std::string data_folder_;
  std::string first_folder_;
  std::optional<Error> error_;
  Json offline_ = Json::array();        // for sw.js: each file's path and hash
  Json stored_on_use_ = Json::array();  // for sw.js: paths
  Json files_ = Json::object();         // for the loader, by plain name
  std::string preloads_;
};

}  // namespace

std::optional<Error> write_site(const SiteSource& source, const FileSink& sink) {
  const Result<Contents> contents = gather_contents(source);
  if (!contents) return contents.error();
  return SiteWriter(source, *contents, sink).write();
}

}  // namespace kijun
