// Frozen at release 1: it includes every installed header and uses the names in them. It must keep compiling and
// linking against the installed library, and exit with 0. Never change it; a later release gets a program of its own.
#include <cstdio>
#include <initializer_list>
#include <type_traits>
#include <utility>

#include "core/areas/catalog.h"
#include "core/areas/register.h"
#include "core/areas/romaji.h"
#include "core/areas/search.h"
#include "core/base/csv.h"
#include "core/base/fixed.h"
#include "core/base/json.h"
#include "core/base/result.h"
#include "core/base/strings.h"
#include "core/base/text.h"
#include "core/grid/annex_bytes.h"
#include "core/grid/annex_csv.h"
#include "core/grid/annex_layout.h"
#include "core/grid/annex_part.h"
#include "core/grid/annex_reader.h"
#include "core/grid/annex_rows.h"
#include "core/grid/annex_set.h"
#include "core/grid/clusters.h"
#include "core/grid/coast.h"
#include "core/grid/lookup.h"
#include "core/grid/mesh.h"
#include "core/grid/packing.h"
#include "core/grid/practice.h"
#include "core/grid/town_annexes.h"
#include "core/grid/trial.h"
#include "core/import/body.h"
#include "core/import/changes.h"
#include "core/import/clean.h"
#include "core/import/column_map.h"
#include "core/import/compiled.h"
#include "core/import/document.h"
#include "core/import/edit.h"
#include "core/import/heading.h"
#include "core/import/import.h"
#include "core/import/labels.h"
#include "core/import/mend.h"
#include "core/import/places.h"
#include "core/import/problem.h"
#include "core/import/regions.h"
#include "core/import/review.h"
#include "core/import/rows.h"
#include "core/import/sheet.h"
#include "core/pdf/blocks.h"
#include "core/pdf/drawing.h"
#include "core/pdf/geometry.h"
#include "core/pdf/lattice.h"
#include "core/pdf/page_breaks.h"
#include "core/pdf/pdf.h"
#include "core/pdf/reading.h"
#include "core/pdf/ruling.h"
#include "core/rules/annex_source.h"
#include "core/rules/controls.h"
#include "core/rules/describe.h"
#include "core/rules/evaluate.h"
#include "core/rules/grammar/guides.h"
#include "core/rules/grammar/lexicon.h"
#include "core/rules/grammar/parse.h"
#include "core/rules/grammar/parser.h"
#include "core/rules/grammar/tokens.h"
#include "core/rules/inputs.h"
#include "core/rules/judge.h"
#include "core/rules/plan.h"
#include "core/rules/rule.h"
#include "core/rules/scenario.h"
#include "core/rules/town.h"
#include "core/rules/weather.h"
#include "core/rules/zones.h"
#include "core/series/clock.h"
#include "core/series/derive.h"
#include "core/series/drawing.h"
#include "core/series/export.h"
#include "core/series/layout.h"
#include "core/series/presets.h"
#include "core/series/reader.h"
#include "core/series/replay.h"
#include "core/series/series.h"
#include "core/series/summary.h"
#include "core/series/tanks.h"
#include "core/series/words.h"
#include "core/site/contents.h"
#include "core/site/digest.h"
#include "core/site/handout.h"
#include "core/site/html.h"
#include "core/site/layout.h"
#include "core/site/plain_pages.h"
#include "core/site/settings.h"
#include "core/site/site.h"
#include "core/site/table_pack.h"
#include "core/table/json_fields.h"
#include "core/table/products.h"
#include "core/table/table.h"
#include "core/table/table_json.h"

namespace {

int faults = 0;

// Storing a function here makes the linker look for all that it calls.
void (*volatile kept)() = nullptr;

template <class Signature>
struct Caller;

template <class Result, class... Arguments>
struct Caller<Result(Arguments...)> {
  template <class Call>
  static Result function(Arguments... arguments) {
    return Call()(std::forward<Arguments>(arguments)...);
  }
  template <class Call, class Owner>
  static Result method(Owner& owner, Arguments... arguments) {
    return Call()(owner, std::forward<Arguments>(arguments)...);
  }
};

template <class Signature, class Call>
void keep_function(Call /*call*/) {
  kept = reinterpret_cast<void (*)()>(&Caller<Signature>::template function<Call>);
}

template <class Owner, class Signature, class Call>
void keep_method(Call /*call*/) {
  kept = reinterpret_cast<void (*)()>(&Caller<Signature>::template method<Call, Owner>);
}

// Each can still be called with these arguments, and its result used as this type.
#define FUNCTION(name, ...) \
  keep_function<__VA_ARGS__>([](auto&&... given) -> decltype(auto) { return name(decltype(given)(given)...); })
#define METHOD(Owner, name, ...)   \
  keep_method<Owner, __VA_ARGS__>( \
      [](auto& owner, auto&&... given) -> decltype(auto) { return owner.name(decltype(given)(given)...); })

// The enumerators still have the values 0, 1, 2 and so on.
template <class Enum>
constexpr bool counts_up(std::initializer_list<Enum> values) {
  int expected = 0;
  for (const Enum value : values) {
    if (static_cast<int>(value) != expected++) return false;
  }
  return true;
}

// The members still have these types, and each lies right after the one before: a new one can only be at the end.
template <class Owner, class... Members>
void in_order(Members Owner::*... members) {
  alignas(Owner) static char storage[sizeof(Owner)];
  const Owner* owner = reinterpret_cast<const Owner*>(storage);
  const char* end = nullptr;
  const auto next = [&](const void* member, size_t size, size_t alignment) {
    const char* start = static_cast<const char*>(member);
    if (end != nullptr && (start < end || static_cast<size_t>(start - end) >= alignment)) {
      std::fprintf(stderr, "A member has moved: %s\n", __PRETTY_FUNCTION__);
      ++faults;
    }
    end = start + size;
  };
  (next(&(owner->*members), sizeof(Members), alignof(Members)), ...);
}

}  // namespace

