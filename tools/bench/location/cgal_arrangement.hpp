#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace bench {

/// CGAL's Arrangement_2, on one kind of curve.
class CgalArrangement {
 public:
  /// What a locator found: 0 for a face, 1 for an edge or 2 for a vertex, and something that tells it from others.
  struct Answer {
    int kind;
    const void* identity;
  };
  using Locator = std::function<Answer(double x, double y)>;

  virtual ~CgalArrangement() = default;

  virtual std::size_t num_edges() const = 0;
  /// Whether some queries never return.
  virtual bool may_hang() const { return false; }
  /// Builds "naive", "walk", "ric", "landmarks-vertices", "landmarks-random", "landmarks-grid" or, on segments,
  /// "triangulation". The number of random or grid landmarks is that of the vertices if it is 0.
  virtual Locator locator(const std::string& name, unsigned landmarks) const = 0;
};

/// On the lazy exact kernel. Each segment is x1, y1, x2, y2. One of zero length is a point.
std::unique_ptr<CgalArrangement> cgal_segments(const std::vector<std::array<double, 4>>& segments);

/// A segment from (a, b) to (c, d), or an ellipse with the centre (a, b) and the half-axes c and d.
struct ConicInput {
  bool is_segment;
  int a, b, c, d;
};

/// On the conic traits.
std::unique_ptr<CgalArrangement> cgal_conics(const std::vector<ConicInput>& curves);

}  // namespace bench
