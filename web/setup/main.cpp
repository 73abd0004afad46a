// The setup page's module: one function that takes a request as JSON, with some bytes, and answers in JSON.
#include <emscripten.h>

#include <deque>

#include "core/grid/annex_bytes.h"
#include "core/table/table_json.h"
#include "web/setup/requests.h"

EM_JS(void, hand_out, (const char* path, const char* bytes, size_t size),
      { Module["onFile"](UTF8ToString(path), HEAPU8.slice(bytes, bytes + size)); });

namespace kijun::setup {
namespace {

constexpr size_t kUndoSteps = 50;

struct Handler {
  std::string_view name;
  Reply (*run)(const Request&);
  bool changes;
};
constexpr std::array<Handler, 18> kHandlers = {{
    {"sniff", sniff, false},
    {"load", load, true},
    {"open_built_in", open_built_in, true},
    {"set_cell", set_cell, true},
    {"preview_cell", preview_cell, false},
    {"remove_cell", remove_cell, true},
    {"set_details", set_details, true},
    {"dismiss_fault", dismiss_fault, true},
    {"remove_draft", remove_draft, true},
    {"add_overlay", add_overlay, true},
    {"remove_overlay", remove_overlay, true},
    {"set_coasts", set_coasts, true},
    {"remove_annex", remove_annex, true},
    {"set_settings", set_settings, true},
    {"overview", overview, false},
    {"view_draft", view_draft, false},
    {"view_town", view_town, false},
    {"save", save, false},
}};

class Session {
 public:
  std::string answer(std::string_view request, std::string_view payload) {
    const Result<Json> json = parse_json(request, "");
    const Reply reply = json ? dispatch(json->value("op", ""), *json, payload) : json.error();
    if (!reply) return dump_json({{"error", strip_ruby(program_.strings.describe(reply.error()))}});
    return dump_json({{"value", *reply}, {"canUndo", !history_.empty()}});
  }

 private:
  Reply dispatch(std::string_view op, const Json& json, std::string_view payload) {
    const std::string name = json.value("name", "");
    if (op == "program_file") return add_program_file(name, payload);
    if (op == "language") return set_language(name);
    if (op.starts_with("restore_")) return restore(op, payload);
    if (op.starts_with("annex_")) return stream_annex(op, json, payload);
    if (op == "undo") return undo();
    if (op == "clear") return adopt({});

    const FileSink emit = [](std::string_view path, std::string_view bytes) {
      hand_out(std::string(path).c_str(), bytes.data(), bytes.size());
      return std::nullopt;
    };
    for (const Handler& handler : kHandlers) {
      if (handler.name != op) continue;
      Work copy = work_;
      Reply reply = handler.run({program_, copy, json, payload, emit});
      // A refused file is not a step to undo.
      const bool same = op == "load" && write_work(copy) == write_work(work_);
      if (reply && handler.changes && !same) adopt(std::move(copy));
      return reply;
    }
    return Error{std::string(op), {"setup.failed"}};
  }

  Json adopt(Work work) {
    history_.push_back(std::exchange(work_, std::move(work)));
    if (history_.size() > kUndoSteps) history_.pop_front();
    return nullptr;
  }

  Json undo() {
    if (history_.empty()) return nullptr;
    work_ = std::move(history_.back());
    history_.pop_back();
    return nullptr;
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
    Work work = work_;
    work.annexes.add(*annexes);
    adopt(std::move(work));
    return Json(annexes->areas().size());
  }

  std::deque<std::string> contents_;  // what program_.files points into
  Program program_;
  Work work_;
  std::deque<Work> history_;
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
