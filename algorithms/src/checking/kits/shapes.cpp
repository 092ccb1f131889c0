#include "checking/kits/shapes.hpp"

#include <array>
#include <cmath>
#include <functional>

#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/ellipse.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/unbounded_conics.hpp"

namespace geomlib::checking {
namespace {

/// Draws shapes on a small lattice, where almost everything is degenerate.
class Draughtsman {
 public:
  Draughtsman(Dice& dice, int size) : dice_(dice), size_(size) {}

  void scatter() {
    const auto a = spot();
    dice_.one_in(6) ? add(Shape::Kind::point, {a[0], a[1]}) : segment(a, spot());
  }
  void along_axis() {
    auto a = spot(), b = spot();
    const std::size_t axis = dice_.below(2);
    b[axis] = a[axis];
    segment(a, b);
  }
  void spoke() { segment({size_ / 2, size_ / 2}, spot()); }
  /// A square or a diamond near the centre, so that they nest.
  void ring() {
    const int r = dice_.between(1, size_ / 2);
    const auto near_centre = [&] { return dice_.between(r, size_ - r); };
    const std::array c{near_centre(), near_centre()};
    int dx = r, dy = dice_.one_in(2) ? r : 0;
    for (int side = 0; side < 4; ++side, dx = -std::exchange(dy, dx)) {
      segment({c[0] + dx, c[1] + dy}, {c[0] - dy, c[1] + dx});
    }
    if (dice_.one_in(2)) add(Shape::Kind::point, {c[0], c[1]});
  }
  void conic() {
    const auto c = spot();
    const std::array axes{dice_.between(1, size_ / 2), dice_.between(1, size_ / 2)};
    dice_.one_in(3) ? add(Shape::Kind::ellipse, {c[0], c[1], axes[0], axes[1]})
                    : add(Shape::Kind::circle, {c[0], c[1], axes[0]});
  }
  /// A hyperbola (x - u)(y - v - m (x - u)) = k with a vertical asymptote, or a parabola along either axis.
  void unbounded_conic() {
    const auto [u, v] = spot();
    const int m = dice_.between(-1, 1), k = dice_.pick(std::array{-2, -1, 1, 2});
    if (!dice_.one_in(3)) return add(Shape::Kind::conic, {-m, 1, 0, 2 * m * u - v, -u, u * v - m * u * u - k});
    dice_.one_in(2) ? add(Shape::Kind::conic, {1, 0, 0, -2 * u, -k, u * u + k * v})
                    : add(Shape::Kind::conic, {0, 0, 1, -k, -2 * v, v * v + k * u});
  }

  std::vector<Shape> shapes;

 private:
  std::array<int, 2> spot() { return {dice_.between(0, size_), dice_.between(0, size_)}; }
  void segment(std::array<int, 2> a, std::array<int, 2> b) { add(Shape::Kind::segment, {a[0], a[1], b[0], b[1]}); }
  void add(Shape::Kind kind, std::initializer_list<int> numbers) {
    shapes.push_back({kind, {numbers.begin(), numbers.end()}});
  }

  Dice& dice_;
  int size_;
};

/// Moves the lattice to where arithmetic is hard.
std::function<Rational(double)> distortion(Dice& dice, int which) {
  switch (which) {
    case 0:  // collinear but for rounding
      return [](double n) { return Rational(n * 0.1 + 0.7); };
    case 1:
      return [](double n) { return Rational(Rational(n) / 3); };
    case 2:  // products underflow or overflow
      return [power = dice.pick(std::array{-1072, -540, 520, 1000})](double n) { return std::ldexp(n - 2, power); };
    case 3:  // no double between the lines of the lattice
      return [](double n) { return Rational(0x1p52 + n); };
    case 4:  // clusters within clusters
      return [](double n) { return Rational(std::ldexp(1, 12 * static_cast<int>(n) - 40)); };
    default:  // clusters a few ulps wide
      return [&dice](double n) { return Rational(n + 1 + dice.between(-1, 1) * 0x1p-49); };
  }
}

}  // namespace

AnyCurve Shape::curve() const {
  switch (kind) {
    case Kind::ray:
      return Ray2D(point(0), point(1));
    case Kind::line:
      return Line2D(point(0), point(1));
    case Kind::circle:
      return Circle2D(point(0), numbers[2] * numbers[2]);
    case Kind::ellipse:
      return Ellipse2D(point(0), numbers[2], numbers[3]);
    case Kind::conic:
      return WholeConic2D(Conic(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]));
    default:
      return Segment2D(point(0), point(1));
  }
}

std::string text(const Shape& shape) {
  constexpr std::array keywords{"", "", "ray ", "line ", "circle ", "ellipse ", "conic "};
  std::string line = keywords[static_cast<std::size_t>(shape.kind)];
  for (const Rational& number : shape.numbers) line += text(Real(number)) + ' ';
  line.pop_back();
  return line;
}

Map map_of(const std::vector<Shape>& shapes) {
  Feature feature;
  for (const Shape& shape : shapes) {
    if (shape.kind == Shape::Kind::point) {
      feature.points.push_back(shape.point());
    } else if (shape.kind == Shape::Kind::segment) {
      feature.polylines.emplace_back().push_back(shape.point(0));
      feature.polylines.back().push_back(shape.point(1));
    } else {
      feature.curves.push_back(shape.curve());
    }
  }
  return {feature};
}

std::vector<Shape> random_shapes(Dice& dice, int round, LocatorSupport support) {
  // The periods 5, 2 and 3 are coprime, so that each layout meets each kind of number and of curve.
  const int layout = round % 5;
  const bool distorted = round % 2 == 1;
  const bool curved = support.curves && !distorted && round % 3 == 2;
  const bool unbounded = support.unbounded && (round % 3 == 1 || (curved && dice.one_in(3)));
  const bool endless = curved && support.unbounded && support.asymptotes && round % 12 == 8;
  const int count = std::min({round, curved ? 4 : 16, dice.between(3, layout == 4 ? 16 : 10)});

  Draughtsman draw(dice, layout == 4 && !distorted ? 40 : dice.between(layout == 3 ? 6 : 2, layout == 3 ? 10 : 6));
  for (int i = 0; i < count; ++i) {
    if (curved && i < 3) endless ? draw.unbounded_conic() : draw.conic();
    if (layout == 1) {
      draw.along_axis();
    } else if (layout == 2 && !dice.one_in(4)) {
      draw.spoke();
    } else if (layout != 3) {
      draw.scatter();
    } else if (i % 2 == 0) {
      draw.ring();
    }
  }

  const auto distort = distortion(dice, dice.between(0, 5));
  for (Shape& shape : draw.shapes) {
    auto& n = shape.numbers;
    for (Rational& number : n) number = distorted ? distort(number.get_d()) : number;
    if (shape.kind != Shape::Kind::segment) continue;
    if (n[0] == n[2] && n[1] == n[3]) {
      shape = {Shape::Kind::point, {n[0], n[1]}};
    } else if (unbounded && dice.one_in(layout == 3 ? 8 : 2)) {
      shape.kind = dice.one_in(3) ? Shape::Kind::line : Shape::Kind::ray;
    }
  }
  return draw.shapes;
}

}  // namespace geomlib::checking
