// The words and pictures of the chain and trapezoid methods. Nothing here decides anything.
#include <algorithm>
#include <cmath>
#include <limits>

#include "geomlib/algorithms/partition/trapezoid_tree.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "partition/separator_sketches.hpp"

namespace geomlib {

namespace {

using detail::place;

constexpr double far_away = std::numeric_limits<double>::infinity();

/// The rounded line of an edge, directed upward.
struct UpwardLine {
  XY lower, upper;

  UpwardLine(const InspectablePlanarSubdivision& original, Edge edge) {
    const AnyMonotoneCurve curve = original.curve(edge);
    const auto [left, right] = curve->as_linear()->defining_boxes();
    const bool falls = curve->as_linear()->slope_sign() == Sign::negative;
    lower = (falls ? right : left).middle();
    upper = (falls ? left : right).middle();
  }
  UpwardLine(XY from, XY to) : lower(from), upper(to) {}

  double x_at(double y) const {
    if (lower.y == upper.y) return y > lower.y ? far_away : -far_away;
    return lower.x + (upper.x - lower.x) * ((y - lower.y) / (upper.y - lower.y));
  }
  /// A point far up the line, or far down if `way` is -1: outside any picture that shows the two points apart.
  XY far_end(double way) const {
    return {lower.x + (upper.x - lower.x) * way * 1e9, lower.y + (upper.y - lower.y) * way * 1e9};
  }
};

/// The corners of an edge, from bottom to top.
std::vector<XY> polyline_of(const InspectablePlanarSubdivision& original, const MonotoneEdge& edge) {
  const auto far_end = [&](double way) {
    return edge.edge ? UpwardLine(original, edge.edge).far_end(way) : XY{-far_away, way * far_away};
  };
  std::vector<XY> corners{edge.bottom ? place(original, edge.bottom) : far_end(-1),
                          edge.top ? place(original, edge.top) : far_end(1)};
  if (edge.kind == MonotoneEdge::Kind::escape) {
    const double y = corners[edge.bottom ? 0 : 1].y;
    corners.insert(corners.begin() + 1, {edge.edge ? UpwardLine(original, edge.edge).x_at(y) : -far_away, y});
  }
  return corners;
}

/// Where an edge is at a height that it passes.
double x_at(const InspectablePlanarSubdivision& original, const MonotoneEdge& edge, double y) {
  if (edge.kind == MonotoneEdge::Kind::escape && !edge.edge) return -far_away;
  if (edge.top && place(original, edge.top).y == y) return place(original, edge.top).x;
  if (edge.edge) return UpwardLine(original, edge.edge).x_at(y);
  return UpwardLine(place(original, edge.bottom), place(original, edge.top)).x_at(y);
}

/// The edges of a whole chain, with its gaps filled from the chains above it, from bottom to top.
std::vector<const StoredEdge*> whole_chain(const ChainTree& chains, Index chain) {
  std::vector<const StoredEdge*> edges;
  for (FaceInterval subtree = chains.all_faces(); !subtree.is_single();) {
    const Index above = subtree.highest_chain();
    for (const StoredEdge& edge : chains.stored_in(above)) {
      if (edge.left < chain && chain <= edge.right) edges.push_back(&edge);
    }
    subtree = chain < above ? FaceInterval{subtree.first, above - 1} : FaceInterval{above, subtree.last};
  }
  std::ranges::sort(edges, {}, &StoredEdge::bottom);
  std::vector<const StoredEdge*> linked;
  for (Vertex end; linked.size() < edges.size(); end = linked.back()->top) {
    linked.push_back(*std::ranges::lower_bound(edges, end, {}, &StoredEdge::bottom));
  }
  return linked;
}

/// The corners of a chain. Those before the first face and after the last are the sides of the picture.
std::vector<XY> chain_corners(const InspectablePlanarSubdivision& original, const ChainTree& chains, Index chain) {
  if (chain == 0) return {{-far_away, -far_away}, {-far_away, far_away}};
  if (chain > chains.all_faces().last) return {{far_away, -far_away}, {far_away, far_away}};
  std::vector<XY> corners;
  for (const StoredEdge* edge : whole_chain(chains, chain)) {
    const std::vector<XY> part = polyline_of(original, *edge);
    corners.insert(corners.end(), part.begin() + (corners.empty() ? 0 : 1), part.end());
  }
  // Straight up and down from the far ends, so that an area between two chains closes outside the picture.
  corners.insert(corners.begin(), {corners.front().x, -far_away});
  corners.push_back({corners.back().x, far_away});
  return corners;
}

/// Where a chain is at some height, given its edges.
double x_at(const InspectablePlanarSubdivision& original, std::span<const StoredEdge* const> chain, double y) {
  const auto is_below = [&](const StoredEdge* edge) { return edge->top && place(original, edge->top).y < y; };
  return x_at(original, **std::ranges::partition_point(chain, is_below), y);
}

}  // namespace

void StoredEdge::sketch(const InspectablePlanarSubdivision& original, Sketch& sketch, int group) const {
  if (kind == Kind::original) return sketch.cell(edge, group);
  const std::vector<XY> corners = polyline_of(original, *this);
  for (std::size_t i = 1; i < corners.size(); ++i) sketch.segment(corners[i - 1], corners[i], group);
}

void ChainTree::sketch_faces(const InspectablePlanarSubdivision& original, FaceInterval faces, Sketch& sketch) const {
  std::vector<XY> corners = chain_corners(original, *this, faces.last + 1);
  const std::vector<XY> left = chain_corners(original, *this, faces.first);
  corners.insert(corners.end(), left.rbegin(), left.rend());
  sketch.polygon(corners, 0);
}

void ChainTree::sketch(const InspectablePlanarSubdivision& original, Sketch& sketch, unsigned levels_left_out) const {
  const Index last = all_faces().last, step = Index{1} << std::min(levels_left_out, 31U);
  for (Index chain = step; chain <= last; chain += step) {
    const int depth = static_cast<int>(std::bit_width(last)) - 1 - std::countr_zero(chain);
    for (const StoredEdge& edge : stored_in(chain)) edge.sketch(original, sketch, depth);
  }
}

void TrapezoidTree::sketch(const InspectablePlanarSubdivision& original, Sketch& sketch) const {
  const std::span<const StoredEdge> edges = this->edges();
  const int group = chains_ != nullptr ? -1 : 0;
  for (const StoredEdge& edge : edges) {
    if (edge.kind != MonotoneEdge::Kind::original) edge.sketch(original, sketch, -1);
  }
  for (Index block = 0; block < roots_.size(); ++block) {
    const auto border = [&](Index chain) {
      const bool exists = chains_ != nullptr && chain != 0 && chain <= chains_->all_faces().last;
      return exists ? whole_chain(*chains_, chain) : std::vector<const StoredEdge*>{};
    };
    const auto left_border = border(block << block_bits_);
    const auto right_border = border((block + 1) << block_bits_);

    struct Subtree {
      Link link;
      Index left_edge, right_edge;
    };
    for (std::vector<Subtree> pending{{roots_[block], no_index, no_index}}; !pending.empty();) {
      const Subtree subtree = pending.back();
      pending.pop_back();
      if (subtree.link.is_leaf()) continue;
      const Node& node = this->node(subtree.link);
      const bool is_edge = node.edge != no_index;
      pending.push_back({node.children[0], subtree.left_edge, is_edge ? node.edge : subtree.right_edge});
      pending.push_back({node.children[1], is_edge ? node.edge : subtree.left_edge, subtree.right_edge});
      if (is_edge) continue;

      const double y = place(original, Vertex(node.line.vertex)).y;
      double from = subtree.left_edge != no_index ? x_at(original, edges[subtree.left_edge], y) : -far_away;
      double to = subtree.right_edge != no_index ? x_at(original, edges[subtree.right_edge], y) : far_away;
      if (!left_border.empty()) from = std::max(from, x_at(original, left_border, y));
      if (!right_border.empty()) to = std::min(to, x_at(original, right_border, y));
      if (from < to) sketch.segment({from, y}, {to, y}, group);
    }
  }
  if (chains_ != nullptr) chains_->sketch(original, sketch, block_bits_);
}

std::string MonotoneEdgeSeparator::name(const SearchQuery& /*query*/) const {
  if (edge_->kind == MonotoneEdge::Kind::original) return to_string(edge_->edge);
  const auto end = [](Vertex v) { return v ? to_string(v) : "infinity"; };
  return "the helper edge from " + end(edge_->bottom) + " up to " + end(edge_->top);
}

std::string_view MonotoneEdgeSeparator::side_name(Sign side) const { return detail::left_or_right(side); }

void MonotoneEdgeSeparator::sketch(const SearchQuery& query, Sketch& sketch) const {
  edge_->sketch(query.subdivision(), sketch);
}

void MonotoneEdgeSeparator::sketch_side(const SearchQuery& query, Sign side, Sketch& sketch) const {
  if (edge_->edge) {
    EdgeRegion(edge_->edge).sketch_side(query, side, sketch);
  } else if (edge_->kind == MonotoneEdge::Kind::diagonal) {
    detail::sketch_beside(place(query.subdivision(), edge_->bottom), place(query.subdivision(), edge_->top), side,
                          sketch);
  }
}

}  // namespace geomlib
