#include "core/table/json_fields.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/table/table_json.h"

namespace kijun {

Fields::Fields(const Json& object, std::string path, std::string_view keys, std::optional<Error>& fault)
    : object_(&object), path_(std::move(path)), fault_(&fault) {
  if (!object.is_object()) {
    refuse("", {"criteria.want_object"});
    return;
  }
  std::vector<std::string> known;
  std::string_view absent;
  for (std::string_view key : split(keys, ' ')) {
    if (key.ends_with('!')) {
      key.remove_suffix(1);
      if (absent.empty() && !object.contains(key)) absent = key;
    }
    known.emplace_back(key);
  }
  for (const auto& [key, value] : object.get_ref<const Json::object_t&>()) {
    if (lists(known, key)) continue;
    const std::string near = nearest(key, known);
    refuse(key, {near.empty() ? "criteria.unknown_key" : "criteria.misspelt_key",
                 {{"near", near}, {"known", join(known, ", ")}}});
    return;
  }
  if (!absent.empty()) refuse("", {"criteria.missing_key", {{"key", absent}}});
}

std::string Fields::path_of(std::string_view key) const {
  return path_ + (path_.empty() || key.empty() ? "" : ".") + std::string(key);
}

void Fields::refuse(std::string_view key, Message cause) {
  if (!*fault_) *fault_ = Error{path_of(key), std::move(cause)};
}

const Json* Fields::find(std::string_view key, Json::value_t type, std::string_view expected) {
  if (*fault_) return nullptr;
  const auto found = object_->find(key);
  if (found == object_->end()) return nullptr;
  if (found->type() == type) return &*found;
  refuse(key, {expected});
  return nullptr;
}

std::string Fields::text(std::string_view key) {
  const Json* value = find(key, Json::value_t::string, "criteria.want_text");
  return value != nullptr ? value->get_ref<const std::string&>() : "";
}

bool Fields::flag(std::string_view key) { return optional_flag(key).value_or(false); }

std::optional<bool> Fields::optional_flag(std::string_view key) {
  const Json* value = find(key, Json::value_t::boolean, "criteria.want_flag");
  return value != nullptr ? std::optional(value->get<bool>()) : std::nullopt;
}

int Fields::number(std::string_view key, int fallback) {
  constexpr uint64_t kLargest = 1000000;
  const Json* value = find(key, Json::value_t::number_unsigned, "criteria.want_number");
  return value != nullptr ? static_cast<int>(std::min(value->get<uint64_t>(), kLargest)) : fallback;
}

std::vector<std::string> Fields::texts(std::string_view key) {
  std::vector<std::string> texts;
  const Json* list = find(key, Json::value_t::array, "criteria.want_list");
  if (list == nullptr) return texts;
  for (const Json& value : list->get_ref<const Json::array_t&>()) {
    if (!value.is_string()) {
      refuse(std::string(key) + "[" + std::to_string(texts.size()) + "]", {"criteria.want_text"});
      break;
    }
    texts.push_back(value.get_ref<const std::string&>());
  }
  return texts;
}

std::vector<Fields> Fields::objects(std::string_view key, std::string_view keys) {
  std::vector<Fields> objects;
  const Json* list = find(key, Json::value_t::array, "criteria.want_list");
  if (list == nullptr) return objects;
  for (const Json& value : list->get_ref<const Json::array_t&>()) {
    objects.emplace_back(value, path_of(key) + "[" + std::to_string(objects.size()) + "]", keys, *fault_);
    if (*fault_) break;
  }
  return objects;
}

Error in_file(std::string_view file, Error error) {
  error.place = std::string(file) + (file.empty() || error.place.empty() ? "" : ": ") + error.place;
  return error;
}

Result<Json> parse_versioned(std::string_view json, std::string_view file) {
  if (json.size() > kMaxTableBytes)
    return in_file(file, {"", {"criteria.too_large", {{"limit", kMaxTableBytes >> 20}}}});
  Result<Json> root = parse_json(json, file);
  if (!root) return root;
  const auto format = root->find("format");
  if (format == root->end()) return in_file(file, {"", {"criteria.not_criteria"}});
  if (!format->is_number_unsigned() || format->get<uint64_t>() == 0) {
    return in_file(file, {"format", {"criteria.want_number"}});
  }
  if (format->get<uint64_t>() > kTableFormat) {
    return in_file(file, {"format", {"criteria.newer_format", {{"known", kTableFormat}}}});
  }
  return root;
}

std::vector<Region> read_regions(Fields& owner) {
  std::vector<Region> regions;
  for (Fields& fields : owner.objects("regions", "name! district areas!")) {
    Region& region = regions.emplace_back(Region{fields.text("name"), fields.text("district"), {}});
    for (Fields& area : fields.objects("areas", "code! name! coast surge")) {
      region.areas.push_back(
          {area.text("code"), area.text("name"), area.optional_flag("coast"), area.optional_flag("surge")});
    }
  }
  return regions;
}

Basis read_basis(Fields& owner) {
  const std::string key = owner.text("basis");
  for (const Basis basis : {Basis::Inferred, Basis::Lost}) {
    if (key == key_of(basis)) return basis;
  }
  if (!key.empty() && key != key_of(Basis::Stated)) owner.refuse("basis", {"criteria.bad_basis", {{"value", key}}});
  return Basis::Stated;
}

}  // namespace kijun
