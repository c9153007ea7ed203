#include "convert/bytes.h"
#include "convert/convert.h"
#include "convert/text.h"
#include "convert/wrappers.h"

namespace gio {
namespace {

bool IsContainer(const Type& type) { return type.kind >= Kind::kCArray; }

}  // namespace

bool Sink(const Type& type, void* pointer) {
  if (type.kind == Kind::kObject && g_object_is_floating(pointer))
    return g_object_ref_sink(pointer);
  if (auto* closure = static_cast<GClosure*>(pointer);
      type.kind == Kind::kClosure && closure->floating) {
    g_closure_sink(g_closure_ref(closure));
    return true;
  }
  auto* variant = static_cast<GVariant*>(pointer);
  return type.kind == Kind::kVariant && g_variant_is_floating(variant) &&
         g_variant_ref_sink(variant);
}

Napi::Value ErrorToJs(const GError* error) {
  const char* domain = g_quark_to_string(error->domain);
  return CallHook(Hook::kMakeError,
                  {Utf8ToJs(domain ? domain : ""), Napi::Number::New(Env(), error->code),
                   Utf8ToJs(error->message ? error->message : "")});
}

Napi::Value ToJs(const Type& type, GIArgument value, bool nullable, gssize length) {
  if (!type.IsPointer()) return ScalarToJs(type, value);
  void* pointer = value.v_pointer;
  // NULL is an empty list, and an empty array or table unless that is nullable.
  bool empty =
      type.kind == Kind::kList || type.kind == Kind::kSList || (IsContainer(type) && !nullable);
  if (!pointer && !empty) return Env().Null();
  switch (type.kind) {
    case Kind::kPointer:
    case Kind::kCallback:
      return Napi::BigInt::New(Env(), uint64_t{reinterpret_cast<guintptr>(pointer)});
    case Kind::kUtf8: return Utf8ToJs(value.v_string);
    case Kind::kFilename: return FilenameToJs(value.v_string);
    case Kind::kError: return ErrorToJs(static_cast<GError*>(pointer));
    case Kind::kBytes: {
      // A GBytes is shared, and may lie in read-only memory; a Buffer can be written.
      gsize size;
      const void* data = g_bytes_get_data(static_cast<GBytes*>(pointer), &size);
      return CopyToBuffer(data, size);
    }
    case Kind::kVariant: return WrapVariant(static_cast<GVariant*>(pointer));
    case Kind::kClosure: return WrapBoxed(G_TYPE_CLOSURE, pointer);
    case Kind::kObject:
      return G_IS_OBJECT(pointer) ? WrapObject(G_OBJECT(pointer)) : WrapFundamental(pointer);
    case Kind::kFundamental: return WrapFundamental(pointer);
    case Kind::kBoxed: return WrapBoxed(type.gtype, pointer);
    case Kind::kStruct: return WrapStruct(type, pointer);
    default: return ContainerToJs(type, pointer, length);
  }
}

void Release(const Type& type, GIArgument value, Transfer transfer, gssize length) {
  void* pointer = value.v_pointer;
  if (transfer == Transfer::kNone || !type.IsPointer() || !pointer) return;
  if (IsContainer(type)) return ReleaseContainer(type, pointer, transfer, length);
  if (type.inlined) {
    if (type.gtype == G_TYPE_VALUE && G_IS_VALUE(pointer))
      g_value_unset(static_cast<GValue*>(pointer));
    return;
  }
  switch (type.kind) {
    case Kind::kUtf8:
    case Kind::kFilename: return g_free(pointer);
    case Kind::kError: return g_error_free(static_cast<GError*>(pointer));
    case Kind::kBytes: return g_bytes_unref(static_cast<GBytes*>(pointer));
    case Kind::kVariant: return g_variant_unref(static_cast<GVariant*>(pointer));
    case Kind::kClosure: return g_closure_unref(static_cast<GClosure*>(pointer));
    case Kind::kObject:
      return G_IS_OBJECT(pointer) ? g_object_unref(pointer) : UnrefFundamental(pointer);
    case Kind::kFundamental:
      // Constructors of parameter specifications give a floating reference, which the wrapper took.
      if (G_IS_PARAM_SPEC(pointer) && G_PARAM_SPEC(pointer)->ref_count == 1) return;
      if (G_TYPE_IS_VALUE_TYPE(G_TYPE_FROM_INSTANCE(pointer))) UnrefFundamental(pointer);
      return;
    case Kind::kBoxed: return g_boxed_free(type.gtype, pointer);
    // Nothing says how to free a record without a GType, and its wrapper points into it.
    default: return;
  }
}

Napi::Value Consume(const Type& type, GIArgument value, Transfer transfer, bool nullable,
                    gssize length) {
  if (!type.IsPointer()) return ScalarToJs(type, value);
  void* pointer = value.v_pointer;
  if (pointer && transfer != Transfer::kNone) {
    if (type.kind == Kind::kCArray && type.IsByteArray())
      return MoveToBuffer(pointer, CountElements(type, pointer, length));
    if (type.kind == Kind::kBytes) {
      gsize size;
      void* data = g_bytes_unref_to_data(static_cast<GBytes*>(pointer), &size);
      return MoveToBuffer(data, size);
    }
  }
  if (pointer && Sink(type, pointer)) transfer = Transfer::kFull;
  if (pointer && transfer == Transfer::kFull && IsContainer(type))
    SinkElements(type, pointer, length);
  Finally release([&] { Release(type, value, transfer, length); });
  return ToJs(type, value, nullable, length);
}

}  // namespace gio
