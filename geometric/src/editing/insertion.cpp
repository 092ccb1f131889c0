// Points and curves go in through their zones.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <ranges>
#include <utility>

#include "editing/editor.hpp"
#include "editing/nearby_cells.hpp"
#include "editing/zone.hpp"

namespace geomlib {
namespace detail {
namespace {

/// One insertion of points and curves.
///
/// Pieces go in from left to right, so one that starts where another ends needs no search. All other starts, and the
/// single points, are located first and made vertices at once: from then on the subdivision keeps track of them, and
/// the locator may go stale.
class Insertion {
 public:
  Insertion(Editor& editor, const std::vector<AnyPoint>& points, const std::vector<AnyCurve>& curves)
      : editor_(editor), context_(editor.context()), plane_(context_.plane) {
    for (std::size_t i = 0; i < curves.size(); ++i) {
      for (SharedCurve& piece : share_pieces(curves[i])) pieces_.push_back({std::move(piece), i});
    }
    find_sites(points);
  }

  void run(const StartLocator& locator) {
    locate_sites(locator);
    try {
      // A single piece needs no vertex to start from, so it is refused, if at all, before the first change.
      if (pieces_.size() > 1 || has_points_) place_located_sites();
      std::vector<Piece*> order;
      order.reserve(pieces_.size());
      for (Piece& piece : pieces_) order.push_back(&piece);
      std::ranges::stable_sort(order, {}, [](const Piece* piece) { return piece->left; });
      for (Piece* piece : order) insert(*piece);
    } catch (...) {
      undo();
      throw;
    }
  }

  /// The vertices of all points and ends.
  std::vector<Vertex> vertices() const {
    std::vector<Vertex> all;
    all.reserve(sites_.size());
    for (const Site& site : sites_) all.push_back(plane_.vertex_at(site.cell.index()));
    return all;
  }

  /// Appends the edges along each curve to its list. They are traced afresh if later pieces may have split them.
  void add_edges(std::vector<std::vector<Edge>>& lists) {
    if (pieces_.size() == 1) {
      lists[pieces_[0].whole] = std::move(last_edges_);
      return;
    }
    for (const Piece& piece : pieces_) {
      Vertex v = vertex_of(piece.left);
      do {
        const Departure onward = departure(context_, v, *piece.curve, Direction::right);
        if (!onward.overlaps) throw_contradiction();
        lists[piece.whole].push_back(edge_of(onward.corner.dart));
        v = plane_.head(onward.corner.dart);
      } while (v != vertex_of(piece.right));
    }
  }

 private:
  /// The number of a site; none stands for infinity, and sorts first.
  using SiteNumber = std::optional<std::size_t>;

  struct Piece {
    SharedCurve curve;
    std::size_t whole;
    SiteNumber left{}, right{};
  };
  /// A distinct point among the single points and the ends.
  struct Site {
    SharedPoint point;
    bool is_reached = false;  ///< A piece ends here.
    Cell cell{};
  };

  void find_sites(const std::vector<AnyPoint>& points) {
    struct Occurrence {
      SharedPoint point;
      SiteNumber* number = nullptr;
      bool is_right_end = false;
    };
    std::vector<Occurrence> occurrences;
    occurrences.reserve(points.size() + 2 * pieces_.size());
    for (const AnyPoint& p : points) occurrences.push_back({share_foreign_point(p)});
    has_points_ = !points.empty();
    for (Piece& piece : pieces_) {
      if (const AnyPoint p = piece.curve->end(Direction::left)) {
        occurrences.push_back({share_point(p, piece.curve), &piece.left});
      }
      if (const AnyPoint p = piece.curve->end(Direction::right)) {
        occurrences.push_back({share_point(p, piece.curve), &piece.right, true});
      }
    }
    std::stable_sort(occurrences.begin(), occurrences.end(), [&](const Occurrence& a, const Occurrence& b) {
      return context_.tester.compare_xy(*a.point, *b.point) == Sign::negative;
    });
    for (Occurrence& occurrence : occurrences) {
      if (sites_.empty() || context_.tester.compare_xy(*sites_.back().point, *occurrence.point) != Sign::zero) {
        sites_.push_back({std::move(occurrence.point)});
      }
      sites_.back().is_reached |= occurrence.is_right_end;
      if (occurrence.number != nullptr) *occurrence.number = sites_.size() - 1;
    }
  }

  void locate_sites(const StartLocator& locator) {
    std::vector<const Point2D*> points;
    for (const Site& site : sites_) {
      if (!site.is_reached) points.push_back(site.point.get());
    }
    const std::vector<Cell> cells = editor_.locate(points, locator);
    auto cell = cells.begin();
    for (Site& site : sites_) {
      if (!site.is_reached) site.cell = *cell++;
    }
  }

  /// From right to left: a split edge keeps its left part, so the cells of the others stay right.
  void place_located_sites() {
    for (Site& site : std::views::reverse(sites_)) {
      if (!site.is_reached) site.cell = place(site.cell, site.point);
    }
  }

  Vertex place(Cell cell, SharedPoint point) {
    if (cell.vertex()) return plane_.vertex_at(cell.index());
    Vertex v;
    if (cell.face()) {
      v = editor_.insert_vertex(cell.face(), std::move(point));
    } else {
      const Edge right_part = editor_.split_edge(cell.edge(), std::move(point));
      if (nearby_) nearby_->add(right_part);
      v = plane_.origin(right_part);
    }
    made_.emplace_back(v);
    return v;
  }

