#include "geomlib/algorithms/checking/segment_voronoi_checker.hpp"

#include <algorithm>

#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "voronoi/segments/formulas.hpp"
#include "voronoi/segments/site_boxes.hpp"

namespace geomlib::detail::segments {
namespace {

/// It shares with the builder only the formulas for a circle through three sites, and tests what those give.
class DiagramChecker {
 public:
  /// Thrown at the first fault.
  struct Fault {
    Verdict verdict;
  };

  DiagramChecker(const SegmentVoronoiDiagram& graph, std::span<const VoronoiSite> sites)
      : graph_(graph),
        given_(sites),
        site_of_(sites.size()),
        side_at_(2 * std::size_t{graph.edge_bound()}),
        nodes_(graph.vertex_bound()),
        last_seen_at_(sites.size() + 1) {}

  void run() {
    load_sites();
    for (const Face f : graph_.faces()) check_boundary(f);
    const SiteBoxes boxes(sites_);
    for (const Vertex v : graph_.vertices()) {
      if (v == graph_.infinite_vertex()) continue;
      try {
        check_circle(v, boxes);
      } catch (const InvalidArgument&) {
        require(false, v, "has no circle that touches its sites");
      }
    }
    for (const Edge e : graph_.edges()) {
      for (const Dart d : {forward_dart(e), backward_dart(e)}) {
        if (graph_.head(d) == graph_.infinite_vertex()) {
          check_half_plane(d, boxes);
        } else if (graph_.tail(d) != graph_.infinite_vertex()) {
          check_direction(d);
        }
      }
    }
  }

 private:
  static void require(bool holds, Cell where, const char* otherwise) {
    if (!holds) throw Fault{{to_string(where) + " " + otherwise, where}};
  }
  Index left_site(Dart d) const { return site_of_[graph_.left_face(d).index()]; }
  bool is_here(Index site, Vertex v) const { return last_seen_at_[site] == v; }

  void load_sites() {
    for (const Face f : graph_.faces()) {
      if (const AnyPoint& point = given_[f.index()].point) site_of_[f.index()] = sites_.add_point(InputPosition(point));
    }
    const auto is_point = [&](Face f) { return f.index() < given_.size() && given_[f.index()].point; };
    for (const Face f : graph_.faces()) {
      const VoronoiSite& site = given_[f.index()];
      if (!site.is_segment()) continue;
      require(is_point(site.from) && is_point(site.to), f, "has a segment whose ends are not point sites");
      const Index from = site_of_[site.from.index()], to = site_of_[site.to.index()];
      const Sign length = judge_.sign_of([&](const auto& n) { return squared(n.point(to) - n.point(from)); });
      require(length == Sign::positive, f, "has a segment of length zero");
      site_of_[f.index()] = sites_.add_segment({{from, to}, sites_.add_support(from, to)});
    }
  }

  /// Also notes on which side of the face's segment each dart starts.
  void check_boundary(Face f) {
    require(graph_.num_boundaries(f) == 1, f, "does not have one boundary");
    const VoronoiSite& site = given_[f.index()];
    if (!site.is_segment()) return;
    const auto darts = graph_.boundary_darts(graph_.boundary(f, 0));
    Sign side = Sign::zero;
    for (const Face end : {site.from, site.to}) {
      const auto edges = std::count_if(darts.begin(), darts.end(), [&](Dart d) { return graph_.right_face(d) == end; });
      require(edges == 1, f, "does not meet each end of its segment once");
    }
    for (int round = 0; round < 2; ++round) {
      for (const Dart d : darts) {
        side_at_[d.index()] = side;
        if (site.ends_at(graph_.right_face(d)))
          side = graph_.right_face(d) == site.from ? Sign::negative : Sign::positive;
      }
    }
  }

