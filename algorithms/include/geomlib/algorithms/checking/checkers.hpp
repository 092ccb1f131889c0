#pragma once

/// \file
/// Checkers of graphs, subdivisions and answers. They share no code with the builders or the locators, and see only the
/// interfaces. Each reports the first fault that it finds, and treats an exception from what it checks as one.
///
///     Verdict whole = check_subdivision(subdivision);
///     Verdict one = check_answer(subdivision, point, locator->query(point));

#include <cstddef>
#include <vector>

#include "geomlib/algorithms/checking/verdict.hpp"
#include "geomlib/geometric/constructor.hpp"
#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

/// Checks that the counts are right and that the darts form one cycle round each vertex. Linear time.
Verdict check_graph(const InspectableGraph& graph);

/// Checks the graph, that the faces list each boundary and isolated vertex once, and that it all fits in the plane.
/// Nearly linear time.
Verdict check_embedding(const InspectableEmbeddedPlanarGraph& graph);

/// Checks the embedding, and that the geometry agrees with it: edges lie on their curves and meet only at their ends,
/// darts are in counterclockwise order, and every hole is in its face. O(n log n) tests. The constructor is asked only
/// for the crossings of neighbouring edges of which one is curved.
Verdict check_subdivision(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester = exact_tester(),
                          const GeomConstructor2D& constructor = exact_constructor());

/// Checks that a cell of a valid subdivision holds a point, in time linear in the size of the cell.
Verdict check_answer(const InspectablePlanarSubdivision& subdivision, const Point2D& point, Cell cell,
                     const GeomTester2D& tester = exact_tester());

/// `check_answer` for many answers. Of a face, it tests only the edges that are straight above or below the point.
class AnswerChecker {
 public:
  /// Keeps references to both. The subdivision must be valid and must not change. O(n log n) time.
  explicit AnswerChecker(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester = exact_tester());

  /// Checks that the cell holds the point. Threads may call it at once.
  Verdict check(const Point2D& point, Cell cell) const;

 private:
  /// A dart or an isolated vertex of a face. The items of a face are a binary tree, with its root in the middle.
  struct Item {
    Interval x;        // of the item
    Interval subtree;  // of all items in its subtree
    Dart dart;
    Vertex vertex;
  };
  Interval summarise(std::size_t begin, std::size_t end);
  template <class Visit>
  void visit_over(Interval x, std::size_t begin, std::size_t end, Visit& visit) const;

  const InspectablePlanarSubdivision* subdivision_;
  const GeomTester2D* tester_;
  std::vector<Item> items_;
  std::vector<std::size_t> first_item_;  // for each face index, and one more
};

}  // namespace geomlib
