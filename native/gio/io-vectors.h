// Gio's input and output vectors are bytes to JavaScript.
#pragma once

#include "convert/bytes.h"

namespace gio {

inline GOutputVector OutputVectorOf(const Napi::Value& value, Arena& arena) {
  ByteView bytes = ViewOfBytes(value, arena);
  bool lend = arena.span() == Arena::kCall;
  return {lend ? bytes.data : CopyBytes(bytes, arena, Transfer::kNone), bytes.size};
}

// Only synchronous calls take these, so the memory is lent.
inline GInputVector InputVectorOf(const Napi::Value& value) {
  std::optional<ByteView> bytes = ViewOfArray(value);
  if (!bytes) throw Misuse{Misuse::kType, "a Uint8Array to fill", value};
  return {bytes->data, bytes->size};
}

template <typename Message>
size_t SizeOf(const Message& message) {
  size_t size = 0;
  for (guint i = 0; i < message.num_vectors; i++) size += message.vectors[i].size;
  return size;
}

// Copies as much of the datagram as fits into the message's vectors.
inline void Scatter(std::string_view datagram, GInputMessage& message) {
  gsize& taken = message.bytes_received = 0;
  for (GInputVector* to = message.vectors; to < message.vectors + message.num_vectors; to++)
    taken += datagram.copy(static_cast<char*>(to->buffer), to->size, taken);
  message.flags = 0;
}

}  // namespace gio
