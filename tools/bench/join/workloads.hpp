#pragma once

#include <string>
#include <vector>

#include "geomlib/geometric/map.hpp"

namespace bench {

/// A map of polygons with the queries to time on it.
struct JoinWorkload {
  struct Queries {
    std::string kind;
    std::vector<geomlib::XY> points;
  };

  geomlib::Map map;
  std::vector<Queries> queries{};
};

/// `buildings`, `buffers`, `heap`, or a file as PATH or PATH:LAYER.
JoinWorkload join_workload(const std::string& name);

/// The polygons' edges, each as often as the map has it.
std::size_t count_edges(const geomlib::Map& map);

/// `fan`, `slivers`, `crossing-slivers`, `identical`, `nested` or `outlier` with n polygons, and queries with few
/// matches.
JoinWorkload bad_shape(const std::string& name, std::size_t n);

}  // namespace bench
