// What the doctest suites share: the built-in assets, the texts of each language, and files on disk.
#pragma once

#include <doctest/doctest.h>

#include <ostream>  // doctest prints strings with <<
#include <string>
#include <string_view>
#include <vector>

#include "core/base/strings.h"
#include "core/cli/embedded.h"

namespace kijun::test {

// A file below assets/. The test fails if there is none.
std::string_view asset(std::string_view path);

// Every part of a language, the staff's included. Easy Japanese lies over Japanese, which has the staff's parts.
const Strings& strings(Language language = Language::Japanese);

// The bytes of a file, named from the root of the checkout. The test fails if it cannot be read.
std::string read_file(std::string_view path);
// The files in a folder of the checkout, sorted, named as read_file takes them.
std::vector<std::string> list_files(std::string_view folder);

// JMA's real files are kept outside the checkout, in ../shared. A test that reads them is declared as
//   TEST_CASE("…" * doctest::skip(!test::has_shared())) { … test::read_shared("annex/x.csv") … }
bool has_shared();
std::string read_shared(std::string_view path);

// True under `./run test --all`, which adds the slow checks.
bool run_all();
int count_from(const char* variable, int usual);  // of the environment, for the length of a long run

}  // namespace kijun::test