namespace kijun {

void use_released_names() {
  {
    using enum Basis;
    static_assert(counts_up({Stated, Inferred, Lost}));
  }
  FUNCTION(key_of, std::string_view(Basis));
  in_order<Correction, std::string, std::string>(&Correction::found, &Correction::reason);
  in_order<Cell, std::vector<std::string>, std::vector<std::string>, std::string, std::string, std::string, Basis,
           std::vector<Correction>, std::string>(&Cell::products, &Cell::regions, &Cell::zone, &Cell::element,
                                                 &Cell::wording, &Cell::basis, &Cell::corrections, &Cell::note);
  in_order<Footnote, std::string, std::string>(&Footnote::mark, &Footnote::text);
  in_order<Zone, std::string, bool, std::vector<std::string>>(&Zone::name, &Zone::sea, &Zone::aliases);
  in_order<TableArea, std::string, std::string>(&TableArea::code, &TableArea::name);
  in_order<Region, std::string, std::string, std::vector<TableArea>>(&Region::name, &Region::district, &Region::areas);
  in_order<Overlay, std::string, std::string, std::vector<Cell>, std::vector<std::string>, int>(
      &Overlay::since, &Overlay::reason, &Overlay::cells, &Overlay::scaled, &Overlay::percent);
  in_order<Table, std::string, std::string, std::string, std::string, bool, bool, std::vector<Region>,
           std::vector<Zone>, std::vector<Cell>, std::string, std::vector<Footnote>, std::vector<Overlay>>(
      &Table::title, &Table::edition, &Table::office, &Table::forecast_area, &Table::regional, &Table::fictional,
      &Table::regions, &Table::zones, &Table::cells, &Table::rivers, &Table::footnotes, &Table::overlays);
  FUNCTION(region_of, const Region*(const Table&, std::string_view));
  FUNCTION(find_footnote, const Footnote*(const Table&, std::string_view));
  in_order<Span, uint32_t, uint32_t>(&Span::begin, &Span::end);
  in_order<FootnoteMark, Span, std::string>(&FootnoteMark::span, &FootnoteMark::mark);
  FUNCTION(marks_in, std::vector<FootnoteMark>(std::string_view));
  METHOD(Catalog, add, void(const std::shared_ptr<const Table>&));
  METHOD(Catalog, find, std::shared_ptr<const Table>(std::string_view));
  METHOD(Catalog, by_area, const std::map<std::string, std::shared_ptr<const Table>, std::less<>>&());
  in_order<Catalog::Entry, std::string, std::shared_ptr<const Table>>(&Catalog::Entry::id, &Catalog::Entry::table);
  METHOD(Catalog, tables, std::vector<Catalog::Entry>());
  static_assert(std::is_constructible_v<Argument, const char*, std::string_view>);
  static_assert(std::is_constructible_v<Argument, const char*, long long>);
  in_order<Argument, std::string, std::string>(&Argument::name, &Argument::value);
  static_assert(std::is_constructible_v<Message>);
  static_assert(std::is_constructible_v<Message, std::string_view, std::initializer_list<Argument>>);
  in_order<Message, std::string, std::vector<Argument>>(&Message::key, &Message::arguments);
  in_order<Error, std::string, Message>(&Error::place, &Error::cause);
  FUNCTION(place_of, std::string(std::string_view, size_t));
  { using kijun::Result; }
  {
    using enum Language;
    static_assert(counts_up({Japanese, English, Easy}));
  }
  FUNCTION(code_of, std::string_view(Language));
  FUNCTION(parse_language, std::optional<Language>(std::string_view));
  static_assert(std::is_constructible_v<Strings, Language>);
  METHOD(Strings, language, Language());
  METHOD(Strings, add, std::optional<Error>(std::string_view, std::string_view));
  METHOD(Strings, has, bool(std::string_view));
  METHOD(Strings, format, std::string(const Message&));
  METHOD(Strings, describe, std::string(const Error&));
  static_assert(sizeof(Strings::Texts) > 0);
  METHOD(Strings, all, const Strings::Texts&());
  FUNCTION(strip_ruby, std::string(std::string_view));
  in_order<Prefecture, std::string, std::string, std::string>(&Prefecture::code, &Prefecture::name, &Prefecture::kana);
  in_order<Ward, std::string, std::string, std::string>(&Ward::code, &Ward::name, &Ward::kana);
  METHOD(Area, has_table, bool());
  in_order<Area, std::string, std::string, std::string, std::string, std::string, std::string, std::string, std::string,
           bool, std::vector<Ward>>(&Area::code, &Area::name, &Area::kana, &Area::english, &Area::forecast_area,
                                    &Area::district, &Area::region, &Area::table, &Area::fictional, &Area::wards);
  METHOD(Register, find, const Area*(std::string_view));
  METHOD(Register, prefecture_of, const Prefecture*(const Area&));
  METHOD(Register, under, std::span<const Area>(std::string_view));
  in_order<Register, std::vector<Prefecture>, std::vector<Area>>(&Register::prefectures, &Register::areas);
  FUNCTION(read_register, Result<Register>(std::string_view, std::string_view));
  FUNCTION(write_register, std::string(const Register&));
  FUNCTION(add_tables, void(Register&, const Catalog&));
  FUNCTION(add_jma_areas, std::optional<Error>(Register&, std::string_view, std::string_view));
  FUNCTION(looks_like_jma_areas, bool(std::string_view));
  FUNCTION(area_name, std::string(const Area&, Language));
  FUNCTION(prefecture_name, std::string(const Prefecture&, Language));
  FUNCTION(parent_name, std::string(const Register&, const Area&, Language));
  FUNCTION(romanize, std::string(std::string_view));
  FUNCTION(romanize_name, std::string(std::string_view, std::string_view));
  FUNCTION(fold_romaji, std::string(std::string_view));
  in_order<Stem, std::string_view, std::string_view, std::string_view>(&Stem::name, &Stem::kana, &Stem::kind);
  FUNCTION(stem_of, Stem(std::string_view, std::string_view));
  {
    using enum Match::Fit;
    static_assert(counts_up({Exact, Stem, Start, Inside, Parent}));
  }
  in_order<Match, const Area*, const Ward*, Match::Fit>(&Match::area, &Match::ward, &Match::fit);
  FUNCTION(search, std::vector<Match>(const Register&, std::string_view));
  FUNCTION(nearest_area, const Area*(const Register&, std::string_view));
  FUNCTION(resolve_area, Result<const Area*>(const Register&, std::string_view, Language));
  FUNCTION(guess_separator, char(std::string_view));
  static_assert(std::is_constructible_v<CsvReader, std::string_view, char>);
  METHOD(CsvReader, next, bool());
  METHOD(CsvReader, fields, const std::vector<std::string_view>&());
  METHOD(CsvReader, line, size_t());
  METHOD(CsvReader, offset, size_t());
  METHOD(CsvReader, unclosed_quote, bool());
  FUNCTION(csv_text, std::string(std::string_view));
  static_assert(sizeof(Fixed) > 0);
  static_assert(sizeof(kOne) > 0);
  FUNCTION(whole, Fixed(int));
  FUNCTION(parse_fixed, std::optional<Fixed>(std::string_view));
  FUNCTION(format_fixed, std::string(Fixed, int));
  FUNCTION(parse_digits, std::optional<int>(std::string_view));
  static_assert(sizeof(Json) > 0);
  FUNCTION(parse_json, Result<Json>(std::string_view, std::string_view));
  FUNCTION(dump_json, std::string(const Json&, int));
  FUNCTION(next_char, char32_t(std::string_view, size_t&));
  FUNCTION(append_char, void(std::string&, char32_t));
  FUNCTION(count_chars, size_t(std::string_view));
  FUNCTION(is_valid_utf8, bool(std::string_view));
  FUNCTION(is_digit, bool(char32_t));
  FUNCTION(is_kanji, bool(char32_t));
  FUNCTION(is_hiragana, bool(char32_t));
  FUNCTION(is_katakana, bool(char32_t));
  FUNCTION(normalize, std::string(std::string_view, std::vector<uint32_t>*));
  FUNCTION(trim, std::string_view(std::string_view));
  FUNCTION(split, std::vector<std::string_view>(std::string_view, char));
  FUNCTION(join, std::string(const std::vector<std::string>&, std::string_view));
  FUNCTION(replace_all, std::string(std::string_view, std::string_view, std::string_view));
  FUNCTION(contains, bool(std::string_view, std::string_view));
  FUNCTION(nearest, std::string(std::string_view, const std::vector<std::string>&));
  METHOD(Mesh, moved, Mesh(int, int));
  in_order<Mesh, int16_t, int16_t>(&Mesh::row, &Mesh::column);
  FUNCTION(mesh_of, std::optional<Mesh>(int));
  FUNCTION(code_of, std::string(Mesh));
  FUNCTION(padded_code, std::string(uint32_t, size_t));
  FUNCTION(river_place, std::string(Mesh, uint32_t));
  METHOD(Bounds, empty, bool());
  METHOD(Bounds, rows, int());
  METHOD(Bounds, columns, int());
  METHOD(Bounds, holds, bool(Mesh));
  METHOD(Bounds, meets, bool(const Bounds&));
  METHOD(Bounds, with, Bounds(const Bounds&));
  METHOD(Bounds, widened, Bounds(int));
  FUNCTION(Bounds::of, Bounds(Mesh));
  in_order<Bounds, int, int, int, int>(&Bounds::south, &Bounds::west, &Bounds::north, &Bounds::east);
  {
    using enum Input;
    static_assert(counts_up({Wind,       Snowing,      BlowingSnow, Snowfall,          SnowDepth,      Wave,
                             Visibility, Humidity,     HumidityMin, HumidityEffective, Temp,           TempMin,
                             TempMax,    TempMean,     WaterTemp,   TempMinAnomaly,    TempMaxAnomaly, TempMeanAnomaly,
                             SpellDays,  Rain1h,       Rain24h,     Snowmelt24h,       Date,           StormPressure,
                             StormWind,  SurfaceIndex, RunoffIndex, SoilIndex,         Tide,           WaterLevel,
                             LeadHours,  Judge,        Snowfall1h}));
  }
  static_assert(sizeof(kMaxSnowfallHours) > 0);
  static_assert(sizeof(kInputCount) > 0);
  static_assert(sizeof(InputSet) > 0);
  FUNCTION(index_of, size_t(Input));
  FUNCTION(snowfall_over, Input(int));
  FUNCTION(snowfall_hours, int(Input));
  {
    using enum InputKind;
    static_assert(counts_up({Number, YesNo, Date}));
  }
  static_assert(sizeof(kYes) > 0);
  static_assert(sizeof(kNo) > 0);
  FUNCTION(date_value, Fixed(int, int));
  FUNCTION(is_date, bool(int, int));
  in_order<InputInfo, std::string_view, InputKind, std::string_view, Fixed, Fixed, Fixed, Fixed, Fixed, bool>(
      &InputInfo::name, &InputInfo::kind, &InputInfo::unit, &InputInfo::min, &InputInfo::max, &InputInfo::low,
      &InputInfo::high, &InputInfo::step, &InputInfo::falling);
  FUNCTION(info_of, const InputInfo&(Input));
  FUNCTION(name_of, std::string(Input));
  FUNCTION(find_input, std::optional<Input>(std::string_view));
  FUNCTION(input_names, std::vector<std::string>());
  FUNCTION(inputs_in, std::vector<Input>(const InputSet&));
  in_order<Setting, Input, std::string, Fixed>(&Setting::input, &Setting::zone, &Setting::value);
  METHOD(Scenario, get, std::optional<Fixed>(Input, std::string_view));
  METHOD(Scenario, set, void(Setting));
  METHOD(Scenario, clear, void(Input, std::string_view));
  in_order<Scenario, std::vector<Setting>>(&Scenario::settings);
  FUNCTION(parse_setting, Result<Setting>(std::string_view));
  FUNCTION(parse_value, Result<Fixed>(Input, std::string_view));
  FUNCTION(parse_scenario, Result<Scenario>(const std::vector<std::string>&));
  FUNCTION(key_of, std::string(const Setting&));
  FUNCTION(value_text, std::string(Input, Fixed));
  {
    using enum Status;
    static_assert(counts_up({NoCriterion, NotMet, Unknown, Met}));
  }
  FUNCTION(key_of, std::string_view(Status));
  FUNCTION(any_of, Status(Status, Status));
  FUNCTION(all_of, Status(Status, Status));
  static_assert(sizeof(Reading::kLowest) > 0);
  static_assert(sizeof(Reading::kHighest) > 0);
  FUNCTION(Reading::exactly, Reading(Fixed));
  FUNCTION(Reading::at_least, Reading(Fixed));
  FUNCTION(Reading::at_most, Reading(Fixed));
  METHOD(Reading, given, bool());
  METHOD(Reading, exact, bool());
  METHOD(Reading, within, Status(Fixed, Fixed));
  METHOD(Reading, reaches, Status(Fixed));
  in_order<Reading, Fixed, Fixed>(&Reading::low, &Reading::high);
  static_assert(sizeof(Name) > 0);
  FUNCTION(name_key, Name(std::string_view));
  in_order<LocalReading, Input, Name, Reading>(&LocalReading::input, &LocalReading::zone, &LocalReading::reading);
  METHOD(History, on_day, Reading(int, Input));
  METHOD(History, ahead, Reading(int, Input));
  METHOD(Weather, set, void(Input, Name, Reading));
  METHOD(Weather, local_of, std::span<const LocalReading>(Input));
  METHOD(Weather, has_local, bool(Input));
  METHOD(Weather, find, const Reading*(Input, Name));
  in_order<Weather, std::array<Reading, kInputCount>, std::vector<LocalReading>, bool, const History*>(
      &Weather::everywhere, &Weather::local, &Weather::land_only, &Weather::history);
  FUNCTION(weather_of, Weather(const Scenario&));
  {
    using enum Annex;
    static_assert(counts_up({Surface, Runoff, SurfaceTargets, RunoffTargets, Soil5, Soil4, Soil2, Rivers, Surge}));
  }
  static_assert(sizeof(kAnnexCount) > 0);
  FUNCTION(number_of, std::string_view(Annex));
  FUNCTION(find_annex, std::optional<Annex>(std::string_view));
  in_order<AnnexTest, Annex, uint8_t, bool, bool, uint8_t, uint16_t>(&AnnexTest::annex, &AnnexTest::level,
                                                                     &AnnexTest::compound, &AnnexTest::targets_only,
                                                                     &AnnexTest::percent, &AnnexTest::cluster);
  METHOD(Moment, everywhere, Reading(Input));
  METHOD(Moment, at, Reading(Input, Name));
  in_order<Moment, int>(&Moment::hours_ahead);
  in_order<Distance, Input, std::string, Fixed, Fixed>(&Distance::input, &Distance::zone, &Distance::amount,
                                                       &Distance::threshold);
  in_order<AnnexFinding, Status, std::vector<Status>, std::vector<Annex>, InputSet, std::optional<Distance>, int, bool>(
      &AnnexFinding::status, &AnnexFinding::places, &AnnexFinding::missing_annexes, &AnnexFinding::missing_inputs,
      &AnnexFinding::distance, &AnnexFinding::largest_cluster, &AnnexFinding::users_own);
  in_order<AnnexThreshold, Input, Fixed>(&AnnexThreshold::input, &AnnexThreshold::value);
  METHOD(AnnexSource, places, std::span<const std::string>());
  METHOD(AnnexSource, status, Status(const AnnexTest&, const Moment&));
  METHOD(AnnexSource, explain, AnnexFinding(const AnnexTest&, const Moment&));
  METHOD(AnnexSource, lowest, std::vector<AnnexThreshold>(const AnnexTest&, const Moment&));
  static_assert(sizeof(kCurveColumns) > 0);
  static_assert(sizeof(kNoThreshold) > 0);
  static_assert(sizeof(Steps) > 0);
  static_assert(sizeof(kNoSteps) > 0);
  static_assert(sizeof(kMaxSteps) > 0);
  FUNCTION(columns_of, size_t(Annex));
  FUNCTION(step_of, Fixed(Annex));
  FUNCTION(level_column, size_t(int));
  FUNCTION(compound_column, size_t(int, Input));
  FUNCTION(is_runoff_column, bool(size_t));
  FUNCTION(surge_column, size_t(int, Input));
  FUNCTION(has_curves, bool(Annex));
  FUNCTION(has_cells, bool(Annex));
  FUNCTION(has_rivers, bool(Annex));
  FUNCTION(targets_of, Annex(Annex));
  FUNCTION(is_river, bool(uint32_t));
  in_order<AnnexHead, Annex, std::string, std::string, std::string, Bounds, uint32_t>(
      &AnnexHead::annex, &AnnexHead::area, &AnnexHead::file, &AnnexHead::edition, &AnnexHead::bounds,
      &AnnexHead::count);
  in_order<AnnexRow, Mesh, uint32_t, uint32_t>(&AnnexRow::mesh, &AnnexRow::number, &AnnexRow::offset);
  in_order<AnnexName, uint32_t, std::string, std::string>(&AnnexName::number, &AnnexName::name, &AnnexName::gauge);
  METHOD(AnnexPart, append, void(Mesh, uint32_t, const Steps&));
  METHOD(AnnexPart, append_packed, void(Mesh, uint32_t, std::string_view));
  METHOD(AnnexPart, count_rows, void());
  METHOD(AnnexPart, steps, Steps(const AnnexRow&));
  METHOD(AnnexPart, bytes, std::string_view(const AnnexRow&));
  METHOD(AnnexPart, threshold, Fixed(const Steps&, size_t));
  METHOD(AnnexPart, rows_at, std::span<const AnnexRow>(Mesh));
  METHOD(AnnexPart, has, bool(Mesh, uint32_t));
  METHOD(AnnexPart, name_of, std::string_view(uint32_t));
  in_order<AnnexPart, AnnexHead, bool, std::vector<AnnexRow>, std::vector<AnnexName>, std::string>(
      &AnnexPart::head, &AnnexPart::runoff_in_tenths, &AnnexPart::rows, &AnnexPart::names, &AnnexPart::packed);
  static_assert(sizeof(AnnexSet::Part) > 0);
  METHOD(AnnexSet, add, void(AnnexPart));
  METHOD(AnnexSet, add, void(const AnnexSet::Part&));
  METHOD(AnnexSet, add, void(const AnnexSet&));
  METHOD(AnnexSet, remove_file, void(std::string_view));
  METHOD(AnnexSet, empty, bool());
  METHOD(AnnexSet, parts, const std::vector<AnnexSet::Part>&(Annex));
  METHOD(AnnexSet, find, const AnnexPart*(Annex, std::string_view));
  METHOD(AnnexSet, heads, std::vector<AnnexHead>());
  METHOD(AnnexSet, areas, std::vector<std::string>());
  FUNCTION(largest_cluster_of, int(Annex));
  FUNCTION(is_needed_by, bool(const AnnexHead&, const AnnexHead&));
  FUNCTION(share_of, AnnexSet(const AnnexSet&, std::string_view));
  in_order<AnnexFile, Annex, std::string, std::string, size_t, size_t>(
      &AnnexFile::annex, &AnnexFile::file, &AnnexFile::edition, &AnnexFile::towns, &AnnexFile::count);
  FUNCTION(files_of, std::vector<AnnexFile>(const std::vector<AnnexHead>&));
  static_assert(sizeof(kAnnexFormat) > 0);
  FUNCTION(pack_annexes, std::string(const AnnexSet&));
  FUNCTION(unpack_annexes, Result<AnnexSet>(std::string_view, std::string_view));
  FUNCTION(pack_heads, std::string(const std::vector<AnnexHead>&));
  FUNCTION(unpack_heads, Result<std::vector<AnnexHead>>(std::string_view, std::string_view));
  FUNCTION(share_file, std::string(std::string_view));
  static_assert(!kShareListFile.empty());
  FUNCTION(annex_csv, std::string(const AnnexSet&, Annex, std::string_view));
  FUNCTION(fold_heading, std::string(std::string_view));
  FUNCTION(annex_named_in, std::optional<Annex>(std::string_view));
  FUNCTION(edition_in, std::string(std::string_view));
  FUNCTION(is_of_old_system, bool(std::string_view));
  FUNCTION(value_heading, std::string(Annex, size_t));
  static_assert(sizeof(AnnexLayout::kAbsent) > 0);
  in_order<AnnexLayout, size_t, size_t, size_t, size_t, std::vector<size_t>, std::vector<size_t>, size_t, size_t>(
      &AnnexLayout::area, &AnnexLayout::mesh, &AnnexLayout::river, &AnnexLayout::name, &AnnexLayout::gauges,
      &AnnexLayout::values, &AnnexLayout::needed, &AnnexLayout::width);
  FUNCTION(layout_of, Result<AnnexLayout>(Annex, const std::vector<std::string_view>&));
  FUNCTION(plain_rivers_layout, AnnexLayout());
  static_assert(sizeof(kMaxAnnexBytes) > 0);
  static_assert(sizeof(kMaxAnnexRows) > 0);
  static_assert(sizeof(kMaxAnnexTowns) > 0);
  FUNCTION(check_annex_size, std::optional<Error>(std::string_view, uint64_t));
  FUNCTION(looks_like_annex, bool(std::string_view));
  static_assert(std::is_constructible_v<AnnexReader, std::string_view>);
  METHOD(AnnexReader, feed, bool(std::string_view));
  METHOD(AnnexReader, finish, Result<AnnexSet>());
  FUNCTION(read_annex, Result<AnnexSet>(std::string_view, std::string_view));
  in_order<Coast, std::string, std::array<Fixed, 4>>(&Coast::name, &Coast::heights);
  in_order<CoastText, std::string, std::array<std::string, 4>>(&CoastText::name, &CoastText::heights);
  FUNCTION(parse_coast, Result<Coast>(const CoastText&));
  FUNCTION(surge_part, AnnexPart(std::string_view, const std::vector<Coast>&, std::string_view));
  FUNCTION(coasts_of, std::vector<Coast>(const AnnexPart&));
  static_assert(sizeof(AnnexField::kText) > 0);
  in_order<AnnexField, int32_t, std::string_view>(&AnnexField::number, &AnnexField::text);
  static_assert(std::is_constructible_v<AnnexRows, AnnexHead, AnnexLayout, bool>);
  METHOD(AnnexRows, width, size_t());
  METHOD(AnnexRows, add, std::optional<Error>(std::span<const AnnexField>, size_t, bool));
  METHOD(AnnexRows, finish, Result<AnnexSet>());
  in_order<OwnThreshold, Annex, uint8_t, Fixed>(&OwnThreshold::annex, &OwnThreshold::level, &OwnThreshold::value);
  in_order<GridCell, Mesh, Name, int>(&GridCell::mesh, &GridCell::key, &GridCell::place);
  static_assert(sizeof(Cluster) > 0);
  in_order<PlaceThreshold, Fixed, Fixed>(&PlaceThreshold::first, &PlaceThreshold::second);
  static_assert(std::is_constructible_v<TownAnnexes, const AnnexSet&, std::string_view, std::vector<OwnThreshold>>);
  METHOD(TownAnnexes, places, std::span<const std::string>());
  METHOD(TownAnnexes, status, Status(const AnnexTest&, const Moment&));
  METHOD(TownAnnexes, explain, AnnexFinding(const AnnexTest&, const Moment&));
  METHOD(TownAnnexes, lowest, std::vector<AnnexThreshold>(const AnnexTest&, const Moment&));
  METHOD(TownAnnexes, clusters, std::vector<Cluster>(const AnnexTest&, const Moment&));
  METHOD(TownAnnexes, thresholds, std::vector<PlaceThreshold>(const AnnexTest&, Fixed));
  METHOD(TownAnnexes, area, const std::string&());
  METHOD(TownAnnexes, part, const AnnexPart*(Annex));
  METHOD(TownAnnexes, share, const AnnexSet&());
  METHOD(TownAnnexes, own, const std::vector<OwnThreshold>&());
  METHOD(TownAnnexes, cells, const std::vector<GridCell>&());
  METHOD(TownAnnexes, find_cell, const GridCell*(Mesh));
  METHOD(TownAnnexes, own_cell_count, size_t());
  METHOD(TownAnnexes, bounds, const Bounds&());
  METHOD(TownAnnexes, place_of, int(Annex, size_t));
  METHOD(TownAnnexes, curve, std::vector<Fixed>(Annex, std::string_view));
  METHOD(TownAnnexes, most_exposed_cell, std::string());
  METHOD(TownAnnexes, coasts, std::vector<Coast>());
  static_assert(std::is_constructible_v<ClusterFinder, const std::vector<GridCell>&>);
  METHOD(ClusterFinder, clear, void());
  METHOD(ClusterFinder, add, void(int));
  METHOD(ClusterFinder, group_of, int(int));
  METHOD(ClusterFinder, size_at, int(int));
  METHOD(ClusterFinder, largest, int());
  static_assert(sizeof(kLowestColumn) > 0);
  static_assert(sizeof(kHighestColumn) > 0);
  static_assert(sizeof(kCurveStride) > 0);
  in_order<Spot, int, int, Name, Name, Fixed, Fixed, bool>(&Spot::cell, &Spot::place, &Spot::key, &Spot::cell_key,
                                                           &Spot::first, &Spot::second, &Spot::in_town);
  {
    using enum Lookup::Kind;
    static_assert(counts_up({One, Both, Either, Curve}));
  }
  METHOD(Lookup, columns, size_t());
  METHOD(Lookup, threshold, Fixed(size_t, size_t));
  in_order<Lookup, AnnexTest, Lookup::Kind, Input, Input, bool, std::optional<Annex>, bool, bool, int,
           std::vector<Spot>, std::vector<Fixed>, std::vector<Fixed>, std::vector<Fixed>, std::vector<Spot>>(
      &Lookup::test, &Lookup::kind, &Lookup::first, &Lookup::second, &Lookup::absent, &Lookup::missing_targets,
      &Lookup::users_own, &Lookup::has_criterion, &Lookup::decidable, &Lookup::spots, &Lookup::curves, &Lookup::meets,
      &Lookup::may_meet, &Lookup::front);
  FUNCTION(prepare_lookup, Lookup(const TownAnnexes&, const AnnexTest&, ClusterFinder&));
  FUNCTION(rain_column, size_t(Fixed));
  FUNCTION(reaches, Status(Reading, Fixed));
  FUNCTION(pack_steps, void(const Steps&, size_t, std::string&));
  FUNCTION(unpack_steps, std::optional<size_t>(std::string_view, size_t, Steps&));
  static_assert(!kPracticeArea.empty());
  FUNCTION(practice_annexes, AnnexSet());
  FUNCTION(generated_annexes, AnnexSet(std::string_view, const Bounds&, uint32_t));
  static_assert(std::is_constructible_v<Trial, const Lookup&, const Moment&, ClusterFinder&>);
  METHOD(Trial, status, Status());
  METHOD(Trial, explain, AnnexFinding(const TownAnnexes&));
  METHOD(Trial, lowest, std::vector<AnnexThreshold>());
  METHOD(Trial, clusters, std::vector<Cluster>(const std::vector<GridCell>&));
  {
    using enum ProblemKind;
    static_assert(counts_up({Unread, Order, Missing, Lost, Inferred, Mended, Noted}));
  }
  FUNCTION(key_of, std::string_view(ProblemKind));
  in_order<Problem, ProblemKind, Message, int, int, std::string, Span, uint32_t>(
      &Problem::kind, &Problem::message, &Problem::cell, &Problem::overlay, &Problem::product, &Problem::span,
      &Problem::line);
  FUNCTION(cell_label, std::string(const Strings&, const Cell&));
  FUNCTION(cell_at, const Cell*(const Table&, int, int));
  FUNCTION(explain, std::string(const Strings&, const Problem&));
  FUNCTION(describe, std::string(const Strings&, const Table&, const Problem&));
  in_order<SheetCell, std::string, uint32_t, uint32_t, uint32_t, uint32_t, uint32_t>(
      &SheetCell::text, &SheetCell::row, &SheetCell::column, &SheetCell::rows, &SheetCell::columns, &SheetCell::line);
  in_order<Sheet, std::vector<SheetCell>, bool>(&Sheet::cells, &Sheet::merged);
  FUNCTION(sheet_from_text, Result<Sheet>(std::string_view, std::string_view));
  FUNCTION(split_tables, std::vector<Sheet>(const Sheet&));
  in_order<Token, std::string, uint32_t, uint32_t, bool>(&Token::text, &Token::column, &Token::end, &Token::fresh);
  in_order<Row, uint32_t, uint32_t, std::vector<Token>>(&Row::index, &Row::line, &Row::tokens);
  FUNCTION(rows_of, std::vector<Row>(const Sheet&, std::vector<Problem>*));
  static_assert(!kUnreadable.empty());
  FUNCTION(mark_holes, void(std::vector<Row>&));
  FUNCTION(text_of, std::string(const Row&));
  FUNCTION(fault_at, Problem(ProblemKind, uint32_t, Message, std::string_view));
  {
    using enum Layout;
    static_assert(counts_up({Text, Spans, Unassigned}));
  }
  in_order<FoundCell, Cell, uint32_t, uint32_t>(&FoundCell::cell, &FoundCell::line, &FoundCell::row);
  FUNCTION(read_body, std::vector<FoundCell>(const std::vector<Row>&, Layout, std::vector<Problem>&));
  in_order<Change, std::vector<std::string>, std::string, std::vector<std::string>, std::vector<std::string>>(
      &Change::regions, &Change::subject, &Change::before, &Change::after);
  in_order<Comparison, bool, bool, std::vector<Change>>(&Comparison::any_loaded, &Comparison::older,
                                                        &Comparison::changes);
  FUNCTION(compare_with_loaded, Comparison(const Strings&, const Table&, const Catalog&));
  FUNCTION(clean_text, std::string(std::string_view, std::vector<std::string>*));
  FUNCTION(bare, std::string(std::string_view));
  in_order<Assignment, int, std::vector<std::string>, Basis>(&Assignment::cell, &Assignment::regions,
                                                             &Assignment::basis);
  in_order<MappedRow, std::vector<std::string>, int, std::vector<Assignment>>(&MappedRow::products, &MappedRow::cells,
                                                                              &MappedRow::assignments);
  in_order<ColumnMap, std::string, std::string, std::vector<Region>, std::vector<MappedRow>>(
      &ColumnMap::forecast_area, &ColumnMap::edition, &ColumnMap::regions, &ColumnMap::rows);
  FUNCTION(read_column_map, Result<ColumnMap>(std::string_view, std::string_view));
  {
    using enum Step::Kind;
    static_assert(counts_up({Compare, Annex, Question, Clause, Settled, Cited, Group}));
  }
  {
    using enum Step::Join;
    static_assert(counts_up({Open, All, Any}));
  }
  static_assert(sizeof(Step::kMaxOpen) > 0);
  in_order<Step, Step::Kind, Step::Join, uint8_t, int8_t, bool, bool, bool, Status, Input, uint16_t, Fixed, Fixed,
           const Node*>(&Step::kind, &Step::join, &Step::product, &Step::zone, &Step::zoned, &Step::alone, &Step::ends,
                        &Step::status, &Step::input, &Step::cited, &Step::low, &Step::high, &Step::node);
  FUNCTION(add_to_plan, void(Town&, size_t));
  {
    using enum Tier;
    static_assert(counts_up({Advisory, Warning, Urgent, Emergency}));
  }
  static_assert(sizeof(kTierCount) > 0);
  {
    using enum Hazard;
    static_assert(counts_up({Rain, Landslide, Surge, Wind, Snowstorm, Snow, Wave, Thunder, Snowmelt, Fog, Dry,
                             Avalanche, Cold, Frost, Icing, SnowAccretion}));
  }
  static_assert(sizeof(kHazardCount) > 0);
  in_order<Product, std::string_view, Hazard, Tier, std::string_view>(&Product::code, &Product::hazard, &Product::tier,
                                                                      &Product::row);
  static_assert(sizeof(kProductCount) > 0);
  FUNCTION(products, const std::array<Product, kProductCount>&());
  FUNCTION(index_of, size_t(const Product&));
  FUNCTION(find_product, const Product*(std::string_view));
  FUNCTION(find_product, const Product*(Hazard, Tier));
  FUNCTION(level_of, int(const Product&));
  FUNCTION(key_of, std::string_view(Hazard));
  FUNCTION(key_of, std::string_view(Tier));
  in_order<Unread, Span, Message>(&Unread::span, &Unread::cause);
  in_order<Criterion, const Cell*, const Overlay*, std::shared_ptr<const Rule>, std::shared_ptr<const Unread>, int>(
      &Criterion::cell, &Criterion::overlay, &Criterion::rule, &Criterion::unread, &Criterion::zone);
  in_order<TownZone, const Zone*, std::vector<Name>>(&TownZone::zone, &TownZone::keys);
  in_order<ProductRules, std::vector<uint16_t>, std::vector<int8_t>, std::optional<Status>, bool, InputSet>(
      &ProductRules::criteria, &ProductRules::zones, &ProductRules::fixed, &ProductRules::needs_annex,
      &ProductRules::inputs);
  static_assert(sizeof(kMaxTownZones) > 0);
  FUNCTION(place_of_answer, uint16_t(size_t, int));
  in_order<Town, std::shared_ptr<const Table>, const Region*, const TableArea*, std::vector<Criterion>,
           std::vector<TownZone>, std::array<ProductRules, kProductCount>, InputSet, bool,
           std::vector<std::pair<Input, uint32_t>>, std::vector<Step>>(
      &Town::table, &Town::region, &Town::area, &Town::criteria, &Town::zones, &Town::products, &Town::inputs,
      &Town::inland, &Town::partitions, &Town::plan);
  FUNCTION(applies_in, bool(const Criterion&, int));
  FUNCTION(names_zone, bool(const Town&, const std::vector<Name>&, int));
  FUNCTION(status_without_rule, Status(const Criterion&));
  in_order<RuleCache, std::map<std::string, std::pair<std::shared_ptr<const Rule>, std::shared_ptr<const Unread>>>>(
      &RuleCache::entries);
  FUNCTION(compile_town, std::optional<Town>(const std::shared_ptr<const Table>&, std::string_view, RuleCache*));
  FUNCTION(only_if_coastal, bool(const Town&, const Product&, int));
  METHOD(CompiledRegion, index_of, int(const Criterion&));
  in_order<CompiledRegion, Town, int>(&CompiledRegion::town, &CompiledRegion::overlay);
  FUNCTION(compile_regions, std::vector<CompiledRegion>(const Table&));
  in_order<GivenArea, std::string, std::string>(&GivenArea::subject, &GivenArea::words);
  in_order<ImportOptions, const Register*, std::vector<GivenArea>, bool, std::vector<ColumnMap>>(
      &ImportOptions::places, &ImportOptions::areas, &ImportOptions::fictional, &ImportOptions::maps);
  in_order<Imported, Table, std::vector<Problem>, uint32_t>(&Imported::table, &Imported::faults, &Imported::line);
  FUNCTION(import_sheet, Result<Imported>(const Sheet&, std::string_view, const ImportOptions&));
  FUNCTION(file_stem, std::string(const Table&));
  {
    using enum DocumentKind;
    static_assert(counts_up({Table, Criteria, ColumnMap, Annex, JmaAreas, Settings}));
  }
  FUNCTION(kind_of, DocumentKind(std::string_view));
  FUNCTION(read_sheet, Result<Sheet>(std::string_view, std::string_view));
  FUNCTION(import_document, std::vector<Result<Imported>>(std::string_view, std::string_view, const ImportOptions&));
  FUNCTION(with_cell, Result<Table>(Table, int, Cell, std::string_view));
  FUNCTION(without_cell, Result<Table>(Table, size_t));
  FUNCTION(with_overlay, Result<Table>(Table, Overlay));
  FUNCTION(with_footnotes, Result<Table>(Table, std::string_view));
  in_order<RegionColumns, Region, uint32_t, uint32_t>(&RegionColumns::region, &RegionColumns::column,
                                                      &RegionColumns::end);
  in_order<Frame, Table, std::string, std::vector<RegionColumns>, std::vector<Row>, bool>(
      &Frame::table, &Frame::town, &Frame::regions, &Frame::body, &Frame::old_system);
  FUNCTION(read_frame, Frame(const std::vector<Row>&, bool, std::vector<Problem>&));
  FUNCTION(names_forecast_area, bool(const Row&));
  FUNCTION(is_caption, bool(const Row&));
  FUNCTION(read_tier, std::optional<Tier>(std::string_view));
  in_order<RowLabel, std::vector<Hazard>, std::optional<Tier>, std::string>(&RowLabel::hazards, &RowLabel::tier,
                                                                            &RowLabel::element);
  FUNCTION(read_row_label, std::optional<RowLabel>(std::string_view));
  FUNCTION(is_element, bool(std::string_view));
  FUNCTION(hazard_of_element, std::optional<Hazard>(std::string_view));
  FUNCTION(is_old_label, bool(std::string_view));
  FUNCTION(mend_wording, void(Cell&));
  FUNCTION(mend_characters, std::string(std::string_view, uint32_t, std::vector<Problem>&));
  FUNCTION(split_zones, std::vector<Cell>(const Cell&));
  FUNCTION(find_area, Result<TableArea>(std::string_view, const Table&, const Register*));
  FUNCTION(place_table, std::optional<Message>(Table&, std::string_view, const ImportOptions&));
  FUNCTION(assign_by_spans, std::vector<FoundCell>(const Frame&, std::vector<Problem>&));
  FUNCTION(assign_by_map,
           Result<std::vector<FoundCell>>(const std::vector<FoundCell>&, const ColumnMap&, std::string_view));
  FUNCTION(applies_to, bool(const Cell&, std::string_view, std::string_view));
  FUNCTION(review, std::vector<Problem>(const std::shared_ptr<const Table>&));
  static_assert(sizeof(kMaxGeometryBytes) > 0);
  FUNCTION(is_pdf_geometry, bool(std::string_view));
  FUNCTION(sheet_from_pdf, Result<Sheet>(std::string_view, std::string_view));
  in_order<Reason, const Node*, Status, Status, Span, Reading, int, std::vector<Reading>, const Product*,
           std::shared_ptr<const AnnexFinding>, const Criterion*, std::vector<Reason>>(
      &Reason::node, &Reason::status, &Reason::own_status, &Reason::span, &Reason::value, &Reason::zone,
      &Reason::stations, &Reason::cited, &Reason::annex, &Reason::cited_cell, &Reason::children);
  FUNCTION(missing_annexes, std::vector<Annex>(const Reason&));
  in_order<Finding, const Criterion*, int, Status, Reason>(&Finding::criterion, &Finding::zone, &Finding::status,
                                                           &Finding::reason);
  {
    using enum Missing::Kind;
    static_assert(counts_up({Input, Judgement, Annex, LostCell, UnreadCell, NoRow, Future}));
  }
  in_order<Missing, Missing::Kind, Input, std::string>(&Missing::kind, &Missing::input, &Missing::detail);
  FUNCTION(key_of, std::string(const Missing&));
  in_order<ZoneStatus, std::string, bool, Status>(&ZoneStatus::name, &ZoneStatus::sea, &ZoneStatus::status);
  in_order<Verdict, const Product*, Status, Basis, bool, bool, std::vector<ZoneStatus>, std::vector<Status>,
           std::vector<Finding>, std::vector<Missing>, std::vector<Distance>>(
      &Verdict::product, &Verdict::status, &Verdict::basis, &Verdict::provisional, &Verdict::users_own, &Verdict::zones,
      &Verdict::places, &Verdict::findings, &Verdict::missing, &Verdict::distances);
  static_assert(sizeof(Verdicts) > 0);
  static_assert(sizeof(Statuses) > 0);
  FUNCTION(explain, Verdict(const Town&, const Product&, const Weather&, const AnnexSource*));
  FUNCTION(explain, Verdicts(const Town&, const Weather&, const AnnexSource*));
  {
    using enum Side;
    static_assert(counts_up({Both, Land, Sea}));
  }
  FUNCTION(judge, Status(const Town&, const Product&, const Weather&, const AnnexSource*, Side));
  FUNCTION(judge, Statuses(const Town&, const Weather&, const AnnexSource*));
  FUNCTION(statuses_of, Statuses(const Verdicts&));
  in_order<Standing, const Product*, const Product*, Status>(&Standing::highest, &Standing::next, &Standing::status);
  FUNCTION(standing_of, Standing(const Statuses&, Hazard));
  FUNCTION(check_setting, std::optional<Error>(const Town&, const Setting&, const AnnexSource*));
  in_order<Threshold, const Product*, std::string, Fixed, bool, bool, Basis, bool>(
      &Threshold::product, &Threshold::zone, &Threshold::value, &Threshold::falling, &Threshold::approximate,
      &Threshold::basis, &Threshold::provisional);
  in_order<Station, std::string, std::string, std::vector<Threshold>>(&Station::name, &Station::mark,
                                                                      &Station::thresholds);
  in_order<Control, Input, std::vector<std::string>, std::vector<Threshold>, std::vector<Station>, Fixed, Fixed>(
      &Control::input, &Control::zones, &Control::thresholds, &Control::stations, &Control::low, &Control::high);
  in_order<Question, std::string, bool>(&Question::words, &Question::season);
  in_order<Controls, std::vector<Control>, std::vector<Question>>(&Controls::inputs, &Controls::questions);
  FUNCTION(controls_of, Controls(const Town&, Hazard, const AnnexSource*, const Weather*));
  FUNCTION(scenario_at, Scenario(const Town&, const Criterion&, const AnnexSource*));
  FUNCTION(product_name, std::string(const Strings&, const Product&));
  FUNCTION(hazard_name, std::string(const Strings&, Hazard));
  FUNCTION(tier_name, std::string(const Strings&, Tier));
  FUNCTION(status_name, std::string(const Strings&, Status));
  FUNCTION(input_label, std::string(const Strings&, Input));
  FUNCTION(format_value, std::string(const Strings&, Input, Fixed));
  FUNCTION(format_date, std::string(const Strings&, std::string_view));
  FUNCTION(phrase, std::string(const Strings&, std::string_view));
  FUNCTION(footnote_reading, std::string(const Strings&, const Footnote&));
  FUNCTION(scale_word, std::string(const Strings&, Input, Fixed));
  FUNCTION(plain_reading, std::string(const Strings&, const Criterion&));
  FUNCTION(headline, std::string(const Strings&, const Product&, Status));
  FUNCTION(describe, std::string(const Strings&, const Missing&));
  FUNCTION(describe, std::string(const Strings&, const Product&, const Distance&));
  in_order<Clause, Span, Status, std::string>(&Clause::span, &Clause::status, &Clause::text);
  FUNCTION(clauses_of, std::vector<Clause>(const Strings&, const Finding&));
  {
    using enum NodeKind;
    static_assert(
        counts_up({Compare, Sum, All, Any, Window, Spell, Cite, Lookup, Lead, Zone, Elsewhere, Judgement, Remark}));
  }
  in_order<Guide, std::string, std::string, Name, Fixed>(&Guide::station, &Guide::mark, &Guide::key, &Guide::value);
  in_order<Node, NodeKind, Input, Input, uint16_t, Fixed, Fixed, std::vector<Node>, std::vector<Name>,
           std::vector<Guide>, const Product*, AnnexTest, uint16_t, bool, bool, bool, Span, std::vector<std::string>>(
      &Node::kind, &Node::input, &Node::addend, &Node::count, &Node::low, &Node::high, &Node::children, &Node::keys,
      &Node::guides, &Node::product, &Node::annex, &Node::past, &Node::approximate, &Node::strict, &Node::season,
      &Node::span, &Node::words);
  in_order<Rule, Node>(&Rule::root);
  { using kijun::for_each_node; }
  FUNCTION(citable, bool(const Product&));
  FUNCTION(own_inputs, InputSet(const Node&));
  FUNCTION(inputs_of, InputSet(const Node&));
  FUNCTION(printed_low, Fixed(const Node&));
  FUNCTION(printed_high, Fixed(const Node&));
  FUNCTION(least_meeting, Fixed(const Node&));
  FUNCTION(most_meeting, Fixed(const Node&));
  in_order<Standpoint, const ProductRules*, int, bool, bool, int16_t, int16_t>(
      &Standpoint::rules, &Standpoint::zone, &Standpoint::zoned, &Standpoint::in_spell, &Standpoint::day,
      &Standpoint::hours_ahead);
  in_order<Compared, Status, Reading, int>(&Compared::status, &Compared::value, &Compared::zone);
  static_assert(std::is_constructible_v<Judge, const Town&, const Weather&, const AnnexSource*>);
  METHOD(Judge, in_zone, Status(const ProductRules&, int));
  METHOD(Judge, status, Status(const Node&, Standpoint));
  METHOD(Judge, compare, Compared(const Node&, Standpoint));
  METHOD(Judge, read, Reading(Input, Standpoint));
  METHOD(Judge, answer, Reading(const Node&));
  METHOD(Judge, days_given, Status(const Node&, Standpoint));
  METHOD(Judge, lead_given, Status(const Node&));
  FUNCTION(Judge::cites_in, bool(const ProductRules&, int, int));
  FUNCTION(Judge::speaks_of, bool(const Town&, const Node&, int));
  METHOD(Judge, uniform, bool(Input));
  in_order<Judge, const AnnexSource*>(&Judge::annexes);
  FUNCTION(looks_like_zone, bool(std::string_view));
  in_order<ZonedWording, std::string, std::string>(&ZonedWording::zone, &ZonedWording::wording);
  FUNCTION(split_by_zone, std::vector<ZonedWording>(std::string_view));
  FUNCTION(find_zone, const Zone*(const std::vector<Zone>&, std::string_view));
  FUNCTION(discover_zones, std::vector<Zone>(const Table&));
  {
    using enum Pace;
    static_assert(counts_up({Hourly, Daily}));
  }
  in_order<CivilDate, int, int, int>(&CivilDate::year, &CivilDate::month, &CivilDate::day);
  FUNCTION(day_number, int32_t(CivilDate));
  FUNCTION(civil_date, CivilDate(int32_t));
  in_order<Stamp, Pace, int32_t, bool>(&Stamp::pace, &Stamp::tick, &Stamp::on_the_hour);
  FUNCTION(parse_stamp, std::optional<Stamp>(std::string_view));
  METHOD(Clock, steps_per_day, int());
  METHOD(Clock, tick_of, int32_t(size_t));
  METHOD(Clock, day_of, int32_t(size_t));
  METHOD(Clock, day_index, size_t(size_t));
  METHOD(Clock, text, std::string(size_t, char));
  in_order<Clock, Pace, int32_t>(&Clock::pace, &Clock::first);
  METHOD(Tanks, pass_hour, void(double));
  METHOD(Tanks, index, double());
  in_order<Tanks, double, double, double>(&Tanks::first, &Tanks::second, &Tanks::third);
  static_assert(sizeof(kMaxSeriesBytes) > 0);
  static_assert(sizeof(kMaxSeriesSteps) > 0);
  static_assert(sizeof(kMaxSeriesColumns) > 0);
  static_assert(sizeof(kGap) > 0);
  static_assert(sizeof(Values) > 0);
  {
    using enum SeriesColumn::Role;
    static_assert(counts_up({Value, Normal, DayMean}));
  }
  METHOD(SeriesColumn, at, Fixed(size_t));
  in_order<SeriesColumn, Input, std::string, SeriesColumn::Role, Values>(&SeriesColumn::input, &SeriesColumn::zone,
                                                                         &SeriesColumn::role, &SeriesColumn::values);
  in_order<ColumnUse, std::string, std::optional<Input>, std::string, Message, size_t>(
      &ColumnUse::heading, &ColumnUse::input, &ColumnUse::zone, &ColumnUse::why_not, &ColumnUse::gaps);
  METHOD(Series, find, const SeriesColumn*(Input, std::string_view, SeriesColumn::Role));
  METHOD(Series, put, void(SeriesColumn));
  in_order<Series, std::string, std::string, Clock, size_t, std::vector<SeriesColumn>, std::vector<ColumnUse>,
           std::optional<Tanks>, bool>(&Series::file, &Series::station, &Series::clock, &Series::steps,
                                       &Series::columns, &Series::uses, &Series::tanks, &Series::made_up);
  FUNCTION(is_amount, bool(Input));
  FUNCTION(parse_tanks, Result<Tanks>(std::string_view));
  METHOD(Track, at_index, Reading(size_t));
  METHOD(Track, at, Reading(const Clock&, size_t));
  in_order<Track, SeriesColumn, bool, bool, std::vector<bool>>(&Track::column, &Track::per_day, &Track::bounds_above,
                                                               &Track::bounded);
  FUNCTION(figure_of, Fixed(Reading));
  FUNCTION(derive, std::optional<Track>(const Series&, Input, std::string_view));
  FUNCTION(drawn_as, std::optional<Input>(Input));
  FUNCTION(drawn_up_to, Fixed(Input));
  FUNCTION(drawing_of, Series(size_t, const Series*));
  in_order<DrawnPoint, size_t, Fixed>(&DrawnPoint::step, &DrawnPoint::value);
  FUNCTION(with_stroke, Series(Series, Input, DrawnPoint, DrawnPoint));
  static_assert(sizeof(kMaxDrawnHours) > 0);
  FUNCTION(with_typed, Result<Series>(const Series&, Input, size_t, std::string_view));
  in_order<Lane::Run, uint32_t, Status>(&Lane::Run::first, &Lane::Run::status);
  METHOD(Lane, run_at, size_t(size_t));
  METHOD(Lane, at, Status(size_t));
  in_order<Lane, const Product*, Side, std::vector<Lane::Run>>(&Lane::product, &Lane::side, &Lane::runs);
  FUNCTION(Replay::start, Result<Replay>(const Series&, std::shared_ptr<const Town>, const Scenario&,
                                         std::shared_ptr<const AnnexSource>));
  METHOD(Replay, advance, void(size_t));
  METHOD(Replay, finish, void());
  METHOD(Replay, done, bool());
  METHOD(Replay, progress, float());
  METHOD(Replay, series, const Series&());
  METHOD(Replay, town, const Town&());
  METHOD(Replay, annexes, const AnnexSource*());
  METHOD(Replay, tracks, const std::vector<Track>&());
  METHOD(Replay, track, const Track*(Input));
  METHOD(Replay, lanes, const std::vector<Lane>&());
  METHOD(Replay, statuses_at, Statuses(size_t));
  static_assert(std::is_constructible_v<StepWeather, const Replay&, size_t>);
  METHOD(StepWeather, weather, const Weather&());
  FUNCTION(steps_csv_head, std::string(const Strings&, const Replay&));
  FUNCTION(steps_csv_rows, std::string(const Strings&, const Replay&, size_t, size_t));
  FUNCTION(spans_csv, std::string(const Strings&, const Replay&));
  FUNCTION(is_exported, bool(const Track&));
  FUNCTION(key_of, std::string(const Track&));
  in_order<SourceColumn, size_t, size_t, std::optional<size_t>, std::optional<size_t>, bool, ColumnUse,
           SeriesColumn::Role>(&SourceColumn::station, &SourceColumn::position, &SourceColumn::quality,
                               &SourceColumn::absence, &SourceColumn::in_km, &SourceColumn::use, &SourceColumn::role);
  in_order<SeriesLayout, char, size_t, size_t, std::vector<size_t>, std::optional<Pace>, std::vector<std::string>,
           std::vector<SourceColumn>, std::optional<Tanks>, bool>(
      &SeriesLayout::separator, &SeriesLayout::heading_rows, &SeriesLayout::width, &SeriesLayout::time,
      &SeriesLayout::pace, &SeriesLayout::stations, &SeriesLayout::columns, &SeriesLayout::tanks,
      &SeriesLayout::made_up);
  FUNCTION(read_layout, Result<SeriesLayout>(std::string_view, std::string_view));
  in_order<SeriesPreset, std::string, Hazard, bool, std::shared_ptr<const Series>>(
      &SeriesPreset::key, &SeriesPreset::hazard, &SeriesPreset::practice, &SeriesPreset::series);
  FUNCTION(read_series_presets, Result<std::vector<SeriesPreset>>(std::string_view, std::string_view));
  FUNCTION(SeriesReader::open,
           Result<SeriesReader>(std::string_view, std::string_view, SeriesLayout, std::string_view));
  METHOD(SeriesReader, advance, std::optional<Error>(size_t));
  METHOD(SeriesReader, done, bool());
  METHOD(SeriesReader, progress, float());
  METHOD(SeriesReader, take, Series());
  FUNCTION(read_series, Result<Series>(std::string_view, std::string_view, std::string_view));
  FUNCTION(ladders_of, std::vector<std::span<const Lane>>(const Replay&));
  in_order<MetSpan, const Lane*, size_t, size_t>(&MetSpan::lane, &MetSpan::first, &MetSpan::last);
  FUNCTION(spans_of, std::vector<MetSpan>(const Replay&));
  in_order<YearCount, int, int, int, int>(&YearCount::year, &YearCount::days, &YearCount::met, &YearCount::unknown);
  FUNCTION(days_per_year, std::vector<YearCount>(const Replay&, const Lane&));
  FUNCTION(is_decided, bool(const Lane&));
  FUNCTION(peak_of, std::optional<size_t>(const Series&, const Track&));
  FUNCTION(step_name, std::string(const Strings&, const Series&, size_t));
  FUNCTION(lane_name, std::string(const Strings&, const Lane&));
  FUNCTION(ladder_name, std::string(const Strings&, std::span<const Lane>));
  FUNCTION(reading_text, std::string(const Strings&, Input, Reading));
  FUNCTION(describe, std::string(const Strings&, const Series&));
  FUNCTION(describe, std::string(const Strings&, const Series&, const MetSpan&));
  FUNCTION(describe, std::string(const Strings&, const ColumnUse&));
  FUNCTION(year_headings, std::vector<std::string>(const Strings&));
  FUNCTION(year_row, std::vector<std::string>(const Strings&, const Lane&, const YearCount&));
  FUNCTION(undecided_names, std::vector<std::string>(const Strings&, const Replay&));
  FUNCTION(caveats_of, std::vector<std::string>(const Strings&, const Replay&));
  FUNCTION(simulation_line, std::string(const Strings&, const Town&));
  FUNCTION(escape_html, std::string(std::string_view));
  FUNCTION(element, std::string(std::string_view, std::string_view));
  FUNCTION(link, std::string(std::string_view, std::string_view));
  FUNCTION(script_text, std::string(std::string_view));
  FUNCTION(append_inline_file, void(std::string&, std::string_view, std::string_view));
  in_order<PageTexts, Strings, Strings>(&PageTexts::japanese, &PageTexts::english);
  in_order<Slot, std::string_view, std::string_view>(&Slot::name, &Slot::html);
  FUNCTION(fill_template, std::string(std::string_view, const PageTexts&, const std::vector<Slot>&));
  static_assert(sizeof(kSettingsFormat) > 0);
  static_assert(sizeof(kMinIdleSeconds) > 0);
  static_assert(sizeof(kMaxIdleSeconds) > 0);
  in_order<TownLinks, std::string, std::string, std::string>(&TownLinks::area, &TownLinks::hazard_map,
                                                             &TownLinks::contact);
  METHOD(Settings, links_of, const TownLinks*(std::string_view));
  in_order<Settings, std::string, std::vector<Language>, int, std::string, std::string, std::string,
           std::vector<TownLinks>>(&Settings::home, &Settings::languages, &Settings::idle_seconds,
                                   &Settings::public_address, &Settings::review_by, &Settings::notice,
                                   &Settings::towns);
  FUNCTION(read_settings, Result<Settings>(std::string_view, std::string_view));
  FUNCTION(write_settings, std::string(const Settings&));
  FUNCTION(check_settings, std::optional<Error>(const Settings&));
  static_assert(sizeof(ProgramFiles) > 0);
  in_order<SiteSource, ProgramFiles, Catalog, Register, Settings, AnnexSet>(
      &SiteSource::files, &SiteSource::tables, &SiteSource::areas, &SiteSource::settings, &SiteSource::annexes);
  static_assert(sizeof(FileSink) > 0);
  FUNCTION(write_site, std::optional<Error>(const SiteSource&, const FileSink&));
  FUNCTION(kiosk_page, Result<std::string>(const SiteSource&));
  {
    using enum Audience;
    static_assert(counts_up({Visitors, Staff}));
  }
  FUNCTION(load_strings, Result<Strings>(const ProgramFiles&, Language, Audience));
  in_order<AppFile, std::string, std::string, bool>(&AppFile::name, &AppFile::bytes, &AppFile::first);
  in_order<Contents, PageTexts, Register, AnnexSet, std::vector<AppFile>, std::vector<AppFile>,
           std::vector<std::string>>(&Contents::texts, &Contents::areas, &Contents::annexes, &Contents::shared,
                                     &Contents::tables, &Contents::annexed);
  FUNCTION(gather_contents, Result<Contents>(const SiteSource&));
  FUNCTION(runtime_file, std::string_view(const SiteSource&, std::string_view));
  FUNCTION(share_list, AppFile(const std::vector<std::string>&));
  FUNCTION(share, AppFile(const Contents&, const std::string&));
  FUNCTION(app_styles, std::string(const SiteSource&));
  FUNCTION(kiosk_page, std::string(const SiteSource&, const Contents&));
  FUNCTION(setup_page, std::string(const SiteSource&, const Contents&));
  FUNCTION(sha256, std::string(std::string_view));
  FUNCTION(hex_of, std::string(std::string_view));
  FUNCTION(append_base64, void(std::string&, std::string_view));
  static_assert(!kJmaCriteriaAddress.empty());
  static_assert(!kJmaWarningsAddress.empty());
  static_assert(sizeof(kTiersInOrder) > 0);
  in_order<HandoutRow, std::vector<const Product*>, std::vector<const Criterion*>>(&HandoutRow::products,
                                                                                   &HandoutRow::criteria);
  FUNCTION(handout_rows, std::vector<HandoutRow>(const Town&, Tier));
  FUNCTION(row_name, std::string(const Strings&, const HandoutRow&));
  in_order<Remark, std::string, std::string>(&Remark::mark, &Remark::why);
  FUNCTION(remarks_on, std::vector<Remark>(const Strings&, const Town&, const Product&, const Criterion&));
  FUNCTION(own_wording, std::string_view(const Cell&));
  FUNCTION(stamp_of, std::string(const Strings&, const Table&));
  FUNCTION(facts_of, std::vector<std::pair<std::string, std::string>>(const Strings&, const Town&));
  static_assert(!kSettingsFile.empty());
  static_assert(!kIndexFile.empty());
  static_assert(!kPresetsFile.empty());
  static_assert(!kRegisterFile.empty());
  static_assert(!kAllTablesFile.empty());
  FUNCTION(strings_file, std::string(Language));
  FUNCTION(table_file, std::string(const Area&));
  FUNCTION(plain_page_path, std::string(std::string_view));
  in_order<PlainPage, std::string, std::string>(&PlainPage::title, &PlainPage::main);
  FUNCTION(town_page, PlainPage(const Strings&, const Register&, const Town&, const Settings&));
  FUNCTION(list_page, PlainPage(const Strings&, const Register&));
  FUNCTION(pack_tables, std::string(const std::vector<Catalog::Entry>&));
  FUNCTION(unpack_tables, Result<std::vector<Catalog::Entry>>(std::string_view, std::string_view));
  static_assert(std::is_constructible_v<Fields, const Json&, std::string, std::string_view, std::optional<Error>&>);
  METHOD(Fields, text, std::string(std::string_view));
  METHOD(Fields, flag, bool(std::string_view));
  METHOD(Fields, number, int(std::string_view, int));
  METHOD(Fields, texts, std::vector<std::string>(std::string_view));
  METHOD(Fields, objects, std::vector<Fields>(std::string_view, std::string_view));
  METHOD(Fields, refuse, void(std::string_view, Message));
  FUNCTION(parse_versioned, Result<Json>(std::string_view, std::string_view));
  FUNCTION(in_file, Error(std::string_view, Error));
  FUNCTION(read_regions, std::vector<Region>(Fields&));
  FUNCTION(read_basis, Basis(Fields&));
  static_assert(sizeof(kTableFormat) > 0);
  static_assert(sizeof(kMaxTableBytes) > 0);
  static_assert(sizeof(kMaxCellChars) > 0);
  static_assert(sizeof(kMaxCells) > 0);
  FUNCTION(read_table, Result<Table>(std::string_view, std::string_view));
  FUNCTION(validate_table, std::optional<Error>(const Table&, std::string_view));
  FUNCTION(write_table, std::string(const Table&));
  FUNCTION(is_column_map, bool(std::string_view));
}

}  // namespace kijun

