#include "core/base/text.h"
#include "core/series/reader.h"
#include "tests/support/support.h"

namespace kijun {
namespace {

Series read(std::string_view text, std::string_view station = {}) {
  auto series = read_series(text, "f.csv", station);
  if (!series) FAIL(test::strings(Language::English).describe(series.error()));
  return series ? *series : Series();
}

// "1.5 _ 2", with _ for a gap.
std::string values(const Series& series, Input input, SeriesColumn::Role role = SeriesColumn::Role::Value) {
  const SeriesColumn* column = series.find(input, {}, role);
  if (column == nullptr) return "no column";
  std::vector<std::string> words;
  for (const Fixed value : *column->values) words.push_back(value == kGap ? "_" : format_fixed(value));
  return join(words, " ");
}

std::string fault(std::string_view text, std::string_view station = {}) {
  const auto series = read_series(text, "f.csv", station);
  if (series) return "read";
  for (const Language language : {Language::Japanese, Language::English, Language::Easy}) {
    const std::string message = test::strings(language).format(series.error().cause);
    CHECK_MESSAGE(message.find_first_of("[{") == std::string::npos, message);
  }
  return series.error().place + " " + replace_all(series.error().cause.key, "series.error.", "");
}

std::string unused(const Series& series) {
  std::vector<std::string> words;
  for (const ColumnUse& use : series.uses) {
    if (!use.input) words.push_back(use.heading + ":" + replace_all(use.why_not.key, "series.unused.", ""));
  }
  return join(words, " ");
}

constexpr std::string_view kTwoStations =
    "ダウンロードした時刻：2024/02/01 09:00:00\r\n\r\n"
    ",山里,山里,山里,山里,山里,山里,浜町,浜町\r\n"
    "年月日時,風速(m/s),風速(m/s),風速(m/s),風速(m/s),視程(km),視程(km),風速(m/s),風速(m/s)\r\n"
    ",,,風向,風向,,,,\r\n"
    ",,品質情報,,品質情報,,品質情報,,品質情報\r\n"
    "2024/1/5 23:00:00,3.5,8,北,1,0.08,8,11,8\r\n"
    "2024/1/6 00:00:00,4.5,5,北,8,20.0,8,12,8\r\n"
    "2024/1/6 1:00:00,9.9,4,北,8,,0,13,8\r\n";

TEST_CASE("a heading with no unit is read where only one is usual, and otherwise names what is missing") {
  const Series days = read("日時,現地気圧,降水量,最低気温,平均風速,最大風速\n2020-01-01,1010,12.5,3,2.5,14\n");
  CHECK(values(days, Input::Wind) == "14");
  CHECK(values(days, Input::WindMean) == "2.5");
  CHECK(values(days, Input::Rain24h) == "12.5");
  CHECK(values(days, Input::TempMin) == "3");
  CHECK(unused(read("日時,風速,視程\n2020-01-01 1:00,3,20\n")) == "視程:no_unit");
  CHECK(fault("日時,視程\n2020-01-01 1:00,20\n") == "f.csv no_unit");
  CHECK(fault("time,視程\n2020-01-01 1:00,20\n") == "f.csv no_unit");
  CHECK(fault("日時,風速(km/h)\n2020-01-01 1:00,20\n") == "f.csv unit");
}

TEST_CASE("dates may be in the Japanese eras, and a calm is no wind") {
  for (const char* date : {"令和元年5月2日", "令和１年５月２日", "R1.5.2", "R01/05/02", "平成31年5月2日",
                           "令和元年5月2日（木）", "2019/5/2(木)"}) {
    const Series series = read(std::string("日時,風速(m/s)\n") + date + " 3:00,静穏\n");
    CHECK(series.clock.text(0) == "2019-05-02T03:00");
    CHECK(values(series, Input::Wind) == "0");
  }
  CHECK(read("年月日,最大風速\n昭和34年9月26日,37\n").clock.text(0) == "1959-09-26");
  CHECK(read("年,月,日,最大風速\n令和7,1,2,9\n").clock.text(0) == "2025-01-02");
  CHECK(fault("年月日,最大風速\n平成40年1月1日,9\n") == "f.csv:2 time");
  CHECK(fault("日時,気温\n2020-01-01 1:00,静穏\n") == "f.csv:2 value");
}

TEST_CASE("a saved web page is refused as that") {
  CHECK(fault("<!DOCTYPE HTML>\n<html><table><tr><td>時</td></tr></table>") == "f.csv file.web_page");
  CHECK(fault("From: <Saved by Blink>\nContent-Type: multipart/related;\n") == "f.csv file.web_page");
}

TEST_CASE("every day from 1800 to 2200 has the number after the day before") {
  const int32_t first = day_number({1800, 1, 1});
  const int32_t last = day_number({2200, 12, 31});
  CHECK(last - first + 1 == 401 * 365 + 97);
  int wrong = 0;
  for (int32_t day = first; day <= last; ++day) wrong += day_number(civil_date(day)) == day ? 0 : 1;
  CHECK(wrong == 0);
  CHECK(civil_date(day_number({2000, 2, 28}) + 1) == CivilDate{2000, 2, 29});
  CHECK(civil_date(day_number({1900, 2, 28}) + 1) == CivilDate{1900, 3, 1});
}

TEST_CASE("a time is read however it is spelled, if the year comes first") {
  for (const char* text : {"2018-01-23T00:00", "2018/1/23 0:00:00", "2018年1月22日24時", "２０１８／１／２３　０：００",
                           "2018-01-23T00:00:00+09:00", "2018012300", "2018.1.23 0"}) {
    CAPTURE(text);
    const auto stamp = parse_stamp(text);
    REQUIRE(stamp);
    CHECK(Clock{stamp->pace, stamp->tick}.text(0) == "2018-01-23T00:00");
  }
  for (const char* text : {"01/02/2018", "2018-02-29", "2018-13-01", "2018-01-22T25:00", "2018-01-22T18:00Z",
                           "2018-01-22 6:00 PM", "2018-01", "2018112", "43122", ""}) {
    CHECK_MESSAGE(!parse_stamp(text), text);
  }
}

TEST_CASE("our format gives gaps for empty fields and for rows that are left out") {
  const Series series = read("time,wind,temp\n2020-01-01T01:00,3,\n2020-01-01T02:00,NA,-1.5\n2020-01-01T04:00,5,2\n");
  CHECK(series.clock.text(0) == "2020-01-01T01:00");
  CHECK(values(series, Input::Wind) == "3 _ _ 5");
  CHECK(values(series, Input::Temp) == "_ -1.5 _ 2");
  CHECK(series.uses[0].gaps == 2);
}

TEST_CASE("our format reads the same as people save it") {
  for (const char* text : {"\xEF\xBB\xBFtime,temp\r\n2020-01-01,-1.5\r\n2020-01-02,2\r\n",
                           "観測記録\n\nTemp (℃);Time;\n-1.5;2020/1/1;\n;;\n 2 ;2020/1/2;\n",
                           "time\ttemp\n２０２０－０１－０１\t−１．５\n2020-01-02\t\"2\"",
                           "time,temp\n2020-01-01,-1.5\n2020-01-01,-1.50\n# checked\n2020-01-02,2\n"}) {
    CAPTURE(text);
    const Series series = read(text);
    CHECK(series.clock.text(0) == "2020-01-01");
    CHECK(values(series, Input::Temp) == "-1.5 2");
  }
}

TEST_CASE("our format takes zones, answers and remarks, and reports the columns that it leaves") {
  const Series series = read(
      "# tanks: 3.1, 6.8, 16.9\n# made_up: yes\ntime,wind@海上,snowing,wnd,memo,spell_days,wave\n"
      "2020-01-01T01:00,21,yes,1,x,3,\n");
  REQUIRE(series.find(Input::Wind, "海上") != nullptr);
  CHECK(series.find(Input::Wind, "海上")->at(0) == whole(21));
  CHECK(values(series, Input::Snowing) == "1");
  CHECK(unused(series) == "wnd:slip memo:name spell_days:counted wave:empty");
  CHECK(series.made_up);
  CHECK(series.tanks.value_or(Tanks()).index() == doctest::Approx(26.8));
}

TEST_CASE("a download gives the chosen station's values of quality 8 and 5, with visibility in metres") {
  const Series inland = read(kTwoStations, "山里");
  CHECK(inland.station == "山里");
  CHECK(values(inland, Input::Wind) == "3.5 4.5 _");
  CHECK(values(inland, Input::Visibility) == "80 20000 _");
  CHECK(unused(inland) == "風速(m/s) 風向:element");
  CHECK(values(read(kTwoStations, "浜町"), Input::Wind) == "11 12 13");
}

TEST_CASE("with several stations, one must be named") {
  CHECK(fault(kTwoStations) == "f.csv which_station");
  CHECK(fault(kTwoStations, "港") == "f.csv unknown_station");
  CHECK(fault("time,wind\n2020-01-01,1\n", "港") == "f.csv no_stations");
}

TEST_CASE("two stations of one name are kept apart") {
  const std::string_view text = ",朝日,朝日\n年月日,最大風速(m/s),最大風速(m/s)\n2024/1/1,3,14\n";
  CHECK(fault(text) == "f.csv which_station");
  CHECK(values(read(text, "朝日"), Input::Wind) == "3");
  CHECK(values(read(text, "朝日（2）"), Input::Wind) == "14");
}

TEST_CASE("an added column of remarks is no station, and a name may be written in words") {
  CHECK(unused(read(",山里,備考\n年月日,最大風速(m/s),メモ\n2024/1/1,3,点検\n")) == "メモ:element");
  CHECK(values(read("Time,Rain 1h (mm)\n2024/1/1 1:00,3\n"), Input::Rain1h) == "3");
}

TEST_CASE("without quality columns, the marks after a value decide") {
  const Series series = read(
      ",,,,山里,山里\n年,月,日,時,降水量(mm),気温(℃)\n2024,1,1,19,1.5 ),1)\n2024,1,1,20,2.0 ],×\n"
      "2024,1,1,21,--,--\n2024,1,1,22,///,#\n2024,1,1,23,-- ),3 #\n2024,1,1,24,0.0,-2\n");
  CHECK(values(series, Input::Rain1h) == "1.5 _ 0 _ 0 0");
  CHECK(values(series, Input::Temp) == "1 _ _ _ _ -2");
  CHECK(series.clock.text(5) == "2024-01-02T00:00");
  CHECK(series.clock.day_index(5) == 0);
}

TEST_CASE("in a daily file wind is the maximum, and the day's mean and the gust are inputs of their own") {
  const Series series = read(
      ",山里,山里,山里,山里,山里,山里,山里,山里,山里\n"
      "年月日,平均風速(m/s),最大風速(m/s),最大瞬間風速(m/s),最低気温(℃),最低気温(℃),最低気温(℃),降雪量合計(cm),"
      "降雪量合計(cm),最深積雪(m)\n,,,,,平年値(℃),過去10年平均(℃),,,\n,,,,,,,,現象なし情報,\n"
      "2024/1/1,4,9,20,-8,-2,-1,,1,1\n2024/1/2,4,9,20,-8,-2,-1,,0,1\n");
  CHECK(values(series, Input::Wind) == "9 9");
  CHECK(values(series, Input::TempMin, SeriesColumn::Role::Normal) == "-2 -2");
  CHECK(values(series, snowfall_over(24)) == "0 _");
  CHECK(values(series, Input::WindMean) == "4 4");
  CHECK(values(series, Input::Gust) == "20 20");
  CHECK(unused(series) == "最低気温(℃) 過去10年平均(℃):element 最深積雪(m):unit");
}

TEST_CASE("a series whose times are all midnight is daily") {
  const auto start = [](std::string_view text) {
    return read(text).clock.text(0) + " " + std::to_string(read(text).steps);
  };
  CHECK(start("time,wind\n2025-03-15 00:00:00,1\n2025-03-17T00:00:00.000000+09:00,2\n") == "2025-03-15 3");
  CHECK(start("time,wind\n2025-03-15 24:00,1\n2025-03-16 24:00,2\n") == "2025-03-15 2");
  CHECK(start("年月日,最大風速(m/s)\n2025/3/15 0:00,1\n2025/3/16,2\n") == "2025-03-15 2");
  CHECK(start("time,wind\n2025-03-15 00:00,1\n2025-03-15 01:00,2\n") == "2025-03-15T00:00 2");
  CHECK(start("年月日時,風速(m/s)\n2025/3/15 0:00,1\n") == "2025-03-15T00:00 1");
}

TEST_CASE("times are found under the names that people give them, in one column or several") {
  for (const char* text :
       {"date,time,wind\n2025-01-01,23:00,22\n2025-01-02,00:00,2\n", "Hour,Date,wind\n23,2025/1/1,22\n24,2025/1/1,2\n",
        "日付,時刻,風速(m/s)\n2025/1/1,23時,22\n2025/1/1,24時,2\n",
        "年月日,時,風速(m/s)\n2025/1/1,23,22\n2025/1/1,24,2\n",
        "year,month,day,hour,wind\n2025,1,1,23,22\n2025,1,2,0,2\n",
        "日時,風速(m/s)\n2025/1/1 23:00,22\n2025/1/2 0:00,2\n",
        "日付,2025/2/1\n地点,山里\n\n時刻,wind\n2025/1/1 23:00,22\n2025/1/2 0:00,2\n",
        "timestamp,temp,風速(m/s)\n2025-01-01T23:00,1,22\n2025-01-02T00:00,1,2\n"}) {
    CAPTURE(text);
    const Series series = read(text);
    CHECK(series.clock.text(0) == "2025-01-01T23:00");
    CHECK(values(series, Input::Wind) == "22 2");
  }
  CHECK(values(read("日付,日最低気温(℃)\n2025/1/1,-5\n"), Input::TempMin) == "-5");
  CHECK(values(read("日付,最大風速(M/S)\n2025/1/1,22\n"), Input::Wind) == "22");
  CHECK(read_series("date,time,wind\n01/02/2025,01:00,3\n", "f.csv").error().cause.arguments.at(0).value ==
        "01/02/2025 01:00");
  CHECK(values(read("time,date,wind\n2025-01-01T01:00,07-15,3\n"), Input::Date) == "715");
}

TEST_CASE("a table with hours or days but no year is told so") {
  for (const char* text : {"時\t風速(m/s)\n1\t5.3\n", "日,最大風速(m/s)\n,風向\n1,5\n", "time,wind\n01:00,5\n",
                           "日付,wind\n3/15,5\n", "月,日,wind\n3,15,5\n"}) {
    CHECK_MESSAGE(fault(text) == "f.csv:1 no_date", text);
  }
}

TEST_CASE("a figure loses what floating point added, and otherwise stays on its side of a threshold") {
  const auto as_read = [](const std::string& figure) {
    return values(read("time,temp\n2025-01-01," + figure), Input::Temp);
  };
  CHECK(as_read("19.999999999999996") == "20");
  CHECK(as_read("22.299999237060547") == "22.3");
  CHECK(as_read("-5.551115123125783e-17") == "0");
  CHECK(as_read("1.5E+01") == "15");
  CHECK(as_read("19.9996") == "19.999");
  CHECK(as_read("-4.9996") == "-4.999");
  CHECK(as_read("20.0004") == "20.001");
  CHECK(fault("time,temp\n2025-01-01,1e999") == "f.csv:2 value");
}

TEST_CASE("a day's extreme or total from too few readings is a bound, and its mean is a gap") {
  const Series marked =
      read("年月日,最大風速(m/s),最低気温(℃),平均気温(℃)\n2024/1/1,3,1,2\n2024/1/2,29.0 ],-3],0 ]\n2024/1/3,4,1,2\n");
  CHECK(values(marked, Input::Wind) == "3 29 4");
  CHECK(values(marked, Input::TempMean) == "2 _ 2");
  CHECK(*marked.find(Input::Wind)->partial == std::vector{false, true, false});
  CHECK(*marked.find(Input::TempMin)->partial == std::vector{false, true, false});
  CHECK(values(read("time,wind\n2024-01-01,≥29\n2024-01-02,≤3\n"), Input::Wind) == "29 _");
}

TEST_CASE("downloads of the same columns may be joined in any order, and may overlap where they agree") {
  const auto download = [](std::string_view rows, std::string_view station = "山里") {
    return "\uFEFFダウンロードした時刻：" + std::to_string(rows.size()) + "\n\n," + std::string(station) +
           "\n年月日,最大風速(m/s)\n" + std::string(rows);
  };
  const std::string first = download("2024/1/3,3\n2024/1/4,\n");
  CHECK(values(read(first + download("2024/1/4,4\n2024/1/6,6\n")), Input::Wind) == "3 4 _ 6");
  CHECK(values(read(first + download("2024/1/1,1\n2024/1/3,3\n") + download("2024/1/5,5\n")), Input::Wind) ==
        "1 _ 3 _ 5");
  CHECK(fault(first + download("2024/1/3,9\n")) == "f.csv:11 disagree");
  CHECK(fault(first + download("2024/1/5,5\n", "浜町")) == "f.csv:9 other_heading");
  CHECK(values(read("time,wind\n2024-01-01,1\ntime,wind\n2024-01-02,2\n"), Input::Wind) == "1 2");
  CHECK(fault("time,wind\n2024-01-01,1\ntime,temp\n2024-01-02,2\n") == "f.csv:3 other_heading");
}

TEST_CASE("a heading that cannot be used is refused with its line and cause") {
  CHECK(fault("") == "f.csv empty");
  CHECK(fault("a,b\n1,2\n") == "f.csv no_heading");
  CHECK(fault("時刻\n\n,山里\n年月,平均気温(℃)\n2024/1,3\n") == "f.csv:4 too_coarse");
  CHECK(fault(",,山里\n年,月,平均気温(℃)\n2024,1,3\n") == "f.csv:2 too_coarse");
  CHECK(fault("time,wind(km/h)\n") == "f.csv:1 unit");
  CHECK(fault("time,tide@港\n") == "f.csv:1 zone");
  CHECK(fault("time,wind,Wind\n") == "f.csv:1 column_twice");
  CHECK(fault("# tanks: 1 2\ntime,wind\n") == "f.csv:1 tanks");
  CHECK(fault(",山里,山里\n年月日,最高気温(℃),最高気温(℃)\n,品質情報,\n") == "f.csv:2 stray_flag");
  CHECK(fault("time,wind\n") == "f.csv no_rows");
  CHECK(fault("time,wind,memo\n2020-01-01,,x\n") == "f.csv no_values");
}

TEST_CASE("a bad row is refused with its line and cause") {
  const auto after_one = [](std::string_view row) {
    return fault("time,wind,temp\n2020-01-01T05:00,1,2\n" + std::string(row));
  };
  CHECK(after_one("2020-01-01T06:00,1") == "f.csv:3 short_row");
  CHECK(after_one("2020-01-01T06:00,1,5,2") == "f.csv:3 long_row");
  CHECK(after_one("2020-01-01T06:00,1,\"2") == "f.csv:3 quote");
  CHECK(after_one("合計,1,2") == "f.csv:3 time");
  CHECK(after_one("2020-01-01T05:10,1,2") == "f.csv:3 minutes");
  CHECK(after_one("2020-01-02,1,2") == "f.csv:3 no_hour");
  CHECK(after_one("2020-01-01T04:00,1,2") == "f.csv:3 backwards");
  CHECK(after_one("2020-01-01T05:00,1,3") == "f.csv:3 disagree");
  CHECK(after_one("2020-01-01T06:00,calm,2") == "f.csv:3 value");
  CHECK(after_one("2020-01-01T06:00,-999,2") == "f.csv:3 range");
  CHECK(fault("time,wind\n2020-01-01,1\n2020-01-02T01:00,1") == "f.csv:3 has_hour");
  CHECK(fault(replace_all(kTwoStations, "3.5,8", "3.5,ok"), "山里") == "f.csv:7 value");
}

TEST_CASE("a million steps are read, and one more is refused") {
  const Clock clock{Pace::Hourly, day_number({1900, 1, 1}) * 24};
  const auto until = [&](size_t last) { return "time,wind\n" + clock.text(0) + ",1\n" + clock.text(last) + ",2\n"; };
  CHECK(read(until(kMaxSeriesSteps - 1)).steps == kMaxSeriesSteps);
  CHECK(fault(until(kMaxSeriesSteps)) == "f.csv:3 too_long");
}

TEST_CASE("32 columns are used, and one more is refused") {
  std::string heading = "time";
  std::string row = "\n2020-01-01T01:00";
  for (size_t hours = 1; hours <= kMaxSeriesColumns; ++hours) {
    heading += ",snowfall_" + std::to_string(hours) + "h";
    row += ",1";
  }
  CHECK(fault(heading + row) == "read");
  CHECK(fault(heading + ",wind" + row + ",1") == "f.csv:1 too_wide");
}

TEST_CASE("reading in slices reports progress and gives the same series") {
  auto layout = read_layout(kTwoStations, "f.csv");
  REQUIRE(layout);
  auto reader = SeriesReader::open(kTwoStations, "f.csv", *layout, "浜町");
  REQUIRE(reader);
  int slices = 0;
  for (float progress = 0; !reader->done(); ++slices) {
    REQUIRE(!reader->advance(1));
    CHECK(reader->progress() >= progress);
    progress = reader->progress();
  }
  CHECK(slices == 4);
  CHECK(values(reader->take(), Input::Wind) == "11 12 13");
}

}  // namespace
}  // namespace kijun
