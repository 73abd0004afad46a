// `kijun import`: tables into criteria JSON, in a folder that --data can load.
#include "core/import/import.h"

#include <algorithm>
#include <map>

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/cli/data.h"
#include "core/cli/files.h"
#include "core/cli/keeping.h"
#include "core/cli/terminal.h"
#include "core/cli/today.h"
#include "core/editions/revision.h"
#include "core/grid/annex_reader.h"
#include "core/grid/target_lists.h"
#include "core/import/document.h"
#include "core/import/review.h"
#include "core/table/table_json.h"

namespace kijun::cli {
namespace {

// Of any kind of file. Each reader has its own, lower limit.
constexpr uint64_t kMaxBytes = kMaxAnnexBytes;

Outcome print_cells(const std::vector<std::string>& files) {
  for (const std::string& file : files) {
    const Result<std::string> text = read_text(file, kMaxBytes);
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

// One table or annex of a file, or why the file cannot be read.
struct Arrival {
  std::string file;
  std::optional<Error> error;
  std::shared_ptr<const Table> table;
  std::vector<Problem> faults;
  AnnexSet annexes;
  std::string text;     // of an annex
  std::string written;  // empty if it was set aside
  std::string backup;
  std::vector<std::string> notes;
};

// Everything is read before anything is written, so that the order of the files decides nothing.
class Batch {
 public:
  Batch(const Invocation& call, std::string folder, ImportOptions options)
      : call_(call), folder_(std::move(folder)), options_(std::move(options)) {}

  void read(const std::string& file) {
    Result<std::string> text = read_text(file, kMaxBytes);
    if (!text) return fail(file, text.error());
    const DocumentKind kind = kind_of(*text);
    if (kind == DocumentKind::Annex) {
      Result<AnnexSet> set = read_annex(*text, file);
      if (!set) return fail(file, set.error());
      arrivals_.push_back({.file = file, .annexes = std::move(*set), .text = std::move(*text)});
    } else if (kind == DocumentKind::ColumnMap || kind == DocumentKind::JmaAreas) {
      fail(file, {file, {"import.is_option", {{"option", kind == DocumentKind::ColumnMap ? "--map" : "--data"}}}});
    } else {
      for (Result<Imported>& imported : import_document(*text, file, options_)) {
        if (!imported) {
          fail(file, imported.error());
          continue;
        }
        arrivals_.push_back({.file = file,
                             .table = std::make_shared<const Table>(std::move(imported->table)),
                             .faults = std::move(imported->faults)});
      }
    }
  }

  void write(const std::vector<GivenTable>& built_in) {
    std::map<std::string, std::vector<Arrival*>> tables;
    std::vector<Arrival*> annexes;
    for (Arrival& arrival : arrivals_) {
      if (arrival.table) tables[folder_ + file_stem(*arrival.table) + ".json"].push_back(&arrival);
      if (!arrival.annexes.empty()) annexes.push_back(&arrival);
    }
    for (const auto& [path, editions] : tables) write_newest(path, editions, built_in);
    write_annexes(annexes);
  }

  Outcome report() const {
    Json results = Json::array();
    std::vector<Error> errors;
    for (const Arrival& arrival : arrivals_) {
      if (arrival.error) errors.push_back(*arrival.error);
      results.push_back(arrival.error ? Json{{"file", arrival.file}, {"error", call_.strings.describe(*arrival.error)}}
                                      : report_on(arrival));
    }
    if (call_.json) print_raw(dump_json({{"files", results}}) + "\n");
    if (errors.empty()) return std::nullopt;
    const auto failed = errors.size();
    errors.erase(std::unique(errors.begin(), errors.end()), errors.end());
    if (errors.size() == 1 && failed == results.size()) return errors[0];
    for (const Error& error : errors) print_error(call_.strings.describe(error));
    return Error{"", {"import.some_failed", {{"failed", failed}, {"all", results.size()}}}};
  }

 private:
  void fail(const std::string& file, Error error) {
    if (error.cause.key.starts_with("import.town_")) error.cause.key += "_cli";
    arrivals_.push_back({.file = file, .error = std::move(error)});
  }

  static void save(Arrival& arrival, const std::string& path, std::string_view bytes) {
    const Result<std::string> backup = write_keeping(path, bytes);
    if (!backup) arrival.error = backup.error();
    arrival.backup = backup ? *backup : "";
    arrival.written = path;
  }

  // The table that is there is one more edition, and may hold an official's work.
  void write_newest(const std::string& path, const std::vector<Arrival*>& arrivals,
                    const std::vector<GivenTable>& built_in) const {
    std::vector<GivenTable> editions;
    for (const Arrival* arrival : arrivals) editions.push_back({arrival->table, arrival->file, 1});
    const Result<std::string> json = read_text(path, kMaxTableBytes);
    Result<Table> saved = json ? read_table(*json, path) : json.error();
    if (saved) editions.push_back({std::make_shared<const Table>(std::move(*saved)), path, 0});
    auto [winner, rival, donor] = choose_table(editions);
    const GivenTable& last = editions.back();
    const bool replaces_work = saved && last.table != winner.table && has_work(*last.table);
    if (replaces_work && (!donor || donor->table->edition <= last.table->edition)) donor = last;

    Arrival* writer = nullptr;
    for (Arrival* arrival : arrivals) {
      if (rival) {
        arrival->error = Error{"", undecided(winner, *rival)};
      } else if (*arrival->table != *winner.table) {
        arrival->notes.push_back(call_.strings.format(set_aside({arrival->table, arrival->file}, winner)));
      } else {
        arrival->written = path;
      }
      if (arrival->table == winner.table || (writer == nullptr && donor && arrival->table == donor->table))
        writer = arrival;
    }
    if (rival || writer == nullptr) return;
    const Revision revision = donor ? revise(*winner.table, *donor->table, today()) : Revision{*winner.table};
    if (donor) {
      for (std::string& note : notes_on(call_.strings, revision, *donor->table, winner.file))
        writer->notes.push_back(std::move(note));
    }
    if (writer->table != winner.table && revision.kept == 0) return;
    writer->table = std::make_shared<const Table>(revision.table);
    save(*writer, path, write_table(revision.table));
    for (const GivenTable& ours : built_in) {
      const GivenTable written = {writer->table, path, 1};
      if (file_stem(*ours.table) != file_stem(*written.table)) continue;
      if (choose_table({ours, written}).winner.table == ours.table)
        writer->notes.push_back(call_.strings.format(set_aside(written, ours)));
    }
  }

  void write_annexes(const std::vector<Arrival*>& arrivals) const {
    std::vector<AnnexSet> files;
    for (const Arrival* arrival : arrivals) files.push_back(arrival->annexes);
    AnnexSet all;
    const SettledAnnexes settled = settle_annexes(all, files);
    for (Arrival* arrival : arrivals) {
      bool counts = false;
      for (const AnnexHead& head : arrival->annexes.heads()) {
        if (all.find(head.annex, head.area)->head.edition != head.edition) continue;
        counts = true;
        if (settled.disputed.find(head.annex, head.area) != nullptr) arrival->error = dispute_over(head, files);
      }
      for (const Message& note : settled.notes) {
        if (note.arguments[0].value == arrival->file) arrival->notes.push_back(call_.strings.format(note));
      }
      if (counts && !arrival->error) write_annex(*arrival);
    }
  }

  static std::optional<Error> dispute_over(const AnnexHead& head, const std::vector<AnnexSet>& files) {
    std::vector<AnnexSet> parts;
    for (const AnnexSet& file : files) {
      if (const AnnexPart* part = file.find(head.annex, head.area)) parts.emplace_back().add(*part);
    }
    AnnexSet sum;
    return settle_annexes(sum, parts).refusal;
  }

  // It takes the place of a file of its name only if that has nothing more to give. Otherwise it goes beside it.
  void write_annex(Arrival& arrival) const {
    const std::string name = file_name(arrival.file);
    const size_t stem = name.size() - (lower_case(name).ends_with(".csv") ? 4 : 0);
    for (int n = 1;; ++n) {
      const std::string path = folder_ + name.substr(0, stem) + (n > 1 ? " (" + std::to_string(n) + ")" : "") +
                               (stem < name.size() ? name.substr(stem) : ".csv");
      const Result<std::string> text = read_text(path, kMaxBytes);
      const Result<AnnexSet> saved = text && *text != arrival.text ? read_annex(*text, path) : Error();
      if (!saved) return save(arrival, path, arrival.text);
      AnnexSet sum = *saved;
      const SettledAnnexes settled = settle_annexes(sum, {&arrival.annexes, 1}, Disagreement::HeldGivesWay);
      for (const Message& note : settled.notes) arrival.notes.push_back(call_.strings.format(note));
      if (!adds_to(*saved, sum)) {
        if (settled.notes.empty()) arrival.written = path;
        return;
      }
      if (has_all_of(arrival.annexes, sum)) return save(arrival, path, arrival.text);
      sum = *saved;
      arrival.error = settle_annexes(sum, {&arrival.annexes, 1}).refusal;
      if (arrival.error) return;
    }
  }

  static bool adds_to(const AnnexSet& saved, const AnnexSet& sum) {
    bool adds = false;
    sum.for_each([&](const AnnexSet::Part& part) {
      const AnnexPart* before = saved.find(part->head.annex, part->head.area);
      adds = adds || before == nullptr || *before != *part;
    });
    return adds;
  }

  static bool has_all_of(const AnnexSet& file, const AnnexSet& sum) {
    bool has_all = true;
    sum.for_each([&](const AnnexSet::Part& part) {
      const AnnexPart* own = file.find(part->head.annex, part->head.area);
      if (!names_town(part->head)) return;
      has_all = has_all && own != nullptr && own->head.edition == part->head.edition &&
                own->rows.size() == part->rows.size() && own->names.size() == part->names.size();
    });
    return has_all;
  }

  Json report_on(const Arrival& arrival) const {
    const Strings& strings = call_.strings;
    const auto say = [&](const std::string& line) { call_.json ? void() : print_line(line); };
    const std::shared_ptr<const Table>& table = arrival.table;
    Json result = {{"file", arrival.file},
                   {"kind", table ? "table" : "annex"},
                   {"edition", table ? table->edition : arrival.annexes.heads().front().edition},
                   {"areas", arrival.annexes.areas()},
                   {"notes", arrival.notes}};
    if (!arrival.written.empty()) {
      const auto towns = result["areas"].size();
      const std::string subject = table ? name_of(*table) : strings("import.annex", {{"towns", towns}});
      say(strings("import.written", {{"file", arrival.file}, {"subject", subject}, {"path", arrival.written}}));
      result["written"] = arrival.written;
    }
    for (const std::string& note : arrival.notes) say((arrival.written.empty() ? "" : "  ") + note);
    if (!arrival.backup.empty()) {
      say("  " + strings("data.copy_kept", {{"path", arrival.backup}}));
      result["backup"] = arrival.backup;
    }
    if (!table) return result;
    for (const Region& region : table->regions) {
      for (const TableArea& area : region.areas) result["areas"].push_back(area.code);
    }
    result["problems"] = Json::array();
    if (arrival.written.empty()) return result;

    std::vector<Problem> problems = review(table);
    problems.insert(problems.end(), arrival.faults.begin(), arrival.faults.end());
    std::stable_sort(problems.begin(), problems.end(),
                     [](const Problem& a, const Problem& b) { return a.kind < b.kind; });
    for (const Problem& problem : problems) {
      const std::string text = describe(strings, *table, problem);
      Json entry = {{"kind", key_of(problem.kind)}, {"key", problem.message.key}, {"text", text}};
      if (problem.line > 0) entry["line"] = problem.line;
      result["problems"].push_back(std::move(entry));
      const std::string place = problem.line > 0 ? " (" + place_of(arrival.file, problem.line) + ")" : "";
      say("  [" + strings("problem." + std::string(key_of(problem.kind))) + "] " + text + place);
    }
    return result;
  }

  const Invocation& call_;
  std::string folder_;
  ImportOptions options_;
  std::vector<Arrival> arrivals_;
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
  const Result<std::vector<GivenTable>> built_in = built_in_editions(call.strings);
  if (!built_in) return built_in.error();

  Batch batch(call, folder, std::move(*options));
  for (const std::string& file : call.words) batch.read(file);
  batch.write(*built_in);
  return batch.report();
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
