#include "fuzz.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace geomlib;
  const std::string bytes = "\x1F\x8B" + std::string(reinterpret_cast<const char*>(data), size);
  return fuzz::may_refuse([&] { fuzz::check_map(parse_map(bytes, {.format = FileFormat::text})); });
}
