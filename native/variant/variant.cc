#include "variant/variant.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

// Moves `type` past one complete type, and gives its levels.
int ScanDepth(const char*& type) {
  char code = *type++;
  if (code == 'a' || code == 'm') return 1 + ScanDepth(type);
  if (code != '(' && code != '{') return 1;
  int deepest = 0;
  while (*type != ')' && *type != '}') deepest = std::max(deepest, ScanDepth(type));
  type++;
  return 1 + deepest;
}

// (variant)
Napi::Value VariantDepth(const Napi::CallbackInfo& info) {
  return Napi::Number::New(info.Env(), DepthOf(VariantArgument(info[0], "The value")));
}

// (dict, entries or null) is g_variant_dict_init, which introspection leaves out.
Napi::Value RefillDict(const Napi::CallbackInfo& info) {
  void* dict = Unwrap(info[0], G_TYPE_VARIANT_DICT, "GLib.VariantDict");
  void* entries = info[1].IsNull() ? nullptr : Unwrap(info[1], G_TYPE_VARIANT, "GLib.Variant");
  g_variant_dict_init(static_cast<GVariantDict*>(dict), static_cast<GVariant*>(entries));
  return {};
}

const Exports exports{{"refillDict", RefillDict}, {"variantDepth", VariantDepth}};

}  // namespace

int DepthOf(GVariant* variant, int limit) {
  const char* type = g_variant_get_type_string(variant);
  bool holds_variants = strchr(type, 'v');
  int depth = ScanDepth(type);
  if (!holds_variants) return depth;
  for (size_t i = 0, count = g_variant_n_children(variant); i < count && depth <= limit; i++) {
    OwnedVariant child(g_variant_get_child_value(variant, i));
    depth = std::max(depth, 1 + DepthOf(child.get(), limit - 1));
  }
  return depth;
}

const Type& ScalarOfCode(char code) {
  static const auto* const types = [] {
    auto* table = new std::array<Type, 26>;
    const std::pair<char, Kind> kinds[] = {
        {'b', Kind::kBoolean}, {'y', Kind::kUint8}, {'n', Kind::kInt16},  {'q', Kind::kUint16},
        {'i', Kind::kInt32},   {'h', Kind::kInt32}, {'u', Kind::kUint32}, {'x', Kind::kInt64},
        {'t', Kind::kUint64},  {'d', Kind::kDouble}};
    for (auto [letter, kind] : kinds) (*table)[letter - 'a'].kind = kind;
    return table;
  }();
  return (*types)[code - 'a'];
}

GVariant* VariantArgument(const Napi::Value& value, const char* subject) {
  Located found = Locate(value);
  if (!found.Is(G_TYPE_VARIANT)) Misuse{Misuse::kType, "a GLib.Variant", value}.Raise(subject);
  return static_cast<GVariant*>(found.address);
}

}  // namespace gio
