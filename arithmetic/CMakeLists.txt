# Of the combinatorial layer it takes only the errors.
geomlib_layer(arithmetic PUBLIC GMP::gmpxx geomlib::combinatorial)
# The error bounds, some of them in inline code, assume that each operation is rounded once.
target_compile_options(geomlib_arithmetic PUBLIC -ffp-contract=off)
