#include "geomlib/algorithms/checking/surface_kit.hpp"

#include <cmath>
#include <optional>

#include "checking/kits/trial.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/surface/surface_locator.hpp"
#include "surface/perimeter.hpp"

namespace geomlib {
namespace checking {
namespace {

bool is_same_place(const Point2D& a, const Point2D& b) { return exact_tester().compare_xy(a, b) == Sign::zero; }

/// Whether the glued outline has no handle, which is so if its pairs of sides nest like brackets.
bool glues_into_the_plane(const SurfaceOutline& outline) {
  std::vector<Index> open;
  for (Index side = 0; side < outline.glued_to.size(); ++side) {
    if (outline.glued_to[side] == no_index) continue;
    if (!open.empty() && open.back() == outline.glued_to[side]) {
      open.pop_back();
    } else {
      open.push_back(side);
    }
  }
  return open.empty();
}

/// A point, an edge or a triangle, by the numbers of its corners.
using Corners = std::vector<std::size_t>;

class SurfaceTrial {
 public:
  SurfaceTrial(const std::shared_ptr<const Surface>& surface, const PointList& points)
      : surface_(surface), points_(points), outline_(surface->outline({{.points = points}})), perimeter_(outline_) {}

  void check_points() const {
    std::vector<XY> places(points_.size());
    const double error = surface_->project_all(points_.coordinates(), places, outline_.window);
    for (std::size_t i = 0; i < points_.size(); ++i) {
      const DoublePoint2D point(points_.coordinates()[i]);
      const AnyPoint image = surface_->image(point);
      const ExactXY xy = image->exact();
      const auto holds = [](Interval range, const Real& value, double slack) {
        return compare(value + slack, range.lo) != Sign::negative && compare(value - slack, range.hi) != Sign::positive;
      };
      require(holds(image->box().x, xy.x, 0) && holds(image->box().y, xy.y, 0), "the image of ", point,
              " is not in its own box");
      require(holds(places[i].x, xy.x, error) && holds(places[i].y, xy.y, error), "the rounded image of ", point,
              " is farther from the exact one than its bound");
      const std::optional<XY> source = surface_->exact_preimage(image);
      require(!source || is_same_place(surface_->image(DoublePoint2D(*source)), image), "the source of the image of ",
              point, " has another image");
    }
  }

  void check_distances(XY a, XY b) const try {
    const DoublePoint2D from(a), to(b);
    const double distance = surface_->distance(a, b);
    double scale = 0;
    for (const XY other : points_.coordinates()) scale = std::max(scale, surface_->distance(a, other));
    require(std::fabs(distance - surface_->distance(b, a)) <= 1e-9 * scale, "the distance from ", from, " to ", to,
            " is not that of the way back");
    std::vector<Box> boxes;
    surface_->cover_disc(a, distance, boxes);
    const Box image = surface_->image(to)->box();
    require(std::ranges::any_of(boxes, [&](const Box& box) { return box.meets(image); }), "the disc round ", from,
            " that reaches ", to, " misses its image");
    require(surface_->distance(surface_->preimage(image.middle()), b) <= 1e-9 * scale, "the preimage of the image of ",
            to, " is elsewhere");
  } catch (const Unsupported&) {
    return;  // distances and preimages are optional
  }

  void check_map(const std::vector<Corners>& shapes) const {
    Map map;  // each shape twice, the second time from another start
    for (Corners corners : shapes) {
      for (std::size_t i = 0; corners.size() > 1 && i < corners.size(); ++i) {
        check_path(points_[corners[i]], points_[corners[(i + 1) % corners.size()]]);
      }
      const Feature first = feature_of(corners);
      std::ranges::rotate(corners, corners.begin() + 1);
      const Feature second = feature_of(corners);
      const bool is_taken = takes(first);
      require(is_taken == takes(second), "a shape is refused from one start, but not from another");
      if (is_taken) map.insert(map.end(), {first, second});
    }
    const SurfaceArrangement cells(surface_, map);
    require(glues_into_the_plane(outline_) ? check_embedding(cells) : check_graph(cells));
    check_features(cells);
    const SurfaceLocator locator(cells, "naive");
    for (std::size_t i = 0; i < points_.size(); ++i) {
      const Cell part = locator.flat().query(surface_->project(points_[i], cells.window()));
      require(!!cells.cell_of(part), "the image of ", *points_[i], " is outside the outline");
      require(own_features(cells, part) == cells.features(cells.cell_of(part)), "at the image of ", *points_[i],
              ", the flat map lacks a feature that covers the point: a path does not visit the image");
    }
  }

