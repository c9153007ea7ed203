// Writes an a{sv}, the commonest container, in GVariant's serial format, which is frozen. GLib's
// constructors would make, lock and free three variants for each entry: the benchmark row
// `variant-pack` takes 20 µs with this, and 44 µs (2.2 times as long) without.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/glib-owners.h"

namespace gio {

class VardictWriter {
 public:
  // `key` is UTF-8 without NUL.
  void Add(std::string_view key, GVariant* value);
  // The result is floating.
  GVariant* End();

 private:
  void Align();
  void AppendOffsets(size_t container_start, const size_t* offsets, size_t count);

  std::string data_;
  std::vector<size_t> entry_ends_;
  bool is_normal_ = true;
};

}  // namespace gio
