// Gio's input and output vectors are bytes to JavaScript.
#pragma once

#include "convert/bytes.h"

namespace gio {

inline bool IsIoVector(const Type& type) {
  return type.kind == Kind::kStruct &&
         (type.name == "Gio.OutputVector" || type.name == "Gio.InputVector");
}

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

inline void StoreIoVector(const Type& type, const Napi::Value& value, void* slot, Arena& arena) {
  if (type.name == "Gio.InputVector")
    *static_cast<GInputVector*>(slot) = InputVectorOf(value);
  else
    *static_cast<GOutputVector*>(slot) = OutputVectorOf(value, arena);
}

inline Napi::Value IoVectorToJs(const void* slot) {
  auto* vector = static_cast<const GOutputVector*>(slot);
  return CopyToBuffer(vector->buffer, vector->size);
}

}  // namespace gio