  std::string describe(const std::vector<Corners>& shapes) const {
    Journal journal;
    for (const Corners& corners : shapes) {
      std::string line = corners.size() == 1 ? "point" : corners.size() == 2 ? "edge" : "triangle";
      for (const std::size_t corner : corners) line.append(" ").append(text(*points_[corner]));
      journal(line);
    }
    return journal.lines();
  }

 private:
  Feature feature_of(const Corners& corners) const {
    PointList list;
    for (const std::size_t corner : corners) list.push_back(points_[corner]);
    if (corners.size() == 1) return {.points = list};
    return corners.size() == 2 ? Feature{.polylines = {list}} : Feature{.polygons = {{list}}};
  }

  bool takes(const Feature& feature) const try {
    surface_->flatten({feature});
    return true;
  } catch (const InvalidArgument&) {
    return false;
  }

  void check_path(const Point2D& from, const Point2D& to) const {
    SurfacePath path(surface_->image(from));
    try {
      surface_->trace(from, to, path);
    } catch (const InvalidArgument&) {
      return;
    }
    const std::vector<PointList>& pieces = path.pieces();
    const auto last_of = [](const PointList& piece) { return piece[piece.size() - 1]; };
    require(is_same_place(last_of(pieces.back()), surface_->image(to)), "the path from ", from, " to ", to,
            " does not end at the image");
    for (std::size_t i = 1; i < pieces.size(); ++i) {
      const AnyPoint exit = last_of(pieces[i - 1]);
      bool is_glued = false;
      for (Index side = 0; side < perimeter_.num_sides(); ++side) {
        is_glued = is_glued || (perimeter_.glued_to(side) != no_index && perimeter_.is_on(side, exit) &&
                                is_same_place(perimeter_.across(side, exit), pieces[i][0]));
      }
      require(is_glued, "the path from ", from, " to ", to, " jumps from ", *exit, " to ", *pieces[i][0],
              ", which are not glued");
    }
  }

  static std::vector<Index> own_features(const SurfaceArrangement& cells, Cell part) {
    std::vector<Index> numbers = cells.flat().features(part);
    std::erase_if(numbers, [&](Index feature) { return feature >= cells.num_features(); });
    return numbers;
  }

  static void check_features(const SurfaceArrangement& cells) {
    const auto check_parts = [&](auto parts) {
      for (const Cell part : parts) {
        const Cell cell = cells.cell_of(part);
        if (!cell) continue;
        const std::vector<Index> all = cells.features(cell), here = own_features(cells, part);
        require(part.face() ? here == all : std::ranges::includes(all, here), "the parts of ", cell,
                " differ in their features");
        for (const Index feature : all) {
          require(std::ranges::binary_search(all, feature ^ 1U), "a shape covers ", cell,
                  " from one start, but not from another");
        }
      }
    };
    check_parts(cells.flat().faces());
    check_parts(cells.flat().edges());
    check_parts(cells.flat().vertices());
  }

  const std::shared_ptr<const Surface>& surface_;
  const PointList& points_;
  SurfaceOutline outline_;
  detail::Perimeter perimeter_;
};

}  // namespace
}  // namespace checking

Verdict certify_surface(const std::shared_ptr<const Surface>& surface, const PointList& points,
                        const KitOptions& options) {
  using namespace checking;
  return verdict_of([&] {
    require(surface && points.size() >= 3, "the kit needs a surface and at least three of its points");
    const SurfaceTrial trial(surface, points);
    trial.check_points();
    Dice dice(options.seed);
    for (int round = 0; round < options.rounds; ++round) {
      std::vector<Corners> shapes(1 + dice.below(4));
      for (Corners& corners : shapes) {
        corners.resize(dice.pick(std::initializer_list<std::size_t>{1, 2, 2, 3, 3}));
        for (std::size_t& corner : corners) corner = dice.below(points.size());
        trial.check_distances(points.coordinates()[corners.front()], points.coordinates()[corners.back()]);
      }
      require(try_and_shrink(shapes, [&](const std::vector<Corners>& fewer) {
        Verdict verdict = verdict_of([&] { trial.check_map(fewer); });
        if (!verdict) verdict.message += "\non the " + surface->name() + ", with the map" + trial.describe(fewer);
        return verdict;
      }));
    }
  });
}

}  // namespace geomlib
