// TopoJSON 1.0: geometries whose lines are lists of shared arcs.
#include <cmath>

#include "faults.hpp"
#include "json_geometry.hpp"
#include "text/ascii.hpp"

namespace geomlib::io {
namespace {

class TopologyReader final : public JsonGeometry {
 public:
  TopologyReader(JsonFile& file, Layer& layer) : JsonGeometry(file, layer, "arcs") {}

  void read(Json topology) {
    read_system(topology);
    const Json object = choose_object(topology.at("objects").object("'objects'")).object("a layer");
    if (const auto transform = topology.find("transform")) {
      scale_ = read_pair(transform->object("'transform'").at("scale"));
      translate_ = read_pair(transform->at("translate"));
      quantised_ = true;
    }
    if (const auto arcs = topology.find("arcs")) {
      file_.for_each_element(arcs->array("'arcs'"), [this](Json arc) { read_arc(arc); });
    }
    if (!has_type(object, "GeometryCollection")) return add_feature(object, object);
    for (const Json geometry : object.at("geometries").array("'geometries'")) {
      add_feature(geometry.object("a geometry"), geometry);
    }
  }

 private:
  /// A small file could name one long arc very many times. Real ones use an arc about twice.
  static constexpr std::size_t free_positions = 5'000'000, uses_of_a_position = 16;

  bool exact() const { return layer_.options().numbers == Numbers::exact; }

  Json choose_object(Json objects) const {
    std::vector<std::string> names;
    std::vector<Json> layers;
    for (const Json object : objects) {
      names.emplace_back(object.key());
      layers.push_back(object);
    }
    if (names.empty()) objects.fail("the topology has no objects");
    layer_.found_layer();
    try {
      return layers[choose_layer(names, layer_.options().layer)];
    } catch (const Error&) {
      rethrow_at(layer_.options(), layer_.file(), 0);
    }
  }

  Number sum(const Number& a, const Number& b) const {
    return exact() ? Number(Rational(a.exact() + b.exact())) : Number(a.rounded() + b.rounded());
  }

  Number decode(const Number& quantised, std::size_t axis) const {
    if (!quantised_) return quantised;
    if (exact()) return Number(Rational(quantised.exact() * scale_[axis].exact() + translate_[axis].exact()));
    const double scaled = quantised.rounded() * scale_[axis].rounded();  // rounded, as contraction is off
    const double value = scaled + translate_[axis].rounded();
    if (!std::isfinite(value)) throw InvalidArgument("after the transform, a coordinate is not finite");
    return value;
  }

  void append_position(Json position, PointList& points) const override {
    const auto [x, y] = read_pair(position);
    try {
      append_point(points, decode(x, 0), decode(y, 1));
    } catch (const Error&) {
      file_.rethrow_at_offset(position.offset());
    }
  }

  /// In a quantised arc, each position is a step from the one before.
  void read_arc(Json arc) {
    PointList& points = arcs_.emplace_back();
    std::array<Number, 2> at;
    for (const Json position : arc.array("an arc")) {
      const std::array<Number, 2> pair = read_pair(position);
      try {
        for (std::size_t axis = 0; axis < 2; ++axis) at[axis] = quantised_ ? sum(at[axis], pair[axis]) : pair[axis];
        append_point(points, decode(at[0], 0), decode(at[1], 1));
      } catch (const Error&) {
        file_.rethrow_at_offset(position.offset());
      }
      // Sums of fractions grow without bound, and the specification asks for integers.
      if (quantised_ && !(at[0].is_double() && at[1].is_double())) position.fail("a quantised position must be whole");
    }
    allowed_positions_ += uses_of_a_position * points.size();
  }

  PointList read_line(Json line) override {
    PointList points;
    for (const Json reference : line.array("a list of arcs")) {
      const double index = reference.number(Numbers::nearest_double).rounded();
      const double number = index < 0 ? -1 - index : index;
      if (index != std::floor(index) || number >= static_cast<double>(arcs_.size())) {
        reference.fail("there is no arc " + excerpt(reference.scalar()) + " among " + counted(arcs_.size(), "arc"));
      }
      append_arc(arcs_[static_cast<std::size_t>(number)], index < 0, points);
    }
    return points;
  }

  void append_arc(const PointList& arc, bool reversed, PointList& points) {
    if (arc.size() > allowed_positions_) {
      throw_limit(layer_.file(), 0,
                  "the arcs are used too often: the limit is " + std::to_string(free_positions) + " positions and " +
                      std::to_string(uses_of_a_position) + " for each one in the file");
    }
    allowed_positions_ -= arc.size();
    for (std::size_t k = 0; k < arc.size(); ++k) {
      const std::size_t i = reversed ? arc.size() - 1 - k : k;
      // An arc starts where the one before it ends. Where that is not plain to see, a repeated point does no harm.
      const bool repeats = k == 0 && !points.empty() && points.all_doubles() && arc.all_doubles() &&
                           points.coordinates().back() == arc.coordinates()[i];
      if (!repeats) append_point(points, arc, i);
    }
  }

  bool quantised_ = false;
  std::array<Number, 2> scale_, translate_;
  std::vector<PointList> arcs_;
  std::size_t allowed_positions_ = free_positions;
};

}  // namespace

void read_topology(JsonFile& file, Json topology, Layer& layer) { TopologyReader(file, layer).read(topology); }

}  // namespace geomlib::io
