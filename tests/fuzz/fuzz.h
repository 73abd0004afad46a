// What the fuzz targets share. Each *_fuzz.cpp defines `fuzz`, and aborts if a promise of its parser is broken.
#pragma once

#include <memory>
#include <string_view>

#include "core/base/strings.h"
#include "core/import/sheet.h"
#include "core/table/table.h"

namespace kijun::fuzzing {

void fuzz(std::string_view input);

void require(bool holds, const char* promise);
const Strings& strings();

// A refusal must have a text of its own.
void check_refusal(const Error& error);
// An accepted table must survive being stored, and its towns must compile and be judged the same by both passes.
void check_table(const Table& table);
// A sheet must import as tables that pass check_table, or be refused.
void check_sheet(const Sheet& sheet);

}  // namespace kijun::fuzzing
