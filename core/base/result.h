// Errors as returned values: a place, and a cause that can be put into any language.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace kijun {

// One `{name}` of a text.
struct Argument {
  std::string name;
  std::string value;
  bool operator==(const Argument&) const = default;
};

// The same at a call site. It owns nothing, so that hundreds of those have nothing to copy or destroy.
struct ArgumentView {
  ArgumentView(const char* name, std::string_view text) : name(name), text(text) {}
  template <class Number, std::enable_if_t<std::is_integral_v<Number>, int> = 0>
  ArgumentView(const char* name, Number number) : name(name), number(number) {}
  const char* name;
  std::string_view text;
  std::optional<long long> number;
};

// A key into assets/strings with its arguments. Strings::format turns it into text.
struct Message {
  Message() = default;
  Message(std::string_view key, std::initializer_list<ArgumentView> arguments = {});
  std::string key;
  std::vector<Argument> arguments;
  bool operator==(const Message&) const = default;
};

struct Error {
  std::string place;  // "file.csv:12", "file.json: cells[3].basis", "wind=abc"; may be empty
  Message cause;
  bool operator==(const Error&) const = default;
};

// "file:line", or the file alone for line 0.
std::string place_of(std::string_view file, size_t line);

template <class T>
class [[nodiscard]] Result {
 public:
  Result(T value) : value_(std::move(value)) {}
  Result(Error error) : error_(std::move(error)) {}
  explicit operator bool() const { return value_.has_value(); }
  T& operator*() { return *value_; }
  const T& operator*() const { return *value_; }
  T* operator->() { return &*value_; }
  const T* operator->() const { return &*value_; }
  const Error& error() const { return error_; }

 private:
  std::optional<T> value_;
  Error error_;
};

}  // namespace kijun
