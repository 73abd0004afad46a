// `kijun import`: tables into criteria JSON, in a folder that --data can load.
#include "core/import/import.h"

#include <algorithm>
#include <map>

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/cli/data.h"
#include "core/cli/files.h"
#include "core/cli/terminal.h"
#include "core/grid/annex_reader.h"
#include "core/import/document.h"
#include "core/import/review.h"
#include "core/table/table_json.h"

namespace kijun::cli {
namespace {

// Of any kind of file. Each reader has its own, lower limit.
constexpr uint64_t kMaxBytes = kMaxAnnexBytes;

Result<std::string> read_document(const std::string& path) {
  const Result<std::string> bytes = read_bytes(path, kMaxBytes);
  if (!bytes) return bytes.error();
  if (bytes->starts_with("%PDF-")) return Error{path, {"pdf.needs_extractor"}};
  if (bytes->starts_with("PK\x03\x04") || bytes->starts_with("\xD0\xCF\x11\xE0"))
    return Error{path, {"import.workbook"}};
  return decode_text(*bytes, path);
}

Outcome print_cells(const std::vector<std::string>& files) {
  for (const std::string& file : files) {
    const Result<std::string> text = read_document(file);
    if (!text) return text.error();
    const Result<Sheet> sheet = read_sheet(*text, file);
    if (!sheet) return sheet.error();
    Json cells = Json::array();
    for (const SheetCell& cell : sheet->cells) {
      cells.push_back({{"text", cell.text},
                       {"row", cell.row},
                       {"column", cell.column},
                       {"rows", cell.rows},
                       {"columns", cell.columns},
                       {"line", cell.line}});
    }
    print_raw(dump_json({{"file", file}, {"cells", std::move(cells)}}) + "\n");
  }
  return std::nullopt;
}

class Batch {
 public:
  Batch(const Invocation& call, std::string folder, ImportOptions options)
      : call_(call), folder_(std::move(folder)), options_(std::move(options)) {}

  void add(const std::string& file) {
    const Result<std::string> text = read_document(file);
    if (!text) {
      fail(file, text.error());
      return;
    }
    const DocumentKind kind = kind_of(*text);
    if (kind == DocumentKind::Annex) {
      add_annex(file, *text);
    } else if (kind == DocumentKind::ColumnMap || kind == DocumentKind::JmaAreas) {
      fail(file, {file, {"import.is_option", {{"option", kind == DocumentKind::ColumnMap ? "--map" : "--data"}}}});
    } else {
      for (const Result<Imported>& imported : import_document(*text, file, options_)) {
        imported ? add_table(file, *imported) : fail(file, imported.error());
      }
    }
  }

  Outcome finish() const {
    if (call_.json) print_raw(dump_json({{"files", results_}}) + "\n");
    if (errors_.empty()) return std::nullopt;
    if (results_.size() == 1) return errors_[0];
    for (const Error& error : errors_) print_error(call_.strings.describe(error));
    return Error{
        "",
        {"import.some_failed",
         {{"failed", static_cast<long long>(errors_.size())}, {"all", static_cast<long long>(results_.size())}}}};
  }

 private:
  void fail(const std::string& file, Error error) {
    if (error.cause.key.starts_with("import.town_")) error.cause.key += "_cli";
    results_.push_back({{"file", file}, {"error", call_.strings.describe(error)}});
    errors_.push_back(std::move(error));
  }

  // What was there may hold an official's corrections, so it is kept under a name that no loader reads.
  Outcome save(const std::string& file, const std::string& path, std::string_view bytes, Json& result) {
    const Result<std::string> old = read_bytes(path, kMaxBytes);
    const bool same = old && *old == bytes;
    const auto [first, fresh] = written_.emplace(path, file);
    if (!fresh && !same) return Error{file, {"import.same_output", {{"other", first->second}, {"path", path}}}};
    result["written"] = path;
    if (same) return std::nullopt;
    if (old) {
      std::string backup = path + ".bak";
      for (int n = 2; read_bytes(backup, kMaxBytes); ++n) backup = path + ".bak" + std::to_string(n);
      if (Outcome error = write_file(backup, *old)) return error;
      result["backup"] = backup;
    }
    return write_file(path, bytes);
  }

