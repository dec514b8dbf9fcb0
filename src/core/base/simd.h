#ifndef PPIMOD_CORE_BASE_SIMD_H
#define PPIMOD_CORE_BASE_SIMD_H

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <cstring>

// For code called under Dispatcher::run(), which is only compiled for the wider
// instructions if it is inlined there.
#define PPIMOD_INLINE [[gnu::always_inline]] inline

namespace ppimod::simd {

// The vector extension of GCC and Clang: one source for AVX2, SSE2 and NEON.
// Vectors are passed by reference, as their calling convention varies.
inline constexpr std::size_t kLanes = 8;
using Floats = float __attribute__((vector_size(kLanes * sizeof(float))));
using Ints = std::int32_t __attribute__((vector_size(sizeof(Floats))));

template <typename Vector, typename Element>
PPIMOD_INLINE void load(Vector& vector, const Element* source) {
  std::memcpy(&vector, source, sizeof vector);
}

template <typename Vector, typename Element>
PPIMOD_INLINE void store(const Vector& vector, Element* target) {
  std::memcpy(target, &vector, sizeof vector);
}

// Sets `x` to `other` in the lanes where `mask` is all ones.
template <typename Vector>
PPIMOD_INLINE void blend(Vector& x, const Vector& other, const Ints& mask) {
  x = reinterpret_cast<Vector>((reinterpret_cast<Ints>(other) & mask) |
                               (reinterpret_cast<Ints>(x) & ~mask));
}

PPIMOD_INLINE void keep_smaller(Ints& x, const Ints& other) {
  x = other < x ? other : x;
}

PPIMOD_INLINE void keep_larger(Ints& x, const Ints& other) {
  x = other > x ? other : x;
}

// Runs code with AVX2 if the processor has it and PPIMOD_PORTABLE is not set.
// Fused multiply-add stays off, so both paths give the same bits.
class Dispatcher {
 public:
// GCC on Windows does not align the stack for AVX.
#if defined(__x86_64__) && !defined(_WIN32)
  template <typename Code>
  auto run(const Code& code) const {
    return wide_ ? run_wide(code) : code();
  }

 private:
  template <typename Code>
  [[gnu::target("avx2"), gnu::flatten]] static auto run_wide(const Code& code) {
    return code();
  }

  bool wide_ = __builtin_cpu_supports("avx2") &&
               std::getenv("PPIMOD_PORTABLE") == nullptr;
#else
  template <typename Code>
  auto run(const Code& code) const {
    return code();
  }
#endif
};

}  // namespace ppimod::simd

#endif
