// A C type, resolved once from the model's TypeRef or from a GType.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/runtime.h"

namespace gio {

// A GIArgument that was written whole can then be read through any narrower member.
static_assert(G_BYTE_ORDER == G_LITTLE_ENDIAN, "node-gio needs a little-endian machine");

// clang-format off
enum class Kind {
  kVoid, kBoolean,
  kInt8, kUint8, kInt16, kUint16, kInt32, kUint32, kInt64, kUint64,
  kFloat, kDouble, kUnichar, kGType, kEnum, kFlags,
  // From here on, a value is a pointer.
  kPointer, kUtf8, kFilename, kError, kBytes, kVariant, kClosure, kCallback,
  kObject, kFundamental, kBoxed, kStruct,
  kCArray, kGArray, kPtrArray, kByteArray, kList, kSList, kHash
};
// clang-format on

enum class Transfer { kNone, kContainer, kFull };

struct Type {
  Kind kind = Kind::kVoid;
  // Records without a GType get a pointer type of our own, so that all wrappers are checked alike.
  GType gtype = G_TYPE_INVALID;
  std::string name;
  // Of a record, or of an enum's storage.
  size_t size = 0;
  // Arrays and fields hold the value itself, not a pointer to it.
  bool inlined = false;
  // The values of an enum, sorted; empty if any value will do.
  std::vector<gint64> members;
  std::shared_ptr<const Type> element, key;
  int length_index = -1;
  int fixed_size = -1;
  bool zero_terminated = false;

  bool IsPointer() const { return kind >= Kind::kPointer; }
  bool IsByteArray() const;
  // The bytes that a value takes in an array or a field.
  size_t StorageSize() const;
};

Type ParseType(const Napi::Value& type_ref);
// The type of what a GValue of this GType holds; kPointer if nothing more is known.
const Type& TypeOf(GType gtype);

// Whether a number from JavaScript is a GType. GLib itself would dereference it.
bool IsGType(GType gtype);
// "Gio.File" for the nearest type that a typelib describes; empty if there is none.
std::string IntrospectedName(GType gtype);

GIArgument Load(const Type& type, const void* memory);
void Store(const Type& type, GIArgument value, void* memory);
// The value of an integer of any width.
gint64 IntegerOf(const Type& type, GIArgument value);

inline GIArgument PointerArgument(const void* pointer) {
  GIArgument argument;
  argument.v_uint64 = reinterpret_cast<guintptr>(pointer);
  return argument;
}

inline GIArgument IntegerArgument(gint64 integer) {
  GIArgument argument;
  argument.v_int64 = integer;
  return argument;
}

}  // namespace gio
