// Well-known binary, as bytes and as hexadecimal digits in a table, which must agree.
#include "fuzz.hpp"
#include "geomlib/io/wkb.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace geomlib;
  std::string table = "geom\n";
  for (std::size_t i = 0; i < size; ++i)
    table.append({"0123456789ABCDEF"[data[i] / 16], "0123456789abcdef"[data[i] % 16]});
  Map direct, in_table;
  fuzz::may_refuse([&] { direct.push_back(parse_wkb({reinterpret_cast<const char*>(data), size}).feature); });
  fuzz::may_refuse([&] { in_table = parse_map(table, {.format = FileFormat::table, .geometry = "geom"}); });
  fuzz::check_map(direct);
  fuzz::require(direct.size() == in_table.size(), "bytes and digits are refused alike");
  fuzz::require(direct.empty() || direct[0].polygons.size() == in_table[0].polygons.size(), "and are read alike");
  return 0;
}
