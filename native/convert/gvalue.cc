// GValues, which carry properties and the arguments of signals and closures.
#include <cmath>

#include "convert/bytes.h"
#include "convert/convert.h"
#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

GType SuggestedType(const Napi::Value& value, const Located& wrapped) {
  if (value.IsBoolean()) return G_TYPE_BOOLEAN;
  if (value.IsString()) return G_TYPE_STRING;
  if (value.IsBigInt()) {
    bool fits;
    value.As<Napi::BigInt>().Int64Value(&fits);
    return fits ? G_TYPE_INT64 : G_TYPE_UINT64;
  }
  if (value.IsNumber()) {
    double number = value.As<Napi::Number>();
    bool whole = std::trunc(number) == number && number >= G_MININT && number <= G_MAXINT;
    return whole ? G_TYPE_INT : G_TYPE_DOUBLE;
  }
  if (value.IsArray()) return G_TYPE_STRV;
  if (ViewOfArray(value)) return G_TYPE_BYTES;
  if (wrapped.address && !g_type_is_a(wrapped.gtype, G_TYPE_POINTER)) return wrapped.gtype;
  throw Misuse{Misuse::kType, "a GObject.Value, or a plain value that one can hold", value};
}

// The receiver, which is in the exchange.
GValue* BoxedValue(const Napi::CallbackInfo& info, const std::string& label) {
  auto* value = static_cast<GValue*>(Exchanged().address);
  if (!Exchanged().Is(G_TYPE_VALUE))
    Misuse{Misuse::kType, "a GObject.Value", info.This()}.Raise(label + ": this");
  std::string held = G_VALUE_TYPE(value) ? G_VALUE_TYPE_NAME(value) : "nothing";
  if (!G_VALUE_HOLDS_BOXED(value))
    throw Napi::TypeError::New(Env(), label + ": the value holds " + held + ", not a boxed type");
  if (TypeOf(G_VALUE_TYPE(value)).kind == Kind::kPointer)
    throw Napi::TypeError::New(
        Env(), label + " is not supported: no loaded typelib says what is in a " + held);
  return value;
}

Napi::Value GetBoxed(const Napi::CallbackInfo& info) {
  GValue* value = BoxedValue(info, "GObject.Value.getBoxed");
  return ToJs(TypeOf(G_VALUE_TYPE(value)), PeekValue(value));
}

Napi::Value SetBoxed(const Napi::CallbackInfo& info) {
  GValue* value = BoxedValue(info, "GObject.Value.setBoxed");
  Arena arena;
  try {
    SetValue(value, ToC(TypeOf(G_VALUE_TYPE(value)), info[0], Transfer::kNone, true, arena));
  } catch (const Misuse& misuse) {
    misuse.Raise("GObject.Value.setBoxed: the argument");
  }
  return {};
}

// (value) gives the GType of what a GObject.Value holds, and that, unless it cannot be converted.
Napi::Value UnpackValue(const Napi::CallbackInfo& info) {
  auto* value = PointerOf<GValue>(info[0]);
  const Type& type = TypeOf(G_VALUE_TYPE(value));
  Napi::Array parts = Napi::Array::New(Env());
  parts.Set(0u, AddressToJs(G_VALUE_TYPE(value)));
  if (type.kind != Kind::kPointer) parts.Set(1, ToJs(type, PeekValue(value)));
  return parts;
}

// (gtype, plain value, label) gives a GObject.Value. With the GType 0, the plain value suggests
// one.
Napi::Value PackValue(const Napi::CallbackInfo& info) {
  GType gtype = AddressFromJs(info[0]);
  Arena arena;
  try {
    if (!gtype) return WrapBoxed(G_TYPE_VALUE, AnyToValue(info[1], arena));
    OwnedValue value(gtype);
    if (TypeOf(gtype).kind != Kind::kPointer)
      SetValue(&value, ToC(TypeOf(gtype), info[1], Transfer::kNone, true, arena));
    else if (!info[1].IsUndefined())
      throw Misuse{Misuse::kType, "a GObject.Value of " + TypeOf(gtype).name, info[1]};
    return WrapBoxed(G_TYPE_VALUE, &value);
  } catch (const Misuse& misuse) {
    misuse.Raise(info[2].As<Napi::String>());
  }
}

const Exports exports{{"getBoxed", GetBoxed},
                      {"setBoxed", SetBoxed},
                      {"unpackValue", UnpackValue},
                      {"packValue", PackValue}};

}  // namespace

void SetValue(GValue* value, GIArgument argument) {
  switch (G_TYPE_FUNDAMENTAL(G_VALUE_TYPE(value))) {
    case G_TYPE_STRING: return g_value_set_string(value, argument.v_string);
    case G_TYPE_BOXED: return g_value_set_boxed(value, argument.v_pointer);
    case G_TYPE_VARIANT:
      return g_value_set_variant(value, static_cast<GVariant*>(argument.v_pointer));
    case G_TYPE_INTERFACE: return g_value_set_instance(value, argument.v_pointer);
    default:
      if (G_TYPE_IS_INSTANTIATABLE(G_VALUE_TYPE(value)))
        return g_value_set_instance(value, argument.v_pointer);
      value->data[0].v_int64 = argument.v_int64;
  }
}

GValue* AnyToValue(const Napi::Value& value, Arena& arena) {
  Located wrapped = Locate(value);
  if (wrapped.Is(G_TYPE_VALUE)) return static_cast<GValue*>(wrapped.address);
  GType gtype = SuggestedType(value, wrapped);
  GValue* boxed = arena.Track<Delete<OwnedValue>>(new OwnedValue(gtype));
  SetValue(boxed, ToC(TypeOf(gtype), value, Transfer::kNone, false, arena));
  return boxed;
}

}  // namespace gio
