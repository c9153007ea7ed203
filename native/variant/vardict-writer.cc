#include "variant/vardict-writer.h"

namespace gio {

void VardictWriter::Align() { data_.resize((data_.size() + 7) & ~size_t(7)); }

// A container ends with its offsets, in the least width that can count its whole size.
void VardictWriter::AppendOffsets(size_t container_start, const size_t* offsets, size_t count) {
  guint64 body = data_.size() - container_start;
  size_t width = 1;
  while (width < 8 && (body + count * width) >> (8 * width)) width *= 2;
  for (size_t i = 0; i < count; i++) {
    guint64 offset = GUINT64_TO_LE(offsets[i]);
    data_.append(reinterpret_cast<const char*>(&offset), width);
  }
}

void VardictWriter::Add(std::string_view key, GVariant* value) {
  Align();
  size_t start = data_.size(), key_end = key.size() + 1;
  data_.append(key).push_back('\0');
  Align();
  size_t size = g_variant_get_size(value);
  // A value that was made from too few bytes has none, and reads as zeroes.
  if (const void* bytes = g_variant_get_data(value))
    data_.append(static_cast<const char*>(bytes), size);
  else
    data_.append(size, '\0');
  data_.append(1, '\0').append(g_variant_get_type_string(value));
  AppendOffsets(start, &key_end, 1);
  entry_ends_.push_back(data_.size());
  is_normal_ = is_normal_ && g_variant_is_normal_form(value);
}

GVariant* VardictWriter::End() {
  AppendOffsets(0, entry_ends_.data(), entry_ends_.size());
  Owned<GBytes, g_bytes_unref> bytes(g_bytes_new(data_.data(), data_.size()));
  return g_variant_new_from_bytes(G_VARIANT_TYPE_VARDICT, bytes.get(), is_normal_);
}

}  // namespace gio
