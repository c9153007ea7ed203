// Owns what the conversion of one call's values allocates.
#pragma once

#include <cstring>
#include <utility>
#include <vector>

#include "convert/type.h"

namespace gio {

class Arena {
 public:
  enum Span {
    // C is done with the values when the call returns, so JavaScript's memory can be lent.
    kCall,
    // C goes on using them: bytes are copied, and wrappers kept from the garbage collector.
    kLasting,
    // As kLasting, for what a callback returns without giving it away. Strings are interned.
    kReturned
  };

  explicit Arena(Span span = kCall) : span_(span) {}
  Arena(const Arena&) = delete;
  ~Arena() {
    for (auto entry = entries_.rbegin(); entry != entries_.rend(); ++entry)
      if (!(entry->given && committed_)) entry->release(entry->pointer, entry->gtype);
  }

  Span span() const { return span_; }

  // Takes charge of a resource. If C is to own it, it is released only if the call never happens.
  template <auto Release, typename T>
  T* Track(T* pointer, Transfer transfer = Transfer::kNone) {
    Add(
        pointer, [](void* data, GType) { Release(static_cast<T*>(data)); }, 0, transfer);
    return pointer;
  }
  void Add(void* pointer, void (*release)(void*, GType), GType gtype, Transfer transfer) {
    entries_.push_back({pointer, release, gtype, transfer != Transfer::kNone});
  }

  // Zeroed memory, which C may g_free() if it is transferred.
  void* Allocate(size_t size, Transfer transfer = Transfer::kNone) {
    size_t rounded = (size + 16) & ~size_t(15);
    if (transfer == Transfer::kNone && size < sizeof small_ && used_ + rounded <= sizeof small_)
      return memset(small_ + std::exchange(used_, used_ + rounded), 0, rounded);
    void* memory = g_try_malloc0(size ? size : 1);
    if (!memory)
      throw Napi::RangeError::New(Env(), "Cannot allocate " + std::to_string(size) + " bytes");
    return Track<g_free>(memory, transfer);
  }

  // Keeps a wrapper, and so what it wraps, alive for as long as C may use it.
  void Keep(napi_value wrapper) {
    if (span_ != kCall) Track<Delete<Reference>>(new Reference(wrapper));
  }

  // The call has happened: C owns what was transferred.
  void Commit() { committed_ = true; }

 private:
  struct Entry {
    void* pointer;
    void (*release)(void*, GType);
    GType gtype;
    bool given;
  };

  Span span_;
  bool committed_ = false;
  size_t used_ = 0;
  std::vector<Entry> entries_;
  alignas(16) char small_[384];
};

}  // namespace gio
