// The setup page's module: one function that takes a request as JSON, with some bytes, and answers in JSON.
#include <emscripten.h>

#include <deque>
#include <map>

#include "core/base/lists.h"
#include "core/grid/annex_bytes.h"
#include "core/table/table_json.h"
#include "web/setup/requests.h"

namespace kijun::setup {
namespace {

struct Handler {
  std::string_view name;
  Reply (*run)(const Request&);
};
constexpr std::array<Handler, 22> kHandlers = {{
    {"sniff", sniff},
    {"load", load},
    {"load_packed_tables", load_packed_tables},
    {"load_shares", load_shares},
    {"answer", answer},
    {"open_built_in", open_built_in},
    {"set_cell", set_cell},
    {"preview_cell", preview_cell},
    {"remove_cell", remove_cell},
    {"set_details", set_details},
    {"dismiss_fault", dismiss_fault},
    {"remove_draft", remove_draft},
    {"add_overlay", add_overlay},
    {"remove_overlay", remove_overlay},
    {"set_coasts", set_coasts},
    {"remove_annex", remove_annex},
    {"set_settings", set_settings},
    {"overview", overview},
    {"view_draft", view_draft},
    {"view_town", view_town},
    {"view_saving", view_saving},
    {"save", save},
}};

bool have_same_parts(const AnnexSet& a, const AnnexSet& b) {
  for (size_t annex = 0; annex < kAnnexCount; ++annex) {
    if (a.parts(static_cast<Annex>(annex)) != b.parts(static_cast<Annex>(annex))) return false;
  }
  return true;
}

class Session {
 public:
  std::string answer(std::string_view request, std::string_view payload) {
    const Result<Json> json = parse_json(request, "");
    const Reply reply = json ? dispatch(json->value("op", ""), *json, payload) : json.error();
    if (reply) return dump_json({{"value", *reply}});
    Error error = reply.error();
    const std::string field = error.place.starts_with(kFieldMark) ? std::exchange(error.place, "").substr(1) : "";
    return dump_json({{"error", strip_ruby(program_.strings.describe(error))}, {"field", field}});
  }

 private:
  Reply dispatch(std::string_view op, const Json& json, std::string_view payload) {
    const std::string name = json.value("name", "");
    program_.today = json.value("today", "");
    if (op == "program_file") return add_program_file(name, payload);
    if (op == "language") return set_language(name);
    if (op.starts_with("restore_")) return restore(op, payload);
    if (op.starts_with("annex_")) return stream_annex(op, json, payload);
    if (op == "snapshot") return snapshot(json);
    if (op == "revert") return adopt(snapshots_.at(json.value("work", 0)));
    if (op == "clear") return adopt({});

    for (const Handler& handler : kHandlers) {
      if (handler.name != op) continue;
      Work copy = work_;
      Reply reply = handler.run({program_, copy, json, payload});
      if (reply) adopt(std::move(copy));
      return reply;
    }
    return Error{std::string(op), {"setup.failed"}};
  }

  Json adopt(Work work) {
    work_ = std::move(work);
    return nullptr;
  }

  // Numbers the work, and its annexes, so that the page can tell what changed and come back to it. What has not
  // changed since the snapshot `last` keeps its number. Snapshots that are not in `needed` are forgotten.
  Json snapshot(const Json& json) {
    const auto needed = json.value("needed", std::vector<int>());
    std::erase_if(snapshots_, [&](const auto& entry) { return !lists(needed, entry.first); });
    Json numbers = json.value("last", Json::object());
    const auto last = snapshots_.find(numbers.value("work", 0));
    const bool same_annexes = last != snapshots_.end() && have_same_parts(last->second.annexes, work_.annexes);
    if (same_annexes && write_work(last->second) == write_work(work_)) return numbers;
    snapshots_[++serial_] = work_;
    numbers["work"] = serial_;
    if (!same_annexes) numbers["annexes"] = serial_;
    return numbers;
  }

  Reply add_program_file(const std::string& name, std::string_view bytes) {
    program_.files[name] = contents_.emplace_back(bytes);
    if (name == "assets/register.tsv") {
      Result<Register> areas = read_register(bytes, name);
      if (!areas) return areas.error();
      program_.areas = std::move(*areas);
    } else if (name.starts_with("assets/criteria/") && !is_column_map(name)) {
      Result<Table> table = read_table(bytes, name);
      if (!table) return table.error();
      program_.tables.add(std::make_shared<const Table>(std::move(*table)));
    }
    return Json(nullptr);
  }

  // Answers with the page's own texts.
  Reply set_language(std::string_view code) {
    Result<Strings> strings =
        load_strings(program_.files, parse_language(code).value_or(Language::Japanese), Audience::Staff);
    if (!strings) return strings.error();
    program_.strings = std::move(*strings);
    Json texts = Json::object();
    for (const auto& [key, text] : program_.strings.all()) {
      if (key.starts_with("setup.") || key.starts_with("problem.") || key.starts_with("import.")) texts[key] = text;
    }
    return texts;
  }

  Reply restore(std::string_view op, std::string_view stored) {
    if (op == "restore_annexes") {
      Result<AnnexSet> annexes = unpack_annexes(stored, "");
      if (!annexes) return annexes.error();
      work_.annexes = std::move(*annexes);
    } else {
      Result<Work> work = read_work(stored);
      if (!work) return work.error();
      work_ = std::move(*work);
    }
    return Json(nullptr);
  }

  Reply stream_annex(std::string_view op, const Json& json, std::string_view piece) {
    if (op == "annex_begin") {
      const std::string name = json.value("name", "");
      if (std::optional<Error> error = check_annex_size(name, json.value("size", uint64_t{0}))) return *error;
      annex_ = std::make_unique<AnnexReader>(name);
      return Json(nullptr);
    }
    if (op == "annex_feed") return Json(annex_->feed(piece));
    const Result<AnnexSet> annexes = std::exchange(annex_, nullptr)->finish();
    if (!annexes) return annexes.error();
    return load_annex({program_, work_, json, piece}, *annexes);
  }

  std::deque<std::string> contents_;  // what program_.files points into
  Program program_;
  Work work_;
  std::map<int, Work> snapshots_;
  int serial_ = 0;
  std::unique_ptr<AnnexReader> annex_;
};

}  // namespace
}  // namespace kijun::setup

// The answer is valid until the next call.
extern "C" EMSCRIPTEN_KEEPALIVE const char* setup_request(const char* json, size_t json_size, const char* payload,
                                                          size_t payload_size) {
  static kijun::setup::Session session;
  static std::string answer;
  answer = session.answer({json, json_size}, {payload, payload_size});
  return answer.c_str();
}
