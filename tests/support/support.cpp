#include "tests/support/support.h"

#include <dirent.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <fstream>

#include "core/base/fixed.h"

namespace kijun::test {
namespace {

std::string from_root(std::string_view path) { return KIJUN_ROOT "/" + std::string(path); }

void add_parts(Strings& texts, Language language) {
  for (const auto& file : cli::embedded_under("strings/" + std::string(code_of(language)) + "/")) {
    if (const auto error = texts.add(file.text, file.path)) FAIL(error->place, ": ", error->cause.key);
  }
}

Strings load_strings(Language language) {
  Strings texts(language);
  if (language == Language::Easy) add_parts(texts, Language::Japanese);
  add_parts(texts, language);
  return texts;
}

}  // namespace

std::string_view asset(std::string_view path) {
  const auto text = cli::embedded_text(path);
  REQUIRE_MESSAGE(text.has_value(), "no asset ", std::string(path));
  return text.value_or("");
}

const Strings& strings(Language language) {
  static std::array<std::optional<Strings>, 3> loaded;
  auto& texts = loaded.at(static_cast<size_t>(language));
  if (!texts) texts = load_strings(language);
  return *texts;
}

std::string read_file(std::string_view path) {
  std::ifstream file(from_root(path), std::ios::binary | std::ios::ate);
  REQUIRE_MESSAGE(file.good(), "cannot read ", std::string(path));
  std::string bytes(static_cast<size_t>(file.tellg()), '\0');
  file.seekg(0).read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  return bytes;
}

std::vector<std::string> list_files(std::string_view folder) {
  std::vector<std::string> paths;
  DIR* listing = opendir(from_root(folder).c_str());
  if (listing == nullptr) {
    FAIL("cannot list ", std::string(folder));
    return paths;
  }
  while (const dirent* entry = readdir(listing)) {
    if (entry->d_name[0] != '.') paths.push_back(std::string(folder) + "/" + entry->d_name);
  }
  closedir(listing);
  std::sort(paths.begin(), paths.end());
  return paths;
}

bool has_shared() { return access(from_root("../shared/annex").c_str(), R_OK) == 0; }

std::string read_shared(std::string_view path) { return read_file("../shared/" + std::string(path)); }

bool run_all() {
  const char* value = std::getenv("KIJUN_ALL");
  return value != nullptr && std::string_view(value) == "1";
}

int count_from(const char* variable, int usual) {
  const char* given = std::getenv(variable);
  return given != nullptr ? parse_digits(given).value_or(0) : usual;
}

}  // namespace kijun::test
