#include "core/base/json.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr size_t kMaxNesting = 32;
// Keys are kept in order and found by search, so a huge object would take quadratic time.
constexpr size_t kMaxKeys = 5000;

// Builds the value itself, since the library's own builder neither refuses a repeated key nor says where it failed.
class Builder {
 public:
  Json root;
  Message fault;
  size_t fault_offset = 0;
  std::string fault_path;

  bool null() { return add(nullptr); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(Json::number_integer_t value) { return add(value); }
  bool number_unsigned(Json::number_unsigned_t value) { return add(value); }
  bool number_float(Json::number_float_t value, const std::string& /*text*/) { return add(value); }
  bool string(std::string& value) { return add(std::move(value)); }
  static bool binary(Json::binary_t& /*value*/) { return false; }
  bool start_object(size_t /*size*/) { return open(Json::object()); }
  bool start_array(size_t /*size*/) { return open(Json::array()); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(std::string& name) {
    auto& object = open_.back()->get_ref<Json::object_t&>();
    if (object.size() >= kMaxKeys) return refuse({"json.too_many_keys", {{"limit", kMaxKeys}}});
    if (!object.emplace(name, nullptr).second) return refuse({"json.repeated_key", {{"key", name}}});
    return true;
  }

  bool parse_error(size_t offset, const std::string& /*token*/, const Json::exception& /*error*/) {
    fault_offset = offset;
    return false;
  }

 private:
  Json& place(Json value) {
    if (open_.empty()) return root = std::move(value);
    if (open_.back()->is_array()) return open_.back()->get_ref<Json::array_t&>().emplace_back(std::move(value));
    return open_.back()->get_ref<Json::object_t&>().back().second = std::move(value);
  }

  bool add(Json value) {
    place(std::move(value));
    return true;
  }

  bool open(Json value) {
    if (open_.size() >= kMaxNesting) return refuse({"json.too_deep", {{"limit", kMaxNesting}}});
    open_.push_back(&place(std::move(value)));
    return true;
  }

  bool close() {
    open_.pop_back();
    return true;
  }

  bool refuse(Message cause) {
    fault = std::move(cause);
    for (size_t i = 0; i + 1 < open_.size(); ++i) {
      if (open_[i]->is_array()) {
        fault_path += "[" + std::to_string(open_[i]->size() - 1) + "]";
      } else {
        fault_path += (i == 0 ? "" : ".") + open_[i]->get_ref<Json::object_t&>().back().first;
      }
    }
    return false;
  }

  std::vector<Json*> open_;
};

}  // namespace

Result<Json> parse_json(std::string_view text, std::string_view file) {
  Builder builder;
  if (Json::sax_parse(text.data(), text.data() + text.size(), &builder)) return std::move(builder.root);
  if (!builder.fault.key.empty()) {
    return Error{std::string(file) + (builder.fault_path.empty() ? "" : ": " + builder.fault_path), builder.fault};
  }
  const std::string_view read = text.substr(0, builder.fault_offset - 1);
  return Error{place_of(file, 1 + std::count(read.begin(), read.end(), '\n')),
               {builder.fault_offset > text.size() ? "json.truncated" : "json.syntax"}};
}

std::string text_at(const Json& object, const char* key) {
  const auto found = object.find(key);
  return found != object.end() && found->is_string() ? found->get<std::string>() : "";
}

std::string dump_json(const Json& value, int indent) {
  return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace kijun
