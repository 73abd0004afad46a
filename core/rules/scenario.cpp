#include "core/rules/scenario.h"

#include "core/base/text.h"
#include "core/base/units.h"

namespace kijun {
namespace {

std::string folded(std::string_view text) { return lower_case(trim(normalize(text))); }

Result<Fixed> parse_yes_no(const std::string& text) {
  for (const char* yes : {"yes", "true", "1", "はい"}) {
    if (text == yes) return kYes;
  }
  for (const char* no : {"no", "false", "0", "いいえ"}) {
    if (text == no) return kNo;
  }
  return Error{"", {"value.not_yes_no"}};
}

Result<Fixed> parse_date(const std::string& text) {
  const std::string dashed = replace_all(replace_all(replace_all(text, "/", "-"), "月", "-"), "日", "");
  const std::vector<std::string_view> parts = split(dashed, '-');
  const int month = parse_digits(parts.front()).value_or(0);
  const int day = parse_digits(parts.back()).value_or(0);
  if (parts.size() != 2 || !is_date(month, day)) return Error{"", {"value.not_date"}};
  return date_value(month, day);
}

Result<Fixed> parse_number(const InputInfo& info, std::string_view text) {
  const std::optional<Fixed> value = parse_figure(text, info.unit);
  if (!value) return Error{"", {"value.not_number"}};
  if (*value < info.min || *value > info.max) {
    return Error{"",
                 {"value.out_of_range",
                  {{"min", format_fixed(info.min)}, {"max", format_fixed(info.max)}, {"unit", info.unit}}}};
  }
  return *value;
}

// Snow that blocks the view is snow.
bool contradict(const Setting& a, const Setting& b) {
  const auto one_way = [](const Setting& blowing, const Setting& snowing) {
    return blowing.input == Input::BlowingSnow && blowing.value == kYes && snowing.input == Input::Snowing &&
           snowing.value == kNo;
  };
  return a.zone == b.zone && (one_way(a, b) || one_way(b, a));
}

}  // namespace

std::optional<Fixed> Scenario::get(Input input, std::string_view zone) const {
  for (const Setting& setting : settings) {
    if (setting.input == input && setting.zone == zone) return setting.value;
  }
  return std::nullopt;
}

void Scenario::set(Setting setting) {
  std::erase_if(settings, [&](const Setting& old) { return contradict(old, setting); });
  for (Setting& old : settings) {
    if (old.input == setting.input && old.zone == setting.zone) {
      old.value = setting.value;
      return;
    }
  }
  settings.push_back(std::move(setting));
}

void Scenario::clear(Input input, std::string_view zone) {
  std::erase_if(settings, [&](const Setting& setting) { return setting.input == input && setting.zone == zone; });
}

Result<Fixed> parse_value(Input input, std::string_view text) {
  const InputInfo& info = info_of(input);
  if (info.kind == InputKind::YesNo) return parse_yes_no(folded(text));
  return info.kind == InputKind::Date ? parse_date(folded(text)) : parse_number(info, folded(text));
}

Result<Setting> parse_setting(std::string_view text) {
  const auto refuse = [&](Message cause) { return Error{std::string(text), std::move(cause)}; };
  const std::string plain = normalize(text);
  const size_t equals = plain.rfind('=');
  if (equals == std::string::npos) return refuse({"setting.no_value"});
  const std::string_view key = std::string_view(plain).substr(0, equals);
  const size_t at = key.find('@');
  const std::string name = folded(key.substr(0, at));
  const std::optional<Input> input = find_input(name);
  if (!input) {
    const std::string near = nearest(name, input_names());
    if (near.empty()) return refuse({"setting.unknown_input", {{"name", name}}});
    return refuse({"setting.unknown_input_near", {{"name", name}, {"nearest", near}}});
  }
  const std::string_view zone = at == std::string_view::npos ? "" : trim(key.substr(at + 1));
  if (at != std::string_view::npos && zone.empty()) return refuse({"setting.empty_zone"});
  if (!zone.empty() && info_of(*input).whole_area) {
    return refuse({"setting.no_zones", {{"name", name}}});
  }
  const Result<Fixed> value = parse_value(*input, std::string_view(plain).substr(equals + 1));
  if (!value) return refuse(value.error().cause);
  return Setting{*input, std::string(zone), *value};
}

Result<Scenario> parse_scenario(const std::vector<std::string>& words) {
  Scenario scenario;
  for (const std::string& word : words) {
    const Result<Setting> setting = parse_setting(word);
    if (!setting) return setting.error();
    for (const Setting& old : scenario.settings) {
      const bool differs = old.input == setting->input && old.zone == setting->zone && old.value != setting->value;
      if (differs || contradict(old, *setting)) {
        return Error{word, {"setting.contradicts", {{"other", key_of(old) + "=" + value_text(old.input, old.value)}}}};
      }
    }
    scenario.set(*setting);
  }
  return scenario;
}

std::string key_of(const Setting& setting) {
  return setting.zone.empty() ? name_of(setting.input) : name_of(setting.input) + "@" + setting.zone;
}

std::string value_text(Input input, Fixed value) {
  if (info_of(input).kind == InputKind::YesNo) return value == kNo ? "no" : "yes";
  if (info_of(input).kind == InputKind::Number) return format_fixed(value);
  return std::to_string(10000 + value / kOne).substr(1).insert(2, "-");
}

}  // namespace kijun