  /// Three sites in a row that fix the circle, so not two segments that touch it at a common end.
  VoronoiNode defining_sites(Vertex v) const {
    const bool has_choice = graph_.degree(v) > 3;
    for (Dart d : graph_.darts(v)) {
      VoronoiNode node;
      for (int place = 0; place < 3; ++place, d = graph_.next_dart(d)) {
        node.sites[place] = left_site(d);
        node.sides[place] = side_at_[d.index()];
      }
      const auto ends_two = [&](Index point) {
        return is_here(point, v) &&
               std::ranges::count_if(node.sites, [&](Index s) { return sites_[s].ends_at(point); }) > 1;
      };
      const auto shares_end = [&](Index s) {
        return sites_[s].is_segment() && std::ranges::any_of(sites_[s].piece.ends, ends_two);
      };
      if (!has_choice || std::ranges::none_of(node.sites, shares_end)) return node;
    }
    throw InvalidArgument("no three sites fix a circle");
  }

  void check_circle(Vertex v, const SiteBoxes& boxes) {
    require(graph_.degree(v) >= 3, v, "has fewer than three edges");
    for (const Dart d : graph_.darts(v)) {
      require(std::exchange(last_seen_at_[left_site(d)], v) != v, v, "has one cell twice round it");
    }
    VoronoiNode& node = nodes_[v.index()] = defining_sites(v);
    record_circle(sites_, node);
    const Sign radius = judge_.sign_of([&](const auto& f) { return f.circle(node).radius; });
    require(radius != Sign::negative, v, "is on the wrong side of its segments");
    for (const Dart d : graph_.darts(v)) check_touch(v, left_site(d), side_at_[d.index()]);
    if (radius == Sign::zero) return;

    const Circle<Interval> circle = Formulas<Interval>(sites_).circle(node);
    const double reach = (circle.radius * circle.radius).hi;
    const auto gap = [](Interval a, Interval b) { return Interval(std::max({0.0, (a - b).lo, (b - a).lo})); };
    boxes.visit_unless(
        [&](const Box& box) {
          return squared(Vec<Interval>{gap(box.x, circle.centre.x), gap(box.y, circle.centre.y)}).lo > reach;
        },
        [&](Index site) {
          require(is_here(site, v) || stays_out(v, site), v,
                  "has a site in or on its circle that is not one of its own");
        });
  }

  /// The sign of the centre's foot on a segment's line, against one of the segment's ends, positive towards the other.
  Sign foot_inwards(const VoronoiNode& node, const Piece& piece, int end) const {
    return judge_.sign_of([&](const auto& f) {
      return dot(f.point(piece.ends[1 - end]) - f.point(piece.ends[end]),
                 f.circle(node).centre - f.point(piece.ends[end]));
    });
  }

  /// A number with the sign of the centre's distance from a point, or from one side of a line, less the radius.
  template <class Number>
  Number gap_to(const Formulas<Number>& f, const VoronoiNode& node, Index site, Sign side) const {
    const Circle<Number> circle = f.circle(node);
    if (sites_[site].is_point()) return squared(circle.centre - f.point(site)) - circle.radius * circle.radius;
    const Index support = sites_.support_of(site);
    return dot(f.normal(support, side), circle.centre - f.anchor(support)) - circle.radius;
  }

  void check_touch(Vertex v, Index site, Sign side) const {
    const VoronoiNode& node = nodes_[v.index()];
    const auto gap = [&](const auto& f) { return gap_to(f, node, site, side); };
    // For a defining site the gap is zero if the circle exists, and bounds are enough to expose a wrong formula.
    const Sign sign = node.has(site) ? gap(Formulas<Ball>(sites_)).sign().value_or(Sign::zero) : judge_.sign_of(gap);
    require(sign == Sign::zero, v, "has a circle that does not touch all its sites");
    if (sites_[site].is_point()) return;
    const Piece& piece = sites_[site].piece;
    if (is_here(piece.ends[0], v) || is_here(piece.ends[1], v)) return;  // a tangent has one point on the circle
    require(foot_inwards(node, piece, 0) == Sign::positive && foot_inwards(node, piece, 1) == Sign::positive, v,
            "has a circle that touches the line of a segment, but not the segment");
  }