namespace kijun::pdf {

void use_released_names() {
  static_assert(sizeof(kPoint) > 0);
  static_assert(sizeof(kMixed) > 0);
  METHOD(Box, width, int());
  METHOD(Box, height, int());
  METHOD(Box, x, int());
  METHOD(Box, y, int());
  METHOD(Box, area, int64_t());
  METHOD(Box, holds_middle_of, bool(const Box&));
  in_order<Box, int, int, int, int>(&Box::left, &Box::top, &Box::right, &Box::bottom);
  in_order<Glyph, Box, char32_t, int, int, uint32_t>(&Glyph::box, &Glyph::character, &Glyph::turn, &Glyph::shade,
                                                     &Glyph::order);
  {
    using enum ShapeKind;
    static_assert(counts_up({Line, Fill, Figure}));
  }
  in_order<Shape, Box, ShapeKind, int, uint32_t>(&Shape::box, &Shape::kind, &Shape::shade, &Shape::order);
  in_order<Page, std::vector<Glyph>, std::vector<Shape>>(&Page::glyphs, &Page::shapes);
  FUNCTION(read_geometry, Result<std::vector<Page>>(std::string_view, std::string_view));
  FUNCTION(turned_back, Box(Box, int));
  FUNCTION(usual_turn, int(const std::vector<Glyph>&));
  METHOD(Budget, spend, bool(uint64_t));
  METHOD(Budget, exhausted, bool());
  in_order<Rule, int, int, int>(&Rule::at, &Rule::from, &Rule::to);
  in_order<Drawing, std::vector<Glyph>, std::vector<Rule>, std::vector<Rule>, std::vector<Box>, int>(
      &Drawing::glyphs, &Drawing::horizontals, &Drawing::verticals, &Drawing::figures, &Drawing::em);
  FUNCTION(drawing_of, Drawing(const Page&, Budget&));
  in_order<Ruling, std::vector<int>, std::vector<int>, std::vector<Rule>, std::vector<Rule>>(
      &Ruling::xs, &Ruling::ys, &Ruling::horizontals, &Ruling::verticals);
  FUNCTION(find_rulings, std::vector<Ruling>(const Drawing&, Budget&));
  FUNCTION(distinct, std::vector<int>(std::vector<int>, int));
  FUNCTION(index_at, size_t(const std::vector<int>&, int));
  in_order<Cell, Box, uint32_t, uint32_t, uint32_t, bool, bool, bool, bool, std::vector<Glyph>>(
      &Cell::box, &Cell::row, &Cell::rows, &Cell::page, &Cell::open_top, &Cell::open_bottom, &Cell::outside,
      &Cell::partial, &Cell::glyphs);
  static_assert(std::is_constructible_v<Lattice, const Ruling&>);
  METHOD(Lattice, box, Box());
  METHOD(Lattice, rows, uint32_t());
  METHOD(Lattice, cells, std::vector<Cell> & ());
  METHOD(Lattice, cell_at, Cell * (const Box&));
  METHOD(Block, is_table, bool());
  in_order<Block, Box, uint32_t, uint32_t, std::vector<Cell>, std::string>(&Block::box, &Block::page, &Block::rows,
                                                                           &Block::cells, &Block::line);
  FUNCTION(is_empty, bool(const Cell&));
  FUNCTION(blocks_of, std::vector<Block>(const Drawing&, uint32_t, Budget&));
  FUNCTION(append_page, void(std::vector<Block>&, std::vector<Block>, Budget&));
  in_order<Line, Box, int, std::string>(&Line::box, &Line::em, &Line::text);
  FUNCTION(is_space, bool(char32_t));
  FUNCTION(lines_of, std::vector<Line>(std::vector<Glyph>));
  FUNCTION(wraps, bool(const Line&, const Line&, const Box&));
  FUNCTION(text_in, std::string(Box, std::vector<Glyph>));
}

}  // namespace kijun::pdf