  void announce(const std::string& file, std::string_view subject, const Json& result) const {
    if (call_.json) return;
    print_line(
        call_.strings("import.written", {{"file", file}, {"subject", subject}, {"path", result.value("written", "")}}));
    if (result.contains("backup"))
      print_line("  " + call_.strings("import.backup", {{"path", result.value("backup", "")}}));
  }

  void add_annex(const std::string& file, const std::string& text) {
    const Result<AnnexSet> set = read_annex(text, file);
    Json result = {{"file", file}, {"kind", "annex"}};
    std::string name = file.substr(file.find_last_of('/') + 1);
    if (!name.ends_with(".csv") && !name.ends_with(".CSV")) name += ".csv";
    if (const Outcome error = set ? save(file, folder_ + name, text, result) : set.error()) {
      fail(file, *error);
      return;
    }
    result["areas"] = set->areas();
    announce(file, call_.strings("import.annex", {{"towns", static_cast<long long>(set->areas().size())}}), result);
    results_.push_back(std::move(result));
  }

  void add_table(const std::string& file, const Imported& imported) {
    const Table& table = imported.table;
    Json result = {{"file", file}, {"kind", "table"}, {"areas", Json::array()}, {"problems", Json::array()}};
    if (const Outcome error = save(file, folder_ + file_stem(table) + ".json", write_table(table), result)) {
      fail(file, *error);
      return;
    }
    for (const Region& region : table.regions) {
      for (const TableArea& area : region.areas) result["areas"].push_back(area.code);
    }
    announce(file, table.regional ? table.forecast_area : table.regions[0].areas[0].name, result);

    std::vector<Problem> problems = review(std::make_shared<const Table>(table));
    problems.insert(problems.end(), imported.faults.begin(), imported.faults.end());
    std::stable_sort(problems.begin(), problems.end(),
                     [](const Problem& a, const Problem& b) { return a.kind < b.kind; });
    for (const Problem& problem : problems) {
      const std::string text = describe(call_.strings, table, problem);
      Json entry = {{"kind", key_of(problem.kind)}, {"key", problem.message.key}, {"text", text}};
      if (problem.line > 0) entry["line"] = problem.line;
      result["problems"].push_back(std::move(entry));
      if (call_.json) continue;
      const std::string place = problem.line > 0 ? " (" + place_of(file, problem.line) + ")" : "";
      print_line("  [" + call_.strings("problem." + std::string(key_of(problem.kind))) + "] " + text + place);
    }
    results_.push_back(std::move(result));
  }

  const Invocation& call_;
  std::string folder_;
  ImportOptions options_;
  Json results_ = Json::array();
  std::vector<Error> errors_;
  std::map<std::string, std::string> written_;  // the file that each path came from
};

Result<ImportOptions> options_of(const Invocation& call, const Data& data) {
  ImportOptions options{&data.areas, {}, call.has("--fictional"), {}};
  for (const std::string& value : call.values("--area")) {
    const size_t equals = value.find('=');
    options.areas.push_back({equals == std::string::npos ? "" : value.substr(0, equals), value.substr(equals + 1)});
  }
  for (const std::string& path : call.values("--map")) {
    const Result<std::string> text = read_text(path, kMaxTableBytes);
    if (!text) return text.error();
    Result<ColumnMap> map = read_column_map(*text, path);
    if (!map) return map.error();
    options.maps.push_back(std::move(*map));
  }
  return options;
}

Outcome run_import(const Invocation& call) {
  if (call.has("--cells")) return print_cells(call.words);
  std::string folder = call.value("--output").value_or("");
  if (folder.empty()) return Error{"", {"import.needs_output"}};
  if (!folder.ends_with('/')) folder += '/';
  const Result<Data> data = load_data(call);
  if (!data) return data.error();
  Result<ImportOptions> options = options_of(call, *data);
  if (!options) return options.error();

  Batch batch(call, folder, std::move(*options));
  for (const std::string& file : call.words) batch.add(file);
  return batch.finish();
}

}  // namespace

Command import_command() {
  using enum Option::Kind;
  return {"import",
          1,
          kAnyNumber,
          {{"--output", Value}, {"--area", Values}, {"--map", Values}, {"--fictional", Flag}, {"--cells", Flag}},
          run_import};
}

}  // namespace kijun::cli
