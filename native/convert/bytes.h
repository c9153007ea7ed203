// Bytes: any Uint8Array or a string on the way in, a Buffer on the way out.
#pragma once

#include <optional>

#include "convert/arena.h"

namespace gio {

struct ByteView {
  guint8* data;
  size_t size;
};

// The memory of a Uint8Array. It is valid only until JavaScript runs again.
std::optional<ByteView> ViewOfArray(const Napi::Value& value);
// The memory of a Uint8Array, or a string's UTF-8. Throws Misuse for anything else.
ByteView ViewOfBytes(const Napi::Value& value, Arena& arena);
// A copy with a NUL after it.
guint8* CopyBytes(ByteView bytes, Arena& arena, Transfer transfer);

Napi::Value CopyToBuffer(const void* data, size_t size);
// A Buffer over C's memory. `release` gets the size as its hint.
Napi::Value ExternalBuffer(void* data, size_t size, napi_finalize release);
// Takes memory from g_malloc(); a large block is handed over without a copy.
Napi::Value MoveToBuffer(void* data, size_t size);

// A Uint8Array paired with C memory of the same size, for when one cannot be lent to the other.
class Mirror {
 public:
  Mirror(const Napi::Value& array, ByteView memory) : array_(array), memory_(memory) {}
  void CopyToArray() const;
  void CopyToMemory() const;

 private:
  Reference array_;
  ByteView memory_;
};

}  // namespace gio