namespace kijun::grammar {

void use_released_names() {
  {
    using enum Word;
    static_assert(counts_up({End,       Unknown,  Number,   Tilde,    Dash,    Quantity, Extreme, Rainfall, TopWind,
                             Bound,     Near,     Roughly,  Normal,   Lower,   Higher,   Total,   Flag,     And,
                             Or,        With,     Comma,    Bullet,   Colon,   Open,     Close,   Item,     Following,
                             Either,    Both,     Particle, Tail,     Closing, Season,   From,    Until,    Day,
                             SomeDays,  Continue, Then,     Further,  Zone,    Region,   Index,   Annex,    Targets,
                             Threshold, Reach,    Cells,    Together, Ahead,   Issue,    Product, Tier,     Under,
                             Storm,     Effect,   Vague,    Modifier, Label,   Aside,    Mark}));
  }
  {
    using enum Bound;
    static_assert(counts_up({AtLeast, AtMost, Above, Below}));
  }
  static_assert(static_cast<int>(Index::kSurface) == 1);
  static_assert(static_cast<int>(Index::kRunoff) == 2);
  static_assert(static_cast<int>(Index::kCompound) == 4);
  static_assert(static_cast<int>(Index::kSoil) == 8);
  static_assert(static_cast<int>(Index::kSurge) == 16);
  {
    using enum Unit;
    static_assert(counts_up({None, Speed, SpokenMetre, Metre, Kilometre, Centimetre, Millimetre, Percent, Degree,
                             Hectopascal, Minute, Hour, Day, Month, Count, OnceInYears}));
  }
  in_order<WordMatch, Word, int, size_t>(&WordMatch::word, &WordMatch::value, &WordMatch::size);
  FUNCTION(match_word, WordMatch(std::string_view));
  in_order<UnitMatch, Unit, size_t>(&UnitMatch::unit, &UnitMatch::size);
  FUNCTION(match_unit, UnitMatch(std::string_view));
  FUNCTION(starts_with_any, size_t(std::string_view, std::string_view));
  FUNCTION(ends_with_any, bool(std::string_view, std::string_view));
  FUNCTION(contains_any, bool(std::string_view, std::string_view));
  FUNCTION(is_zone_name, bool(std::string_view));
  {
    using enum ItemStyle;
    static_assert(counts_up({Circled, Plain, Bracketed}));
  }
  in_order<Token, Word, int, Unit, ItemStyle, Span, std::string>(&Token::word, &Token::value, &Token::unit,
                                                                 &Token::style, &Token::span, &Token::text);
  in_order<Names, std::vector<std::string>, std::vector<std::string>>(&Names::zones, &Names::regions);
  FUNCTION(tokenize, std::vector<Token>(std::string_view, const Names&));
  in_order<Source, const Product*, std::string_view, std::string_view, Names, std::string, std::vector<Footnote>, int>(
      &Source::product, &Source::element, &Source::wording, &Source::names, &Source::region, &Source::footnotes,
      &Source::annex_percent);
  FUNCTION(parse_rule, std::variant<Rule, Unread>(const Source&));
  in_order<StationValue, std::string, Fixed>(&StationValue::station, &StationValue::value);
  FUNCTION(station_values, std::vector<StationValue>(std::string_view));
  FUNCTION(attach_guides, void(Node&, const Source&));
  in_order<Subject, std::vector<Input>, std::optional<Input>, bool, bool>(&Subject::inputs, &Subject::addend,
                                                                          &Subject::all, &Subject::anomaly);
  in_order<Figure, const Token*, const Token*, std::optional<Bound>, std::optional<Bound>, bool, bool, int, Span,
           std::string>(&Figure::first, &Figure::second, &Figure::bound, &Figure::second_bound, &Figure::approximate,
                        &Figure::near, &Figure::direction, &Figure::span, &Figure::text);
  static_assert(std::is_constructible_v<Parser, const Source&>);
  METHOD(Parser, run, std::variant<Rule, Unread>());
  FUNCTION(leaf, Node(NodeKind, Span, Input));
  FUNCTION(group, Node(NodeKind, std::vector<Node>));
  FUNCTION(pair, Node(NodeKind, Node, Node));
  FUNCTION(wrap, Node(Node, Node));
  FUNCTION(add_words, void(Node&, const std::string&));
  FUNCTION(question, Node(const std::string&, Span));
}

}  // namespace kijun::grammar

int main() {
  kijun::use_released_names();
  kijun::pdf::use_released_names();
  kijun::grammar::use_released_names();
  return faults;
}
