#include "geomlib/geometric/subdivision.hpp"

#include <algorithm>
#include <utility>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/detail/packed_geometry.hpp"
#include "geomlib/geometric/observer.hpp"

namespace geomlib {

Subdivision::Subdivision(std::unique_ptr<EmbeddedPlanarGraph> topology, const GeomTester2D& tester,
                         const GeomConstructor2D& constructor)
    : ForwardingSubdivision(std::move(topology), tester, constructor) {}

Subdivision& Subdivision::operator=(Subdivision other) {
  take_over(std::move(other), [this] { changed({.kind = Edit::Kind::replace_all}); });
  return *this;
}

void Subdivision::take_over(Subdivision&& other, const std::function<void()>& move_tables) {
  ForwardingSubdivision::take_over(static_cast<ForwardingSubdivision&&>(other), [&] {
    store_.swap(other.store_);
    packed_.swap(other.packed_);
    points_.swap(other.points_);
    curves_.swap(other.curves_);
    move_tables();
  });
}

void Subdivision::assign(SubdivisionLayout layout) {
  if (layout.points.size() != layout.embedding.num_vertices ||
      2 * layout.curves.size() != layout.embedding.tail.size()) {
    throw InvalidEdit("a layout needs one point for each vertex and one curve for each edge");
  }
  auto store = std::make_shared<const GeometryStore>(std::move(layout.store));
  replace_all([&] {
    topology().assign(std::move(layout.embedding));
    store_ = std::move(store);
    packed_.reset();
    points_ = std::move(layout.points);
    curves_ = std::move(layout.curves);
    const auto missing = std::find(points_.begin(), points_.end(), nullptr);
    set_infinite_vertex(missing == points_.end() ? Vertex() : vertex_at(static_cast<Index>(missing - points_.begin())));
  });
}

void Subdivision::clear() { assign({}); }

std::size_t Subdivision::memory_bytes() const {
  return ForwardingSubdivision::memory_bytes() + (store_ ? store_->memory_bytes() : 0) +
         (packed_ ? packed_->memory_bytes() : 0) + (points_.capacity() + curves_.capacity()) * sizeof(void*);
}

void Subdivision::set_point(Vertex v, const Point2D& point) {
  if (v.index() >= points_.size()) points_.resize(v.index() + 1);
  points_[v.index()] = &point;
}

void Subdivision::set_curve(Edge e, const MonotoneCurve2D& curve) {
  if (e.index() >= curves_.size()) curves_.resize(e.index() + 1);
  curves_[e.index()] = &curve;
}

AnyPoint Subdivision::point(Vertex v) const {
#if GEOMLIB_CHECKED
  first_dart(v);  // throws on a stale or foreign handle
#endif
  if (v == infinite_vertex()) return {};
  const Point2D* given = v.index() < points_.size() ? points_[v.index()] : nullptr;
  return AnyPoint::borrow(given != nullptr ? *given : packed_->point(v.index()));
}

AnyMonotoneCurve Subdivision::curve(Edge e) const {
#if GEOMLIB_CHECKED
  origin(e);  // throws on a stale or foreign handle
#endif
  const MonotoneCurve2D* given = e.index() < curves_.size() ? curves_[e.index()] : nullptr;
  return AnyMonotoneCurve::borrow(given != nullptr ? *given : packed_->curve(e.index()));
}

}  // namespace geomlib
