// Points, curves and testers.

#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "references.hpp"

namespace geomlib::python {
namespace {

// Integers travel in hexadecimal, since Python limits the length of decimals.
Integer to_integer(py::handle whole) { return Integer(std::string(py::str("{:x}").format(whole)), 16); }

py::object from_integer(const Integer& whole) { return py::type::of(py::int_())(whole.get_str(16), 16); }

Real to_real(py::handle number) {
  if (PyFloat_Check(number.ptr())) return number.cast<double>();
  if (PyIndex_Check(number.ptr())) return Rational(to_integer(number));
  if (!py::hasattr(number, "as_integer_ratio"))
    throw py::type_error(std::string(py::repr(number)) + " is not a number");
  const py::tuple ratio = number.attr("as_integer_ratio")();
  return Real(Rational(to_integer(ratio[0]))) / Real(Rational(to_integer(ratio[1])));
}

AnyPoint make_point(py::handle x, py::handle y) {
  if (PyFloat_Check(x.ptr()) && PyFloat_Check(y.ptr())) return DoublePoint2D(x.cast<double>(), y.cast<double>());
  const ExactPoint2D point(to_real(x), to_real(y));
  if (point.box().is_exact()) return DoublePoint2D(point.approximate());
  return point;
}

py::object to_fraction(const Real& value) {
  if (!value.is_rational()) throw Unsupported("the point has an irrational coordinate");
  return py::module_::import("fractions")
      .attr("Fraction")(from_integer(value.rational().get_num()), from_integer(value.rational().get_den()));
}

AnyMonotoneCurve resolve(const CurveRef& curve) { return curve.subdivision.planar().curve(curve.edge); }

Sign above_below(const TesterRef& tester, py::handle point, const CurveRef& edge) {
  const AnyPoint p = to_point(point);
  const AnyMonotoneCurve curve = resolve(edge);
  if (curve->as_linear() == nullptr) require_in_range(p, curve);
  return tester.get().above_below(p, curve);
}

Sign left_right(const TesterRef& tester, py::handle point, const CurveRef& edge) {
  const AnyMonotoneCurve curve = resolve(edge);
  if (curve->as_linear() == nullptr) throw Unsupported("left_right needs a straight curve");
  return tester.get().left_right(to_point(point), *curve->as_linear());
}

Sign compare_near(const TesterRef& tester, const CurveRef& first, const CurveRef& second, py::handle point,
                  const std::string& side) {
  if (side != "left" && side != "right") throw InvalidArgument("the side must be 'left' or 'right'");
  const Direction way = side == "left" ? Direction::left : Direction::right;
  const AnyPoint p = to_point(point);
  const AnyMonotoneCurve a = resolve(first), b = resolve(second);
  for (const MonotoneCurve2D* curve : {&*a, &*b}) {
    require_in_range(p, *curve);
    const AnyPoint end = curve->end(way);
    if (curve->side_of(p) != Sign::zero || (end && exact_tester().compare_xy(p, end) == Sign::zero)) {
      throw InvalidArgument("both curves must pass through the point and go on to its " + side);
    }
  }
  return tester.get().compare_near(a, b, p, way);
}

template <class>
using AnyObject = py::handle;

/// A test of points alone, as a function of Python objects.
template <class... Points>
auto on_points(Sign (GeomTester2D::*test)(Points...) const) {
  return [test](const TesterRef& tester, AnyObject<Points>... points) {
    return (tester.get().*test)(to_point(points)...);
  };
}

struct CountingTesterRef : TesterRef {
  CountingTesterRef() {
    tester = counter.get();
    lifetime = Lifetime(counter);
  }

