// The definitions of coordinate systems.
#include "fuzz.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace geomlib;
  return fuzz::may_refuse([&] {
    const CoordinateSystem system({reinterpret_cast<const char*>(data), size});
    fuzz::require(CoordinateSystem(system.definition()) == system, "a system comes back from its definition");
    fuzz::require(!system.name().empty(), "it has a name");
    fuzz::require(CoordinateSystem(system.code()).definition() == system.code(), "its code is a definition");
  });
}
