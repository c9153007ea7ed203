// RAII owners for GLib's references and allocations.
#pragma once

#include <gio/gio.h>
#include <girepository.h>

#include <memory>

namespace gio {

template <auto Release>
struct Releaser {
  template <typename T>
  void operator()(T* pointer) const {
    Release(pointer);
  }
};

template <typename T, auto Release>
using Owned = std::unique_ptr<T, Releaser<Release>>;

template <typename T>
using OwnedMemory = Owned<T, g_free>;
template <typename T = GObject>
using OwnedObject = Owned<T, g_object_unref>;
using OwnedInfo = Owned<GIBaseInfo, g_base_info_unref>;
using OwnedError = Owned<GError, g_error_free>;
using OwnedVariant = Owned<GVariant, g_variant_unref>;
using OwnedSource = Owned<GSource, g_source_unref>;

struct OwnedValue : GValue {
  OwnedValue() : GValue() {}
  explicit OwnedValue(GType type) : GValue() { g_value_init(this, type); }
  OwnedValue(const OwnedValue&) = delete;
  OwnedValue& operator=(const OwnedValue&) = delete;
  ~OwnedValue() {
    if (G_VALUE_TYPE(this) != G_TYPE_INVALID) g_value_unset(this);
  }
};

// A GDestroyNotify for what was made with `new`.
template <typename T>
void Delete(void* pointer) {
  delete static_cast<T*>(pointer);
}

// Runs a function when the scope ends.
template <typename Action>
class Finally {
 public:
  explicit Finally(Action action) : action_(action) {}
  Finally(const Finally&) = delete;
  ~Finally() { action_(); }

 private:
  Action action_;
};

}  // namespace gio
