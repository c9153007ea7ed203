#include "convert/bytes.h"
#include "convert/convert.h"
#include "convert/native-memory.h"
#include "convert/text.h"
#include "convert/wrappers.h"

namespace gio {
namespace {

void* TextToC(const Type& type, const Napi::Value& value, Transfer transfer, Arena& arena) {
  char* text = (type.kind == Kind::kUtf8 ? Utf8ToC : FilenameToC)(value, arena, transfer);
  // A string that a callback lends is interned, since C may read it at any later time.
  bool lent_for_good = arena.span() == Arena::kReturned && transfer == Transfer::kNone;
  return lent_for_good ? const_cast<char*>(g_intern_string(text)) : text;
}

GBytes* GBytesToC(const Napi::Value& value, Arena& arena) {
  if (value.IsObject() && !ViewOfArray(value)) {
    Located found = Locate(value);
    if (found.Is(G_TYPE_BYTES)) return g_bytes_ref(static_cast<GBytes*>(found.address));
  }
  // C may keep a GBytes for good and relies on its staying the same, so it is a copy.
  ByteView view = ViewOfBytes(value, arena);
  Arena copier;
  guint8* copy = CopyBytes(view, copier, Transfer::kFull);
  copier.Commit();
  return g_bytes_new_take(copy, view.size);
}

GClosure* ClosureToC(const Napi::Value& value) {
  if (value.IsFunction()) return extension::new_closure(value);
  Located found = Locate(value);
  if (!found.Is(G_TYPE_CLOSURE)) throw Misuse{Misuse::kType, "a function", value};
  return g_closure_ref(static_cast<GClosure*>(found.address));
}

// Gives C its own reference to, or copy of, what a wrapper holds.
void* Share(const Type& type, void* pointer, Arena& arena) {
  constexpr Transfer kGiven = Transfer::kFull;
  switch (type.kind) {
    case Kind::kObject: return arena.Track<g_object_unref>(g_object_ref(pointer), kGiven);
    case Kind::kVariant:
      return arena.Track<g_variant_unref>(g_variant_ref(static_cast<GVariant*>(pointer)), kGiven);
    case Kind::kFundamental:
      RefFundamental(pointer);
      return arena.Track<UnrefFundamental>(pointer, kGiven);
    case Kind::kBoxed: {
      void* copy = g_boxed_copy(type.gtype, pointer);
      arena.Add(
          copy, [](void* boxed, GType gtype) { g_boxed_free(gtype, boxed); }, type.gtype, kGiven);
      return copy;
    }
    default:
      if (!type.size)
        throw Napi::TypeError::New(Env(), "Giving away a " + type.name + " is not supported");
      return memcpy(arena.Allocate(type.size, kGiven), pointer, type.size);
  }
}

void* WrapperToC(const Type& type, const Napi::Value& value, Transfer transfer, Arena& arena) {
  void* pointer = type.gtype == G_TYPE_VALUE    ? AnyToValue(value, arena)
                  : type.kind == Kind::kVariant ? Unwrap(value, G_TYPE_VARIANT, "GLib.Variant")
                                                : Unwrap(value, type.gtype, type.name);
  if (transfer == Transfer::kFull) return Share(type, pointer, arena);
  if (value.IsObject()) KeepWrapper(type, value, arena);
  return pointer;
}

void* PointerToC(const Type& type, const Napi::Value& value, Transfer transfer, Arena& arena,
                 gssize* length) {
  switch (type.kind) {
    case Kind::kPointer:
    case Kind::kCallback:
      throw Misuse{Misuse::kType, "null (a value of this C type is not supported)", value};
    case Kind::kUtf8:
    case Kind::kFilename: return TextToC(type, value, transfer, arena);
    case Kind::kBytes: return arena.Track<g_bytes_unref>(GBytesToC(value, arena), transfer);
    case Kind::kError: {
      OwnedError error = ErrorToC(value, false);
      if (!error) throw Misuse{Misuse::kType, "a GError", value};
      return arena.Track<g_error_free>(error.release(), transfer);
    }
    case Kind::kClosure: return arena.Track<g_closure_unref>(ClosureToC(value), transfer);
    case Kind::kVariant:
    case Kind::kObject:
    case Kind::kFundamental:
    case Kind::kBoxed:
    case Kind::kStruct: return WrapperToC(type, value, transfer, arena);
    default: return ContainerToC(type, value, transfer, arena, length);
  }
}

}  // namespace

GIArgument ToC(const Type& type, const Napi::Value& value, Transfer transfer, bool nullable,
               Arena& arena, gssize* length) {
  if (!type.IsPointer()) return ScalarToC(type, value);
  if (length) *length = 0;
  if (nullable) {
    napi_valuetype given = value.Type();
    if (given == napi_null || given == napi_undefined) return PointerArgument(nullptr);
  }
  return PointerArgument(PointerToC(type, value, transfer, arena, length));
}

OwnedError ErrorToC(const Napi::Value& value, bool any) {
  Napi::Value parts = CallHook(Hook::kReadError, {value, Napi::Boolean::New(Env(), any)});
  if (!parts.IsArray()) return nullptr;
  auto part = [&](uint32_t index) { return parts.As<Napi::Array>().Get(index); };
  return OwnedError(g_error_new_literal(g_quark_from_string(part(0).ToString().Utf8Value().c_str()),
                                        IntOf(part(1)), part(2).ToString().Utf8Value().c_str()));
}

}  // namespace gio
