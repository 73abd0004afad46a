#include "ui/parts/ranking.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "ui/parts/page.h"

namespace kijun::ui {
namespace {

constexpr size_t kMostGroupsNamed = 3;
constexpr size_t kFirstRanks = 10;  // of a long ranking, until all are asked for

std::string counted(const Screen& s, const std::string& name, size_t count) {
  return s.text("compare.count", {{"name", name}, {"count", count}});
}

std::string with_aside(const Screen& s, const std::string& text, const std::vector<std::string>& asides) {
  return asides.empty() ? text
                        : s.text("app.aside", {{"text", text}, {"aside", join(asides, s.text("app.separator"))}});
}

std::string figure_of(const Strings& text, Input input, const Rank& rank) {
  if (rank.kind == Rank::Kind::OtherConditions) return text("compare.other_conditions");
  if (rank.kind != Rank::Kind::Figure) {
    return status_name(text, rank.kind == Rank::Kind::Unknown ? Status::Unknown : Status::NoCriterion);
  }
  const std::string value = report::figure_text(
      text, {.input = input, .value = rank.value, .direction = rank.direction, .approximate = rank.approximate});
  if (rank.direction != report::Direction::AtLeast) return value;
  // A bare figure means "at or above", but that is not plain where lower is worse.
  return info_of(input).low < 0 || info_of(input).falling ? text("compare.at_least", {{"value", value}}) : value;
}

// Its zone, that it has other conditions, and its marks.
std::vector<std::string> traits_of(const Screen& s, const RankGroup& group) {
  std::vector<std::string> traits = report::labels_of(s.text, group.marks);
  if (group.conditional) traits.insert(traits.begin(), s.text("compare.conditional"));
  if (!group.zone.empty()) traits.insert(traits.begin(), phrase(s.text, group.zone));
  return traits;
}

// 余市町（陸上）、千代田区など23地域（陸上、推定）
std::string summary_of(const Screen& s, const Rank& rank) {
  std::vector<std::string> parts;
  for (const RankGroup& group : std::span(rank.groups).first(std::min(rank.groups.size(), kMostGroupsNamed))) {
    std::string towns = town_name(s, group.towns[0]->area->code);
    if (group.towns.size() == 2) towns += s.text("compare.and") + town_name(s, group.towns[1]->area->code);
    if (group.towns.size() > 2) {
      towns = s.text("compare.among", {{"town", towns}, {"count", group.towns.size()}});
    }
    parts.push_back(with_aside(s, towns, traits_of(s, group)));
  }
  if (rank.groups.size() > kMostGroupsNamed) parts.emplace_back("…");
  return join(parts, s.text("app.separator"));
}

void word_rank(const Screen& s, const Ranking& ranking, const Rank& rank) {
  if (rank.language == s.text.language()) return;
  rank.language = s.text.language();
  rank.title = figure_of(s.text, ranking.input, rank);
  rank.line = counted(s, rank.title, rank.count);
  rank.summary = summary_of(s, rank);
}

// `judged` adds the marks of each town's result.
void town_buttons(const Screen& s, const std::string& id, const TownList& towns, std::optional<Hazard> judged) {
  {
    auto tiles = s.ui.tiles((s.text.language() == Language::English ? 12 : 8.5F) * s.ui.em(), {.id = id, .gap = 4});
    for (const Town* town : std::span(towns).first(shown_count(s, id, towns.size()))) {
      const std::string& code = town->area->code;
      std::string place = parent_name(s.library.areas(), *s.library.areas().find(code), s.text.language());
      if (judged) {
        const report::Marks marks = result_marks(*town, report::ladder_of(*town, *judged, s.weather, nullptr));
        place = with_aside(s, place, report::labels_of(s.text, marks));
      }
      s.anchor(id + code);
      if (!s.ui.button(town_name(s, code), {.emphasis = Emphasis::Row, .detail = place, .id = code})) continue;
      s.emit(LeaveListsAt{id + code});
      open_town(s, code);
    }
  }
  more_button(s, id, towns.size());
}

}  // namespace

std::string ranking_title(const Screen& s, const Survey& survey, const Ranking& ranking) {
  return s.text("compare.ranking", {{"product", product_name(s.text, *find_product(survey.hazard(), ranking.tier))},
                                    {"input", input_label(s.text, ranking.input)}});
}

const std::string& rank_title(const Screen& s, const Ranking& ranking, const Rank& rank) {
  word_rank(s, ranking, rank);
  return rank.title;
}

void ranking_list(const Screen& s, const Ranking& ranking) {
  auto list = s.ui.stack({.id = "ranks", .gap = 4});
  const auto is_figure = [](const Rank& rank) { return rank.kind == Rank::Kind::Figure; };
  const auto figures = static_cast<size_t>(std::count_if(ranking.ranks.begin(), ranking.ranks.end(), is_figure));
  // The other end of the ranking, and the towns with no figure, are never folded away.
  const bool folds = figures > kFirstRanks + 4;
  for (size_t at = 0; at < ranking.ranks.size(); ++at) {
    if (folds && at == kFirstRanks) {
      const size_t count = figures - 1 - kFirstRanks;
      if (!s.unfolded("ranks:all", s.text("compare.ranks_between", {{"count", count}}))) at = figures - 1;
    }
    const Rank& rank = ranking.ranks[at];
    word_rank(s, ranking, rank);
    const bool open = s.state.is_open(rank.line);
    if (s.ui.button(rank.line, {.emphasis = Emphasis::Row, .detail = rank.summary, .expanded = open}))
      s.emit(Toggle{rank.line});
    if (!open) continue;
    auto well = s.ui.stack({.id = rank.line,
                            .region = Region::Group,
                            .name = rank.title,
                            .surface = Surface::Well,
                            .gap = 4,
                            .padding = 8});
    for (const RankGroup& group : rank.groups) {
      const std::string traits = join(traits_of(s, group), s.text("app.separator"));
      if (!traits.empty()) s.ui.text(traits, {.bold = true});
      town_buttons(s, rank.line + traits, group.towns, std::nullopt);
    }
  }
}

void tally_list(const Screen& s, const Survey& survey, const Results& results) {
  std::vector<std::string> lines;
  for (size_t place = 0; place < results.tallies.size(); ++place) {
    const Tally& tally = results.tallies[place];
    const std::string result = report::standing_name(s.text, tally.standing);
    const std::string id = "tally:" + result;
    const bool open = s.state.is_open(id);
    lines.push_back(counted(s, result, tally.count));
    if (s.ui.button(lines.back(), {.emphasis = Emphasis::Row, .id = id, .expanded = open})) s.emit(Toggle{id});
    if (!open) continue;
    auto well = s.ui.stack(
        {.id = id, .region = Region::Group, .name = result, .surface = Surface::Well, .gap = 4, .padding = 8});
    town_buttons(s, id, survey.towns_where(results.of_kind, place), survey.hazard());
  }
  s.ui.announce(join(lines, s.text("app.separator")));
}

report::Marks result_marks(const Town& town, const report::Ladder& ladder) {
  report::Marks marks = without(marks_of(town, ladder), report::MarkKind::Fictional);  // it is in the name
  add_new(marks, report::gaps_in(town, ladder.hazard));
  return marks;
}

void open_town(const Screen& s, const std::string& code) {
  s.emit(ChooseArea{code});
  s.emit(Navigate{s.state.scenario.settings.empty() ? View::Table : View::Try});
}

}  // namespace kijun::ui
