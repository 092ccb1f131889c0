#include "python_locator.hpp"

#include "geomlib/algorithms/location/partition_locator.hpp"
#include "geomlib/algorithms/partition/binary_tree_status.hpp"
#include "geomlib/algorithms/partition/separators.hpp"
#include "interruption.hpp"

namespace geomlib::python {
namespace {

py::object partition_class(const char* name) { return py::module_::import("geomlib._partition").attr(name); }

Cell returned_cell(const SubdivisionRef& subdivision, py::handle answer, const char* expected) {
  const Cell cell = cell_of(answer);
  if (!cell) throw py::type_error(std::string(expected) + ", but it is " + std::string(py::repr(answer)));
  return subdivision.checked(cell);
}

/// A subclass of `geomlib.Separator`. Like the status, it is used only while the GIL is held.
class PythonSeparator final : public Separator {
 public:
  PythonSeparator(py::object self, const SubdivisionRef& subdivision)
      : self_(std::move(self)), subdivision_(&subdivision) {}

  Discrimination which_side(const SearchQuery& query) const override {
    const py::object outcome = self_.attr("which_side")(PointValue{detached_copy(query.point())});
    if (PyIndex_Check(outcome.ptr())) {
      const py::int_ number(outcome), zero(0);
      return {number > zero ? Sign::positive : number < zero ? Sign::negative : Sign::zero};
    }
    return {Sign::zero, &on_.become(returned_cell(*subdivision_, outcome, "a side must be -1, 0, 1 or a Cell"))};
  }
  std::string name(const SearchQuery& /*query*/) const override { return py::str(self_.attr("name")()); }
  std::string_view side_name(Sign side) const override { return words_ = py::str(self_.attr("side_name")(side)); }

 private:
  py::object self_;
  const SubdivisionRef* subdivision_;
  mutable CellRegion on_;
  mutable std::string words_;
};

/// A subclass of `geomlib.SearchStatus`.
class PythonStatus final : public SearchStatus {
 public:
  PythonStatus(py::object self, const SubdivisionRef& subdivision, const Point2D& point)
      : self_(std::move(self)), subdivision_(&subdivision), point_(&point) {}

  const Region& first_region() override { return enter(self_.attr("first_region")()); }
  const Region& next_region(Discrimination outcome) override {
    const Cell on = outcome.side == Sign::zero && outcome.region != nullptr ? outcome.region->cell() : Cell();
    return enter(self_.attr("next_region")(outcome.side, on));
  }
  std::string describe(const SearchQuery& /*query*/) const override { return py::str(self_.attr("describe")()); }

 private:
  const Region& enter(const py::object& region) {
    if (!py::isinstance(region, separator_class_)) {
      return found(returned_cell(*subdivision_, region, "a region must be a Separator or a Cell"));
    }
    separator_ = separator_of(region);
    return split_by(*separator_);
  }

  /// The library's own separator where the Python object only names one, so that it is drawn in the explorer.
  AnySeparator separator_of(const py::object& region) const {
    const std::string kind = py::str(region.attr("_built_in"));
    if (kind.empty()) return PythonSeparator(region, *subdivision_);
    const InspectablePlanarSubdivision& plane = subdivision_->planar();
    const Cell cell = returned_cell(*subdivision_, region.attr("cell"), "a separator must be made from a Cell");
    if (kind == "VertexRegion" || kind == "HorizontalLine") {
      const Vertex v = cell.vertex();
      if (!v || v == plane.infinite_vertex()) throw InvalidArgument(kind + " needs a finite vertex");
      return kind == "VertexRegion" ? AnySeparator(VertexRegion(v)) : AnySeparator(HorizontalLine(v));
    }
    const Edge e = cell.edge();
    if (!e) throw InvalidArgument(kind + " needs an edge");
    const AnyMonotoneCurve curve = plane.curve(e);
    if (curve->as_linear() == nullptr) {
      if (kind == "EdgeRegion") throw Unsupported("EdgeRegion needs a straight edge");
      require_in_range(*point_, curve);
    }
    return kind == "EdgeRegion" ? AnySeparator(EdgeRegion(e)) : AnySeparator(CurveRegion(e));
  }

  py::object self_;
  py::object separator_class_ = partition_class("Separator");
  const SubdivisionRef* subdivision_;
  const Point2D* point_;
  AnySeparator separator_;
};

/// What both kinds of locator share: the Python object, and the token of what was lent to it.
template <class Base>
class PythonLocator : public Base {
 public:
  PythonLocator(py::object self, const SubdivisionRef& subdivision, const TesterRef& tester,
                std::shared_ptr<const void> loan)
      : Base(subdivision.planar(), tester.get()), self_(std::move(self)), plane_(subdivision), loan_(std::move(loan)) {}
  PythonLocator(const PythonLocator&) = delete;
  PythonLocator& operator=(const PythonLocator&) = delete;
  ~PythonLocator() override {
    const py::gil_scoped_acquire gil;
    loan_.reset();
    self_ = py::object();
  }

  std::size_t memory_bytes() const override {
    return call_python([&] { return py::cast<std::size_t>(self_.attr("memory_bytes")()); });
  }

 protected:
  py::object self_;
  SubdivisionRef plane_;

 private:
  std::shared_ptr<const void> loan_;
};

class PlainPythonLocator final : public PythonLocator<PointLocation> {
  using PythonLocator::PythonLocator;

  Cell locate(const Point2D& point) const override {
    const PointValue value{detached_copy(point)};
    return call_python([&] {
      return returned_cell(plane_, self_.attr("locate")(value), "the result of locate must be a Face, Edge or Vertex");
    });
  }
};

class PartitionPythonLocator final : public PythonLocator<PartitionLocator> {
  using PythonLocator::PythonLocator;

  Cell search(const SearchQuery& query) const override {
    return call_python([&] {
      PythonStatus status(self_.attr("status")(), plane_, query.point());
      return partition_search(status, query);
    });
  }
};

std::unique_ptr<PointLocation> wrap(const py::object& locator, const SubdivisionRef& subdivision,
                                    const TesterRef& tester, const std::shared_ptr<const void>& loan) {
  if (py::isinstance(locator, partition_class("PartitionLocator"))) {
    return std::make_unique<PartitionPythonLocator>(locator, subdivision, tester, loan);
  }
  return std::make_unique<PlainPythonLocator>(locator, subdivision, tester, loan);
}

}  // namespace

LocatorRef adapt_locator(const py::object& locator, const SubdivisionRef& subdivision, const TesterRef& tester) {
  return {subdivision, tester, wrap(locator, subdivision, tester, nullptr)};
}

LocatorFactory python_factory(py::handle make) {
  return [make](const InspectablePlanarSubdivision& plane, const LocatorOptions& options) {
    return call_python([&] {
      const std::shared_ptr<const void> loan = std::make_shared<int>();
      const SubdivisionRef subdivision(plane, Lifetime::of_loan(loan));
      const TesterRef tester{options.tester, Lifetime::of_loan(loan)};
      return wrap(make(SubdivisionRef(subdivision), TesterRef(tester)), subdivision, tester, loan);
    });
  };
}

}  // namespace geomlib::python
