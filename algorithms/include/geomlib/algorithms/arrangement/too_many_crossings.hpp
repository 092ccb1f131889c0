#pragma once

#include "geomlib/combinatorial/error.hpp"

namespace geomlib {

/// The LimitExceeded that an option `max_crossings` causes, and that a higher one would avoid.
class TooManyCrossings : public LimitExceeded {
 public:
  using LimitExceeded::LimitExceeded;
};

}  // namespace geomlib
