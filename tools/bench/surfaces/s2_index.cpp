#include <s2/mutable_s2shape_index.h>
#include <s2/s2contains_point_query.h>
#include <s2/s2latlng.h>
#include <s2/s2lax_polygon_shape.h>

#include "peers.hpp"

namespace bench {
namespace {

S2Point s2_point(geomlib::XY degrees) { return S2LatLng::FromDegrees(degrees.y, degrees.x).ToPoint(); }

/// S2 wants no point twice in a row.
std::vector<S2Point> s2_loop(const geomlib::PointList& ring) {
  std::vector<S2Point> loop;
  for (const geomlib::XY xy : ring.coordinates()) {
    const S2Point point = s2_point({xy.x == -180 ? 180 : xy.x, xy.y});
    if (loop.empty() || point != loop.back()) loop.push_back(point);
  }
  if (loop.size() > 1 && loop.front() == loop.back()) loop.pop_back();
  return loop;
}

/// S2 finds the inside from the turn at one vertex, which turns a feature inside out if a ring crosses itself. This
/// shape says instead that the point opposite its first vertex is outside. S2 counts crossings from there.
class EvenOddShape final : public S2Shape {
 public:
  explicit EvenOddShape(const std::vector<std::vector<S2Point>>& loops) : polygon_(loops) {}

  int num_edges() const override { return polygon_.num_edges(); }
  Edge edge(int e) const override { return polygon_.edge(e); }
  int dimension() const override { return 2; }
  int num_chains() const override { return polygon_.num_chains(); }
  Chain chain(int i) const override { return polygon_.chain(i); }
  Edge chain_edge(int i, int offset) const override { return polygon_.chain_edge(i, offset); }
  ChainPosition chain_position(int e) const override { return polygon_.chain_position(e); }
  ReferencePoint GetReferencePoint() const override {
    return num_edges() == 0 ? ReferencePoint::Contained(false) : ReferencePoint(-edge(0).v0, false);
  }

 private:
  S2LaxPolygonShape polygon_;
};

}  // namespace

struct S2Index::Parts {
  MutableS2ShapeIndex index;  // with one shape for each feature
};

// A lax polygon, unlike an S2Polygon, takes the degenerate rings that real maps have.
S2Index::S2Index(const geomlib::Map& map) : parts_(std::make_unique<Parts>()) {
  for (const geomlib::Feature& feature : map) {
    std::vector<std::vector<S2Point>> loops;
    for (const geomlib::Rings& polygon : feature.polygons) {
      for (const geomlib::PointList& ring : polygon) {
        if (auto loop = s2_loop(ring); loop.size() >= 3) loops.push_back(std::move(loop));
      }
    }
    parts_->index.Add(std::make_unique<EvenOddShape>(loops));
  }
  parts_->index.ForceBuild();
}

S2Index::~S2Index() = default;

void S2Index::query_all(std::span<const geomlib::XY> points, std::vector<std::size_t>& offsets,
                        std::vector<geomlib::Index>& features) const {
  auto query = MakeS2ContainsPointQuery(&parts_->index);
  offsets.assign(1, 0);
  features.clear();
  for (const geomlib::XY point : points) {
    query.VisitContainingShapes(s2_point(point), [&](S2Shape* shape) {
      features.push_back(static_cast<geomlib::Index>(shape->id()));
      return true;
    });
    offsets.push_back(features.size());
  }
}

}  // namespace bench
