#pragma once

// Says which instruction sets Highway compiles a file for. Include it before any of Highway's headers.
//
// On x86 they are SSSE3, SSE4, AVX2, AVX-512 and a fallback in plain C++. The fallback is HWY_EMU128, which imitates
// 128-bit vectors, except with GCC before 12.3: that miscompiles it, so Highway takes HWY_SCALAR, whose vectors have
// one lane. Code that pairs lanes, or splits a lane into narrower ones, needs a branch for HWY_SCALAR.
//
// On ARM there is NEON, which every 64-bit processor has. SVE is left out because it would add four copies of each
// kernel, for the few servers whose SVE vectors are wider than NEON's.
#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#endif
