#include "web/setup/offer.h"

#include <algorithm>
#include <utility>

#include "core/base/text.h"
#include "core/grid/coast.h"
#include "core/report/describe.h"

namespace kijun::setup {
namespace {

using SharedTable = std::shared_ptr<const Table>;

// A saved table and the PDF of its edition belong side by side, whichever comes first.
void borrow_pdf(Draft& draft, const Draft& other) {
  if (!draft.pdf.empty() || other.pdf.empty() || draft.table->edition != other.table->edition) return;
  draft.pdf = other.pdf;
  draft.page = other.page;
  for (Problem& fault : draft.faults) fault.line = 0;  // lines of a text would now read as pages
}

// Between equal dates, a saved table goes before an original, and an original gives way to a later drop.
int rank_against(const Draft& held, const Draft& offered) {
  if (held.untouched != offered.untouched) return held.untouched ? 0 : 2;
  return held.untouched && held.drop != offered.drop ? 0 : 1;
}

bool is_same(const SharedTable& one, const SharedTable& other) { return one && other && *one == *other; }

// Gives the draft what still applies of the donor's work, in place of an earlier donor's, and asks about the rest.
void inherit(const Request& request, Draft& draft, const SharedTable& donor, Json& outcomes) {
  const Strings& strings = request.program.strings;
  std::erase_if(request.work.questions, [&](const Question& question) {
    return question.kind == Question::Kind::Work && is_same(question.draft.table, draft.donor);
  });
  if (!draft.loaded) draft.loaded = draft.table;
  Revision revision = revise(*draft.loaded, *donor, request.program.today);
  draft.table = std::make_shared<const Table>(std::move(revision.table));
  draft.donor = donor;
  if (const auto count = revision.kept) {
    Json& text = outcomes[0]["text"];
    text = text.get<std::string>() + " " + strings("data.work_kept", {{"file", draft.file}, {"count", count}});
  }
  for (const WorkItem item : revision.left) {
    append(outcomes, ask(request, {.kind = Question::Kind::Work,
                                   .message = why_left(strings, *draft.table, *donor, item, draft.file),
                                   .draft = {.table = donor, .file = draft.file},
                                   .item = item}));
  }
}

Json table_outcomes(const Request& request, Draft draft, bool replace) {
  const Strings& strings = request.program.strings;
  Work& work = request.work;
  const GivenTable offered = {draft.table, draft.file, 1};
  const Table& table = *offered.table;
  Draft* held = draft_about(work, table);
  const auto message = [&](std::string_view key) {
    return Message(key, {{"file", offered.file},
                         {"name", name_of(table)},
                         {"edition", table.edition},
                         {"other", held != nullptr ? label_of(strings, *held) : ""}});
  };
  if (held == nullptr) {
    if (work.settings.home.empty() && !table.regional) work.settings.home = file_stem(table);
    work.drafts.push_back(std::move(draft));
    return outcome("done", strings.format(message("setup.loaded")));
  }
  if (is_same(held->table, offered.table) || is_same(held->loaded, offered.table)) {
    borrow_pdf(*held, draft);
    return outcome("done", strings.format(message("setup.same_table")));
  }
  const GivenTable ours = {held->loaded ? held->loaded : held->table, label_of(strings, *held),
                           replace ? 0 : rank_against(*held, draft)};
  std::vector<GivenTable> editions = {ours, offered};
  if (held->donor) editions.push_back({held->donor});
  const auto [winner, rival, donor] = choose_table(std::move(editions));
  if (rival) return ask(request, {Question::Kind::Table, message("setup.ask_table"), std::move(draft)});

  const bool revision = table.edition != ours.table->edition;
  if (winner.table != offered.table) {
    borrow_pdf(*held, draft);
    Json outcomes = outcome("kept", strings.format(revision ? set_aside(offered, ours) : message("setup.kept_table")));
    // What the official has since taken out of the revised table must not come back.
    const bool seen = is_same(held->previous, offered.table) || is_same(held->donor, offered.table);
    if (donor && donor->table == offered.table && !seen) inherit(request, *held, offered.table, outcomes);
    return outcomes;
  }
  Json outcomes =
      outcome("done", strings.format(message("setup.replaced")) + " " + strings.format(set_aside(ours, offered)));
  // A table with work of its own takes none, but what the page held may be nowhere else.
  const bool at_risk = revision && held->drop != draft.drop && has_work(*held->table);
  const SharedTable work_from = donor ? donor->table : at_risk ? held->table : nullptr;
  if (!draft.untouched) borrow_pdf(draft, *held);
  draft.previous = held->table;
  if (work_from) draft.donor = held->donor;
  *held = std::move(draft);
  if (work_from) inherit(request, *held, work_from, outcomes);
  return outcomes;
}

// The form holds all of a town's coasts, so a file of the same date does not add to them.
bool would_change_typing(const AnnexPart* held, const AnnexPart& part) {
  return held != nullptr && held->head.file == kTypedSurgeFile &&
         (held->head.edition.empty() || held->head.edition == part.head.edition) && coasts_of(*held) != coasts_of(part);
}

}  // namespace

Json outcome(std::string_view kind, std::string text) {
  Json outcomes = Json::array();
  outcomes.push_back({{"kind", kind}, {"text", std::move(text)}});
  return outcomes;
}

void append(Json& outcomes, const Json& more) { outcomes.insert(outcomes.end(), more.begin(), more.end()); }

Json ask(const Request& request, Question question) {
  const Strings& strings = request.program.strings;
  const std::string text = text_of(strings, question);
  std::erase_if(request.work.questions, [&](const Question& other) { return text_of(strings, other) == text; });
  request.work.questions.push_back(std::move(question));
  return outcome("question", text);
}

Draft* draft_about(Work& work, const Table& table) {
  const auto same = std::find_if(work.drafts.begin(), work.drafts.end(),
                                 [&](const Draft& other) { return subject_of(*other.table) == subject_of(table); });
  return same == work.drafts.end() ? nullptr : &*same;
}

Json offer_table(const Request& request, Draft draft, bool replace) {
  const std::string subject = subject_of(*draft.table);
  Json outcomes = table_outcomes(request, std::move(draft), replace);
  outcomes[0]["table"] = subject;
  return outcomes;
}

Json offer_settings(const Request& request, const std::string& file, std::string_view json, bool replace) {
  const Strings& strings = request.program.strings;
  Result<Settings> settings = read_settings(json, file);
  if (!settings) return outcome("error", strings.describe(settings.error()));
  Settings& held = request.work.settings;
  Settings untouched;
  untouched.home = held.home;  // which loading a table sets
  if (held != untouched && write_settings(held) != write_settings(*settings) && !replace) {
    return ask(request, {.kind = Question::Kind::Settings,
                         .message = {"setup.ask_settings", {{"file", file}}},
                         .draft = {.file = file},
                         .document = std::make_shared<const std::string>(json)});
  }
  held = std::move(*settings);
  return outcome("done", strings("setup.loaded_settings", {{"file", file}}));
}

Json offer_annexes(const Request& request, const std::string& file, const AnnexSet& annexes, bool replace) {
  const Strings& strings = request.program.strings;
  AnnexSet& held = request.work.annexes;
  AnnexSet typed;
  AnnexSet rest;
  annexes.for_each([&](const AnnexSet::Part& part) {
    (would_change_typing(held.find(part->head.annex, part->head.area), *part) ? typed : rest).add(part);
  });
  if (replace) held.add(std::exchange(typed, {}));
  SettledAnnexes settled =
      settle_annexes(held, {&rest, 1}, replace ? Disagreement::HeldGivesWay : Disagreement::Refuse);

  AnnexSet taken;
  annexes.for_each([&](const AnnexSet::Part& part) {
    const AnnexHead& head = part->head;
    const bool waits = typed.find(head.annex, head.area) || settled.disputed.find(head.annex, head.area);
    if (!waits && held.find(head.annex, head.area)->head.edition == head.edition) taken.add(part);
  });
  std::vector<std::string> said;
  if (!taken.empty()) said.push_back(strings("setup.loaded_annex", {{"file", file}, {"towns", taken.areas().size()}}));
  for (const Message& note : settled.notes) said.push_back(strings.format(note));

  Json outcomes = Json::array();
  const auto ask_about = [&](AnnexSet parts, Message message) {
    append(outcomes, ask(request, {.kind = Question::Kind::Annexes,
                                   .message = std::move(message),
                                   .draft = {.file = file},
                                   .annexes = std::move(parts)}));
  };
  if (!typed.empty()) ask_about(typed, {"setup.ask_coasts", {{"file", file}, {"towns", typed.areas().size()}}});
  if (settled.refusal) {
    Message& cause = settled.refusal->cause;
    cause.key = cause.key == "annex.units_differ" ? "setup.ask_units" : "setup.ask_rows";
    ask_about(std::move(settled.disputed), std::move(cause));
  }
  if (!said.empty()) append(outcomes, outcome(taken.empty() ? "kept" : "done", join(said, " ")));
  return outcomes;
}

Json reconsider_questions(const Request& request) {
  Work& work = request.work;
  const auto is_outdated = [&](const Question& question) {
    if (question.kind == Question::Kind::Table) {
      const Draft* held = draft_about(work, *question.draft.table);
      return held != nullptr && held->table->edition != question.draft.table->edition;
    }
    const std::vector<AnnexHead> heads = question.annexes.heads();
    return std::any_of(heads.begin(), heads.end(), [&](const AnnexHead& head) {
      const AnnexPart* held = work.annexes.find(head.annex, head.area);
      return held != nullptr && held->head.edition > head.edition;
    });
  };
  std::vector<Question> outdated;
  std::copy_if(work.questions.begin(), work.questions.end(), std::back_inserter(outdated), is_outdated);
  std::erase_if(work.questions, is_outdated);
  Json outcomes = Json::array();
  for (Question& question : outdated) {
    append(outcomes, question.kind == Question::Kind::Table
                         ? offer_table(request, std::move(question.draft))
                         : offer_annexes(request, question.draft.file, question.annexes));
  }
  return outcomes;
}

}  // namespace kijun::setup
