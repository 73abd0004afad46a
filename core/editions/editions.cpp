#include "core/editions/editions.h"

#include <map>
#include <tuple>

#include "core/base/lists.h"
#include "core/editions/revision.h"
#include "core/grid/annex_sum.h"
#include "core/grid/practice.h"

namespace kijun {
namespace {

Message aside(std::string_view file, std::string_view edition, std::string_view winner, std::string_view newest) {
  const char* key = file.empty()        ? "annex.aside.typed"
                    : edition == newest ? "annex.aside.same_date"
                    : edition.empty()   ? "annex.aside.undated"
                                        : "annex.aside.older";
  return {key, {{"file", file}, {"edition", edition}, {"winner", winner}, {"newest", newest}}};
}

auto standing_of(const GivenTable& given) {
  return std::tuple(std::string_view(given.table->edition), !given.table->regional, given.rank);
}

bool goes_before(const GivenTable& a, const GivenTable& b) {
  return standing_of(a) != standing_of(b) ? standing_of(a) > standing_of(b) : a.file < b.file;
}

// A town's table beside the regional one of its date is how JMA publishes them, and no news.
bool is_worth_naming(const GivenTable& loser, const GivenTable& winner) {
  const Table& table = *loser.table;
  if (table == *winner.table) return false;
  return table.regional == winner.table->regional || table.edition != winner.table->edition || loser.rank > winner.rank;
}

// How far the sea and its surge reach is a fact of the land. A newer edition does not print it, and an earlier release
// did not store it.
std::shared_ptr<const Table> with_known_reach(const std::shared_ptr<const Table>& table, const Catalog& earlier) {
  auto completed = std::make_shared<Table>(*table);
  for (Region& region : completed->regions) {
    for (TableArea& area : region.areas) {
      const std::shared_ptr<const Table> held = earlier.find(area.code);
      const TableArea* known = held != nullptr ? area_of(*held, area.code) : nullptr;
      if (known == nullptr || (area.coast && area.coast != known->coast)) continue;
      area.coast = known->coast;
      if (!area.surge) area.surge = known->surge;
    }
  }
  return completed->regions == table->regions ? table : std::shared_ptr<const Table>(completed);
}

bool stands_in(const AnnexHead& head) { return head.file.empty() || head.file == kPracticeSource; }

bool is_behind(const AnnexHead& one, const AnnexHead& other) {
  return stands_in(one) != stands_in(other) ? stands_in(one) : one.edition < other.edition;
}

}  // namespace

GivenTable built_in_edition(const Strings& strings, const std::shared_ptr<const Table>& table) {
  return {table, strings("data.built_in", {{"name", name_of(*table)}})};
}

TableChoice choose_table(std::vector<GivenTable> tables) {
  put_in_order(tables, goes_before);
  TableChoice choice{tables.front()};
  const Table& winner = *choice.winner.table;
  for (const GivenTable& other : std::span(tables).subspan(1)) {
    const Table& table = *other.table;
    if (!choice.rival && standing_of(other) == standing_of(choice.winner) && table != winner) choice.rival = other;
    const bool revised = table.edition < winner.edition && table.regional == winner.regional;
    if (!choice.donor && revised && has_work(table) && !has_work(winner)) choice.donor = other;
  }
  return choice;
}

Message set_aside(const GivenTable& loser, const GivenTable& winner) {
  return aside(loser.file, loser.table->edition, winner.file, winner.table->edition);
}

Message undecided(const GivenTable& one, const GivenTable& other) {
  return {"data.tables_differ", {{"file", one.file}, {"other", other.file}, {"edition", one.table->edition}}};
}

SettledTables settle_tables(const Strings& strings, std::vector<GivenTable> given, std::string_view today) {
  put_in_order(given, [](const GivenTable& a, const GivenTable& b) { return goes_before(b, a); });
  Catalog regional;
  std::map<std::string_view, std::vector<GivenTable>> by_area;
  for (GivenTable& each : given) {
    if (each.table->regional) regional.add(each.table = with_known_reach(each.table, regional));
    for (const Region& region : each.table->regions) {
      for (const TableArea& area : region.areas) by_area[area.code].push_back(each);
    }
  }
  SettledTables settled;
  std::map<const Table*, std::shared_ptr<const Table>> revised;
  for (const auto& [area, tables] : by_area) {
    const auto [winner, rival, donor] = choose_table(tables);
    if (rival && !settled.refusal) settled.refusal = Error{"", undecided(winner, *rival)};
    for (const GivenTable& other : tables) {
      if (other.table == winner.table || !is_worth_naming(other, winner)) continue;
      if (standing_of(other) != standing_of(winner)) add_once(settled.notes, strings.format(set_aside(other, winner)));
    }
    settled.tables.set(area, winner.table);
    if (!donor || revised.contains(winner.table.get())) continue;
    Revision revision = revise(*winner.table, *donor->table, today);
    for (std::string& note : notes_on(strings, revision, *donor->table, winner.file))
      settled.notes.push_back(std::move(note));
    revised[winner.table.get()] = std::make_shared<const Table>(std::move(revision.table));
  }
  for (const auto& [area, tables] : by_area) {
    const auto found = revised.find(settled.tables.find(area).get());
    if (found != revised.end()) settled.tables.set(area, found->second);
  }
  return settled;
}

SettledAnnexes settle_annexes(AnnexSet& held, std::span<const AnnexSet> files, Disagreement disagreement) {
  // Found first, so that files which a newer one replaces are never added up or disputed.
  AnnexSet newest = held;
  for (const AnnexSet& file : files) {
    file.for_each([&](const AnnexSet::Part& part) {
      const AnnexPart* known = newest.find(part->head.annex, part->head.area);
      if (known == nullptr || is_behind(known->head, part->head)) newest.add(part);
    });
  }
  SettledAnnexes settled;
  const auto name = [&](const AnnexHead& loser, const AnnexHead& winner) {
    if (loser.file != kPracticeSource)
      add_once(settled.notes, aside(loser.file, loser.edition, winner.file, winner.edition));
  };
  for (const AnnexSet& file : files) {
    file.for_each([&](const AnnexSet::Part& part) {
      const AnnexHead& head = part->head;
      const AnnexHead& winner = newest.find(head.annex, head.area)->head;
      if (is_behind(head, winner)) return name(head, winner);
      const AnnexPart* rival = held.find(head.annex, head.area);
      if (rival == nullptr || is_behind(rival->head, head)) {
        if (rival != nullptr) name(rival->head, head);
        return held.add(part);
      }
      AnnexSum sum = add_up(*rival, *part);
      if (sum.disagreement && disagreement == Disagreement::Refuse) {
        if (!settled.refusal) settled.refusal = Error{"", std::move(*sum.disagreement)};
        return settled.disputed.add(part);
      }
      if (sum.disagreement) name(rival->head, head);
      held.add(std::move(sum.part));
    });
  }
  return settled;
}

}  // namespace kijun
