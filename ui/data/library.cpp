#include "ui/data/library.h"

#include <algorithm>
#include <utility>

#include "core/base/text.h"
#include "core/grid/practice.h"
#include "core/site/layout.h"
#include "core/site/table_pack.h"

namespace kijun::ui {
namespace {

constexpr double kSliceMilliseconds = 30;

template <class T>
std::optional<Error> take(Result<T> result, T& target) {
  if (!result) return result.error();
  target = std::move(*result);
  return std::nullopt;
}

// A kiosk's visitor is after their own town.
void leave_out_practice(Found& found) {
  for (size_t i = found.matches.size(); i-- > 0;) {
    if (found.matches[i].area->code != kPracticeArea) continue;
    found.matches.erase(found.matches.begin() + static_cast<ptrdiff_t>(i));
    if (i < found.rivals) --found.rivals;
  }
  if (found.nearest != nullptr && found.nearest->code == kPracticeArea) found.nearest = nullptr;
}

Load both(const Load& first, const Load& second) {
  return {first.ready && second.ready, first.failure ? first.failure : second.failure};
}

}  // namespace

Library::Library(Host& host)
    : host_(host), strings_{Strings(Language::Japanese), Strings(Language::English), Strings(Language::Easy)} {
  const auto read = [this](std::string_view file, auto reader, auto& target) {
    std::optional<Error> fault = take(reader(host_.preloaded(file).value_or(""), file), target);
    if (fault) faults_.push_back(std::move(*fault));
  };
  read(kSettingsFile, read_settings, settings_);
  read(kIndexFile, read_register, areas_);
  read(kPresetsFile, read_presets, presets_);
}

Load Library::need(const std::string& file, Reader read) {
  const auto [entry, is_new] = loads_.try_emplace(file);
  if (!is_new) return entry->second;
  auto finish = [this, file, read = std::move(read)](const std::optional<std::string>& bytes) {
    Load& load = loads_[file];
    load.failure = bytes ? read(*bytes) : Error{"", Message("app.download_failed")};
    load.ready = !load.failure;
    answer_.query.clear();
  };
  if (const std::optional<std::string> bytes = host_.preloaded(file)) {
    finish(bytes);
  } else {
    host_.fetch(file, std::move(finish));
  }
  return entry->second;
}

void Library::retry() {
  answer_.query.clear();
  std::erase_if(loads_, [](const auto& entry) { return entry.second.failure.has_value(); });
  for (Started& data : data_) {
    if (data.load.failure) data = {};
  }
}

const Load& Library::fetch(Data data) {
  Started& entry = data_[static_cast<size_t>(data)];
  if (!std::exchange(entry.started, true)) entry.load = advance(data);
  return entry.load;
}

// Each kind of data comes after those that it needs.
void Library::sync() {
  if (std::string today = host_.today(); today != day_) {
    day_ = std::move(today);
    for (std::shared_ptr<const Town>& town : nation_) {
      if (town->table->overlays.empty()) continue;
      outdated_.push_back(town);
      town = compile(town->table, town->area->code);
    }
  }
  for (size_t i = 0; i < data_.size(); ++i) {
    if (data_[i].started && data_[i].load.pending()) data_[i].load = advance(static_cast<Data>(i));
  }
}

Load Library::advance(Data data) {
  if (data == Data::Points) return load_points();
  if (data == Data::Nation) return load_nation();
  if (data == Data::Map) return load_map();
  if (data == Data::Licences) return load_licences();
  if (data == Data::Register) {
    return need(std::string(kRegisterFile), [this](std::string_view bytes) {
      finder_.reset();
      return take(read_register(bytes, kRegisterFile), areas_);
    });
  }
  Load load{.ready = true};
  for (const Language language : settings_.languages) load = both(load, load_strings(language));
  return load;
}

bool Library::has_table(std::string_view code) const {
  const Area* area = areas_.find(code);
  return area != nullptr && area->has_table();
}

Finder& Library::finder() {
  if (finder_) return *finder_;
  const auto when_needed = [this](std::string_view file, auto read, auto& target) {
    return [this, file, read, &target] {
      const Load load =
          need(std::string(file), [file, read, &target](auto bytes) { return take(read(bytes, file), target); });
      postal_load_ = both(postal_load_, load);
      return load.ready ? &target : nullptr;
    };
  };
  return finder_.emplace(areas_, PostalSource{when_needed(kPostalCodesFile, read_postal_codes, postal_codes_),
                                              when_needed(kNeighbourhoodsFile, read_neighbourhoods, neighbourhoods_)});
}

const Library::Answer& Library::find_areas(std::string_view query) {
  if (answer_.query == query) return answer_;
  const Load all = fetch(Data::Register);
  // Without the register, a town's name would be taken for a neighbourhood's, and fetch those for nothing.
  postal_load_ = {.ready = true};
  Found found = all.ready ? finder().find(query) : Finder(areas_).find(query);
  if (!host_.fact("kiosk").empty()) leave_out_practice(found);
  return answer_ = {std::string(query), std::move(found), both(all, postal_load_)};
}

Result<const Area*> Library::resolve_area(std::string_view query, Language language) {
  return finder().resolve(query, language);
}

Load Library::load_points() {
  Load load = fetch(Data::Register);
  for (const std::string_view file : kPointFiles) {
    load =
        both(load, need(std::string(file), [this, file](std::string_view bytes) { return points_.add(bytes, file); }));
  }
  return load;
}

Load Library::load_strings(Language language) {
  const std::string file = strings_file(language);
  return need(file, [this, language, file](std::string_view bytes) {
    return strings_[static_cast<size_t>(language)].add(bytes, file);
  });
}

std::shared_ptr<const Town> Library::compile(const std::shared_ptr<const Table>& table, std::string_view code) {
  std::optional<Town> town = compile_town(table, code, &rules_, day_);
  return town ? std::make_shared<const Town>(std::move(*town)) : nullptr;
}

Load Library::load_town(const Area& area) {
  if (town_ && town_->area->code == area.code && town_->day == day_) return {.ready = true};
  const std::string file = table_file(area);
  if (!tables_.contains(area.table)) {
    Load load = need(file, [this, file](std::string_view bytes) -> std::optional<Error> {
      const auto entries = unpack_tables(bytes, file);
      if (!entries) return entries.error();
      for (const Catalog::Entry& entry : *entries) tables_.emplace(entry.id, entry.table);
      return std::nullopt;
    });
    if (!load.ready) return load;
  }
  const auto table = tables_.find(area.table);
  const std::shared_ptr<const Town> town = table != tables_.end() ? compile(table->second, area.code) : nullptr;
  if (!town) return {.failure = Error{file, Message("app.broken_file")}};
  town_ = town;
  return {.ready = true};
}

// The towns are compiled a slice for each frame.
Load Library::load_nation() {
  Load load = need(std::string(kAllTablesFile), [this](std::string_view bytes) -> std::optional<Error> {
    const auto entries = unpack_tables(bytes, kAllTablesFile);
    if (!entries) return entries.error();
    for (const Catalog::Entry& entry : *entries) tables_.emplace(entry.id, entry.table);
    for (auto area = areas_.areas.rbegin(); area != areas_.areas.rend(); ++area) {
      const auto table = tables_.find(area->table);
      if (table != tables_.end()) uncompiled_.emplace_back(area->code, table->second);
    }
    return std::nullopt;
  });
  if (!load.ready) return load;

  const double until = host_.now() + kSliceMilliseconds;
  while (!uncompiled_.empty()) {
    if (const auto town = compile(uncompiled_.back().second, uncompiled_.back().first)) nation_.push_back(town);
    uncompiled_.pop_back();
    if (uncompiled_.empty() || host_.now() < until) continue;
    host_.wake_after(0);
    return {};
  }
  return load;
}

Load Library::load_map() {
  const Load coast = need(std::string(kCoastFile),
                          [this](std::string_view bytes) { return take(read_coast(bytes, kCoastFile), coast_); });
  const Load points = both(coast, fetch(Data::Points));
  const Load load = both(points, fetch(Data::Nation));
  if (load.ready) map_ = lay_out_map(areas_, points_, std::exchange(coast_, {}), nation_);
  return load;
}

Load Library::load_licences() {
  return need("licenses.txt", [this](std::string_view bytes) -> std::optional<Error> {
    licences_.emplace_back();
    for (const std::string_view line : split(bytes, '\n')) {
      std::string& paragraph = licences_.back();
      if (line.find_first_not_of(" \t\r-=") != std::string_view::npos) {
        paragraph.append(paragraph.empty() ? "" : " ").append(trim(line));
      } else if (!paragraph.empty()) {
        licences_.emplace_back();
      }
    }
    if (licences_.back().empty()) licences_.pop_back();
    return std::nullopt;
  });
}

const Town* Library::find_in_nation(std::string_view code) const {
  const auto town = std::partition_point(nation_.begin(), nation_.end(),
                                         [code](const auto& other) { return other->area->code < code; });
  return town != nation_.end() && (*town)->area->code == code ? town->get() : nullptr;
}

}  // namespace kijun::ui