  Vertex vertex_of(SiteNumber site) const { return site ? sites_[*site].cell.vertex() : plane_.infinite_vertex(); }

  /// Each piece reads its zone. But once the pieces together have read more than the whole subdivision, they are
  /// reading the same large faces again and again; from then on a piece turns to the cells near it, if that is quicker.
  /// It finds out by trying both ways with a budget that grows.
  std::vector<ZoneEvent> find_events(const Piece& piece) {
    constexpr std::size_t boxes_per_dart = 8;  // about what takes as long
    const Cell far_left = plane_.infinite_vertex() ? Cell(plane_.infinite_vertex()) : Cell(plane_.outer_face());
    const Cell start = piece.left ? sites_[*piece.left].cell : far_left;
    if (!nearby_ && darts_read_ > 4 * plane_.num_edges() + plane_.num_vertices()) {
      Box area = Box::empty();
      for (const Piece& any : pieces_) area = hull(area, any.curve->box());
      nearby_.emplace(plane_, area);
    }
    Box box = nearby_ ? piece.curve->box() : Box();
    if (!piece.left) box.x.lo = Interval::whole().lo;  // a vertical one too comes before all bounded pieces
    for (std::size_t allowed = nearby_ ? 16 : SIZE_MAX;; allowed *= 4) {
      std::size_t budget = allowed;
      auto events = events_in_zone(context_, editor_.constructor(), *piece.curve, start, budget);
      darts_read_ += allowed - budget;
      if (events) return std::move(*events);
      if (const auto cells = nearby_->meeting(box, 4 * allowed * boxes_per_dart)) {
        return events_among(context_, editor_.constructor(), *piece.curve, *cells);
      }
    }
  }

  void insert(const Piece& piece) {
    std::vector<ZoneEvent> events = find_events(piece);
    for (ZoneEvent& event : std::views::reverse(events)) {
      if (!event.cell.edge()) continue;
      event.cell = place(event.cell,
                         event.is_end ? sites_[*piece.right].point
                                      : share_point(event.point, piece.curve, editor_.shared_curve(event.cell.edge())));
    }
    if (piece.left) sites_[*piece.left].cell = place(sites_[*piece.left].cell, sites_[*piece.left].point);

    last_edges_.clear();
    Vertex v = vertex_of(piece.left);
    for (const ZoneEvent& event : events) {
      connect(piece.curve, leaving(v, *piece.curve, Direction::right), event.cell.vertex());
      v = event.cell.vertex();
    }
    if (events.empty() || !events.back().is_end) {
      const Departure from = leaving(v, *piece.curve, Direction::right);
      v = piece.right ? place(v ? plane_.face_of(from.corner) : plane_.outer_face(), sites_[*piece.right].point)
                      : plane_.infinite_vertex();
      connect(piece.curve, from, v);
    }
    if (piece.right) sites_[*piece.right].cell = v;
  }

  /// No vertex stands for an infinite one that does not exist yet.
  Departure leaving(Vertex v, const MonotoneCurve2D& curve, Direction heading) const {
    return v ? departure(context_, v, curve, heading) : Departure{};
  }

  void connect(const SharedCurve& curve, const Departure& from, Vertex next) {
    if (from.overlaps) {
      if (plane_.head(from.corner.dart) != next) throw_contradiction();
      last_edges_.push_back(edge_of(from.corner.dart));
      return;
    }
    const Departure to = leaving(next, *curve, Direction::left);
    if (to.overlaps) throw_contradiction();
    last_edges_.push_back(editor_.insert_edge(curve, from.corner, to.corner));
    made_.emplace_back(last_edges_.back());
    if (nearby_) nearby_->add(last_edges_.back());
  }

  void undo() {
    for (const Cell cell : std::views::reverse(made_)) {
      if (cell.edge()) {
        editor_.remove_edge(plane_.edge_at(cell.index()));
      } else if (const Dart d = plane_.first_dart(cell.vertex())) {
        const Edge one = edge_of(d), other = edge_of(plane_.next_dart(d));
        const Edge left = is_forward(d) ? other : one;
        editor_.merge_edges(left, left == one ? other : one, *plane_.curve(left), editor_.shared_curve(left));
      } else {
        editor_.remove_vertex(plane_.vertex_at(cell.index()));
      }
    }
  }

  Editor& editor_;
  const EditContext& context_;
  const InspectablePlanarSubdivision& plane_;
  std::vector<Piece> pieces_;
  std::vector<Site> sites_;  // from left to right
  bool has_points_ = false;
  std::size_t darts_read_ = 0;
  std::optional<NearbyCells> nearby_;
  std::vector<Cell> made_;        // the new vertices and edges, in order
  std::vector<Edge> last_edges_;  // along the latest piece
};

}  // namespace
}  // namespace detail

PlanarSubdivision::Inserted PlanarSubdivision::insert_all(const std::vector<AnyPoint>& points,
                                                          const std::vector<AnyCurve>& curves,
                                                          const StartLocator& locator) {
  detail::Editor editor(*this);
  detail::Insertion insertion(editor, points, curves);
  insertion.run(locator);
  Inserted inserted{insertion.vertices(), std::vector<std::vector<Edge>>(curves.size())};
  insertion.add_edges(inserted.edges);
  return inserted;
}

}  // namespace geomlib
