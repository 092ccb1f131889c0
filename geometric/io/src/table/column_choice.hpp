#pragma once

// Chooses among the columns that could hold the geometry. Tables, JSON records and GDAL's plain tables all come here.

#include <span>
#include <string>
#include <vector>

#include "geometry_columns.hpp"
#include "layer.hpp"
#include "table_sample.hpp"

namespace geomlib::io {

/// One way to find the geometry.
struct Candidate {
  GeometryColumns at;
  int rank = 0;             ///< How surely the names and the content mean a geometry. Higher is better.
  std::size_t support = 0;  ///< The rows of the sample that have one there.
  bool order_is_guessed = false;
};

/// The first rows of some columns with names.
struct NamedRows {
  const std::vector<std::string>& names;
  std::span<const SampleRow> rows;
  /// Whether one field may hold two coordinates. It may not where a wrong delimiter could have left them together.
  bool allows_pairs = true;
};

/// The candidates that agree with the options, the best first.
std::vector<Candidate> find_candidates(const NamedRows& sample, const ReadOptions& options, Purpose purpose);

/// Takes the first candidate, and says so if there are others or if something is assumed. Throws Fault if two pairs of
/// columns are equally good.
RowGeometry accept_candidate(const NamedRows& sample, const std::vector<Candidate>& candidates, char delimiter,
                             const ReadOptions& options, const std::string& file);

/// Why there is no candidate.
Cause why_no_candidate(const std::vector<std::string>& names, const ReadOptions& options);

}  // namespace geomlib::io