  std::shared_ptr<CountingTester2D> counter = std::make_shared<CountingTester2D>();
};

void bind_point(py::module_& module) {
  using Self = const PointValue&;
  py::class_<PointValue>(module, "Point", "An exact point. Wherever one is wanted, a pair of numbers will do.")
      .def(py::init([](py::handle x, py::handle y) { return PointValue{make_point(x, y)}; }), py::arg("x"),
           py::arg("y"), "From floats, integers, Fractions or Decimals, without rounding.")
      .def_property_readonly(
          "x", [](Self p) { return p.point->approximate().x; }, "The x coordinate, rounded.")
      .def_property_readonly(
          "y", [](Self p) { return p.point->approximate().y; }, "The y coordinate, rounded.")
      .def(
          "exact",
          [](Self p) {
            const ExactXY xy = p.point->exact();
            return py::make_tuple(to_fraction(xy.x), to_fraction(xy.y));
          },
          "Both coordinates as Fractions. Raises Unsupported if one is irrational.")
      .def(
          "__eq__", [](Self p, Self q) { return exact_tester().compare_xy(p.point, q.point) == Sign::zero; },
          py::is_operator())
      .def("__repr__", [](Self p) {
        const XY xy = p.point->approximate();
        return py::str(p.point->box().is_exact() ? "Point({}, {})" : "Point(~{}, ~{})").format(xy.x, xy.y);
      });
}

}  // namespace

void require_in_range(const Point2D& p, const MonotoneCurve2D& curve) {
  const AnyPoint left = curve.end(Direction::left), right = curve.end(Direction::right);
  if ((left && exact_tester().compare_xy(p, left) == Sign::negative) ||
      (right && exact_tester().compare_xy(p, right) == Sign::positive)) {
    throw InvalidArgument("the point is beyond an end of the curve");
  }
}

AnyPoint to_point(py::handle object) {
  if (py::isinstance<PointValue>(object)) return object.cast<const PointValue&>().point;
  if (py::isinstance<py::sequence>(object) && py::len(object) == 2) {
    return make_point(object[py::int_(0)], object[py::int_(1)]);
  }
  if (py::hasattr(object, "x") && py::hasattr(object, "y")) return make_point(object.attr("x"), object.attr("y"));
  throw py::type_error(std::string(py::repr(object)) + " is neither a point nor a pair of numbers");
}

void bind_geometry(py::module_& module) {
  using namespace py::literals;
  bind_point(module);
  py::class_<CurveRef>(module, "Curve", "The x-monotone curve that an edge runs along. It may go on beyond the edge.")
      .def_property_readonly(
          "is_straight", [](const CurveRef& curve) { return resolve(curve)->as_linear() != nullptr; },
          "Whether it is a segment, a ray or a line.");

  py::class_<TesterRef>(module, "Tester", "The exact geometric tests. Each returns -1, 0 or 1.")
      .def(py::init<>())
      .def("compare_x", on_points(&GeomTester2D::compare_x), "p"_a, "q"_a, "The sign of p.x - q.x.")
      .def("compare_y", on_points(&GeomTester2D::compare_y), "p"_a, "q"_a, "The sign of p.y - q.y.")
      .def("compare_xy", on_points(&GeomTester2D::compare_xy), "p"_a, "q"_a,
           "1 if p is right of q: by x and, where x is equal, by y.")
      .def("left_right_turn", on_points(&GeomTester2D::left_right_turn), "a"_a, "b"_a, "c"_a,
           "1 if a, b, c turn left, 0 if they are collinear.")
      .def("acute_obtuse", on_points(&GeomTester2D::acute_obtuse), "a"_a, "b"_a, "c"_a,
           "1 if the angle at b is acute, 0 if it is right.")
      .def("in_circle", on_points(&GeomTester2D::in_circle), "a"_a, "b"_a, "c"_a, "p"_a,
           "1 if p is inside the circle through a, b and c, which turn left; 0 if it is on it.")
      .def("compare_distances", on_points(&GeomTester2D::compare_distances), "p"_a, "a"_a, "b"_a,
           "1 if p is farther from a than from b.")
      .def("above_below", above_below, "p"_a, "curve"_a,
           "1 if p is above the curve. A straight one stands for its line, and the left of a vertical one is above it.")
      .def("left_right", left_right, "p"_a, "curve"_a,
           "1 if p is right of a straight curve's line, or below a horizontal one.")
      .def("compare_near", compare_near, "a"_a, "b"_a, "p"_a, "side"_a,
           "1 if curve a is above curve b just to the 'left' or 'right' of p, which is on both.");

  using Self = const CountingTesterRef&;
  py::class_<CountingTesterRef, TesterRef>(module, "CountingTester", "A Tester that counts its tests.")
      .def(py::init<>())
      .def_property_readonly(
          "total", [](Self self) { return self.counter->total(); }, "The number of tests.")
      .def(
          "report", [](Self self) { return self.counter->report(); }, "A table of them by kind and algebraic degree.")
      .def("reset", [](Self self) { self.counter->reset(); }, "Sets all counts to zero.");
}

}  // namespace geomlib::python
