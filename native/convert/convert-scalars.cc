#include <algorithm>
#include <cfloat>
#include <cmath>
#include <limits>

#include "convert/convert.h"
#include "convert/text.h"
#include "convert/wrappers.h"

namespace gio {
namespace {

constexpr double kMaxSafeInteger = 9007199254740991.0;

template <typename T>
[[noreturn]] void RefuseRange(const Napi::Value& value) {
  using Limits = std::numeric_limits<T>;
  std::string range =
      "an integer from " + std::to_string(Limits::min()) + " to " + std::to_string(Limits::max());
  throw Misuse{Misuse::kRange, sizeof(T) == 8 ? range + " (beyond 2^53, a bigint)" : range, value};
}

template <typename T>
GIArgument IntegerToC(const Napi::Value& value) {
  using Limits = std::numeric_limits<T>;
  double number;
  if (napi_get_value_double(runtime.env, value, &number) == napi_ok) {
    bool fits = number >= double(Limits::min()) && number <= double(Limits::max());
    if (!fits || std::trunc(number) != number || std::fabs(number) > kMaxSafeInteger)
      RefuseRange<T>(value);
    return IntegerArgument(static_cast<gint64>(number));
  }
  if (!value.IsBigInt())
    throw Misuse{Misuse::kType, sizeof(T) == 8 ? "a number or a bigint" : "a number", value};
  bool lossless;
  auto big = value.As<Napi::BigInt>();
  gint64 bits = Limits::is_signed ? big.Int64Value(&lossless) : big.Uint64Value(&lossless);
  if (!lossless || static_cast<gint64>(static_cast<T>(bits)) != bits) RefuseRange<T>(value);
  return IntegerArgument(bits);
}

GIArgument RealToC(Kind kind, const Napi::Value& value) {
  GIArgument result = IntegerArgument(0);
  double number;
  if (napi_get_value_double(runtime.env, value, &number) != napi_ok)
    throw Misuse{Misuse::kType, "a number", value};
  if (kind == Kind::kDouble) {
    result.v_double = number;
  } else {
    if (std::isfinite(number) && std::fabs(number) > FLT_MAX)
      throw Misuse{Misuse::kRange, "a number that fits a 32-bit float", value};
    result.v_float = static_cast<float>(number);
  }
  return result;
}

// JavaScript's bit operators give signed numbers, so 32 bits are accepted with either sign.
GIArgument MemberToC(const Type& type, const Napi::Value& value) {
  double number;
  bool numeric = napi_get_value_double(runtime.env, value, &number) == napi_ok;
  if (numeric && number >= G_MININT32 && number <= G_MAXUINT32 && std::trunc(number) == number) {
    auto bits = static_cast<gint32>(static_cast<gint64>(number));
    if (type.kind == Kind::kFlags) return IntegerArgument(static_cast<guint32>(bits));
    if (type.members.empty() || std::binary_search(type.members.begin(), type.members.end(), bits))
      return IntegerArgument(bits);
  }
  throw Misuse{numeric ? Misuse::kRange : Misuse::kType,
               (type.kind == Kind::kFlags ? "a combination of " : "a member of ") + type.name,
               value};
}

GIArgument CharacterToC(const Napi::Value& value) {
  Arena arena;
  if (value.IsString()) {
    std::string_view text = EncodeString(value, arena, Transfer::kNone);
    if (text.empty() || g_utf8_next_char(text.data()) == text.data() + text.size())
      return IntegerArgument(g_utf8_get_char(text.data()));
  }
  throw Misuse{Misuse::kType, "a string of one character", value};
}

GIArgument GTypeToC(const Napi::Value& value) {
  bool lossless = true;
  GType gtype = value.IsBigInt() ? value.As<Napi::BigInt>().Uint64Value(&lossless)
                                 : AddressFromJs(CallHook(Hook::kGTypeOf, {value}));
  // Zero is G_TYPE_INVALID, which GLib expects and checks for.
  bool valid = gtype ? IsGType(gtype) : value.IsBigInt();
  if (!lossless || !valid) throw Misuse{Misuse::kType, "a GType, or a class that has one", value};
  return IntegerArgument(gtype);
}

Napi::Value CharacterToJs(gunichar character) {
  char text[8];
  return Napi::String::New(Env(), text, character ? g_unichar_to_utf8(character, text) : 0);
}

}  // namespace

GIArgument ScalarToC(const Type& type, const Napi::Value& value) {
  switch (type.kind) {
    case Kind::kBoolean: {
      bool flag;
      if (napi_get_value_bool(runtime.env, value, &flag) != napi_ok)
        throw Misuse{Misuse::kType, "a boolean", value};
      return IntegerArgument(flag);
    }
    case Kind::kInt8: return IntegerToC<gint8>(value);
    case Kind::kUint8: return IntegerToC<guint8>(value);
    case Kind::kInt16: return IntegerToC<gint16>(value);
    case Kind::kUint16: return IntegerToC<guint16>(value);
    case Kind::kInt32: return IntegerToC<gint32>(value);
    case Kind::kUint32: return IntegerToC<guint32>(value);
    case Kind::kInt64: return IntegerToC<gint64>(value);
    case Kind::kUint64: return IntegerToC<guint64>(value);
    case Kind::kFloat:
    case Kind::kDouble: return RealToC(type.kind, value);
    case Kind::kUnichar: return CharacterToC(value);
    case Kind::kGType: return GTypeToC(value);
    case Kind::kEnum:
    case Kind::kFlags: return MemberToC(type, value);
    default: return IntegerArgument(0);
  }
}

Napi::Value ScalarToJs(const Type& type, GIArgument value) {
  Napi::Env env = Env();
  switch (type.kind) {
    case Kind::kVoid: return env.Undefined();
    case Kind::kBoolean: return Napi::Boolean::New(env, value.v_boolean);
    case Kind::kInt64: return Napi::BigInt::New(env, int64_t{value.v_int64});
    case Kind::kUint64: return Napi::BigInt::New(env, uint64_t{value.v_uint64});
    case Kind::kGType: return Napi::BigInt::New(env, uint64_t{value.v_size});
    case Kind::kFloat: return Napi::Number::New(env, value.v_float);
    case Kind::kDouble: return Napi::Number::New(env, value.v_double);
    case Kind::kUnichar: return CharacterToJs(value.v_uint32);
    default: return Napi::Number::New(env, IntegerOf(type, value));
  }
}

}  // namespace gio
