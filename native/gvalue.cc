#include "gvalue.h"

#include <cmath>

#include "bytes.h"
#include "convert.h"
#include "wrappers.h"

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
  GValue* boxed = arena.Track<Arena::Delete<OwnedValue>>(new OwnedValue(gtype));
  SetValue(boxed, ToC(TypeOf(gtype), value, Transfer::kNone, false, arena));
  return boxed;
}

}  // namespace gio
