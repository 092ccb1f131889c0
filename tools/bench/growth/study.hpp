#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

#include "geomlib/algorithms/checking/verdict.hpp"

namespace bench {

/// A stated bound, n^power log^logs n.
struct Bound {
  const char* text;
  double power, logs;
};
inline constexpr Bound log_n{"log n", 0, 1}, log2_n{"log^2 n", 0, 2}, linear{"n", 1, 0}, n_log_n{"n log n", 1, 1},
    n_log2_n{"n log^2 n", 1, 2}, n_root_n{"n sqrt n", 1.5, 0}, quadratic{"n^2", 2, 0};

/// Measures the work that it is given, once. All that a trial does before that is preparation.
using Meter = std::function<void(const std::function<void()>& work)>;

/// One operation on one shape.
struct Trial {
  std::string operation, shape;
  Bound time;
  std::function<void(int n, const Meter& measure)> run;
  Bound memory = linear;
  int divisor = 1;  ///< Of n, for work that is slow for each element.
};

/// Fails the trial if a checker has found a fault.
inline void require(const geomlib::Verdict& verdict) {
  if (!verdict) throw std::runtime_error(verdict.message);
}

/// \name The parts of the study
/// @{
void add_map_trials(std::vector<Trial>& trials);
void add_point_trials(std::vector<Trial>& trials);
void add_edit_trials(std::vector<Trial>& trials);
void add_reader_trials(std::vector<Trial>& trials);
/// @}

}  // namespace bench