  /// The ends of a segment are sites, and so are checked on their own.
  bool stays_out(Vertex v, Index site) const {
    const VoronoiNode& node = nodes_[v.index()];
    const auto is_beyond = [&](Sign side) {
      return judge_.sign_of([&](const auto& f) { return gap_to(f, node, site, side); }) == Sign::positive;
    };
    if (sites_[site].is_point()) return is_beyond(Sign::zero);
    const Piece& piece = sites_[site].piece;
    if (foot_inwards(node, piece, 0) == Sign::negative || foot_inwards(node, piece, 1) == Sign::negative) return true;
    return is_beyond(Sign::positive) || is_beyond(Sign::negative);
  }

  void check_half_plane(Dart d, const SiteBoxes& boxes) const {
    // The half-plane is left of the line from a to b.
    Index a = left_site(d), b = left_site(twin(d));
    require(sites_[a].is_point() == sites_[b].is_point() ? sites_[a].is_point()
                                                         : sites_[a].ends_at(b) || sites_[b].ends_at(a),
            edge_of(d), "is unbounded, which no edge between its sites can be");
    if (sites_[a].is_segment()) a = sites_[a].piece.other_end(b);
    if (sites_[b].is_segment()) b = sites_[b].piece.other_end(a);
    const auto height = [&](const auto& f, const auto& p) { return cross(f.point(b) - f.point(a), p - f.point(a)); };
    boxes.visit_unless(
        [&](const Box& box) { return height(Formulas<Interval>(sites_), Vec<Interval>{box.x, box.y}).hi <= 0; },
        [&](Index site) {
          if (sites_[site].is_segment() || site == a || site == b) return;
          require(judge_.sign_of([&](const auto& f) { return height(f, f.point(site)); }) != Sign::positive, edge_of(d),
                  "is unbounded, but a site lies ahead of it");
        });
  }

  /// A dart must go counterclockwise round the site of its left face.
  void check_direction(Dart d) const {
    const Index a = left_site(d), b = left_site(twin(d));
    if (sites_[a].ends_at(b) || (sites_[a].is_point() && sites_[b].is_segment())) return;  // the sides or the twin tell
    const Sign advance = judge_.sign_of([&](const auto& f) {
      const auto away =
          sites_[a].is_point() ? f.point(b) - f.point(a) : f.normal(sites_.support_of(a), side_at_[d.index()]);
      return cross(away,
                   f.circle(nodes_[graph_.head(d).index()]).centre - f.circle(nodes_[graph_.tail(d).index()]).centre);
    });
    require(advance == Sign::positive, edge_of(d), "runs backwards or has no length");
  }

  const SegmentVoronoiDiagram& graph_;
  std::span<const VoronoiSite> given_;
  SiteTable sites_;
  StageCounts counts_;
  FilteredSigns judge_{sites_, counts_};
  std::vector<Index> site_of_;        // for each face
  std::vector<Sign> side_at_;         // for each dart
  std::vector<VoronoiNode> nodes_;    // for each vertex
  std::vector<Vertex> last_seen_at_;  // for each site
};

}  // namespace
}  // namespace geomlib::detail::segments

namespace geomlib {

Verdict check_segment_voronoi(const SegmentVoronoiDiagram& diagram) {
  return check_segment_voronoi(diagram, diagram.sites());
}

Verdict check_segment_voronoi(const SegmentVoronoiDiagram& diagram, std::span<const VoronoiSite> sites) {
  using Checker = detail::segments::DiagramChecker;
  if (Verdict embedding = check_embedding(diagram); !embedding) return embedding;
  if (diagram.num_faces() != std::max<std::size_t>(sites.size(), 1)) return {"the numbers of faces and sites differ"};
  if (sites.size() < 2) return {};
  try {
    Checker(diagram, sites).run();
  } catch (const Checker::Fault& fault) {
    return fault.verdict;
  }
  return {};
}

}  // namespace geomlib
