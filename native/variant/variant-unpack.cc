// Variants to plain values.
#include <algorithm>

#include "convert/bytes.h"
#include "convert/convert.h"
#include "convert/wrappers.h"
#include "core/exports.h"
#include "variant/variant.h"

namespace gio {
namespace {

constexpr size_t kBatchSize = 128;

OwnedVariant ChildOf(GVariant* container, size_t index) {
  return OwnedVariant(g_variant_get_child_value(container, index));
}

class Unpacker {
 public:
  explicit Unpacker(bool recursive) : recursive_(recursive) {}

  Napi::Value Unpack(GVariant* variant) {
    // C code can build what is too deep for the stack.
    if (++depth_ > 2 * kMaxVariantDepth)
      throw Napi::RangeError::New(env_,
                                  "The variant is past GLib's limit of 128 levels of nesting");
    Finally leave([this] { depth_--; });
    const char* type = g_variant_get_type_string(variant);
    switch (*type) {
      case 'b': return Napi::Boolean::New(env_, g_variant_get_boolean(variant));
      case 's':
      case 'o':
      case 'g': return String(variant);
      case 'v': return recursive_ ? Child(variant, 0) : WrapVariant(ChildOf(variant, 0).get());
      case 'm': return g_variant_n_children(variant) ? Child(variant, 0) : env_.Null();
      case 'a': return Array(type + 1, variant);
      case '(':
      case '{': return Items(variant);
      default: return Number(ScalarOfCode(*type), g_variant_get_data(variant));
    }
  }

 private:
  Napi::Value Child(GVariant* container, size_t index) {
    return Unpack(ChildOf(container, index).get());
  }

  // GLib has no memory for a malformed number, which reads as zero.
  static Napi::Value Number(const Type& scalar, const void* memory) {
    return ScalarToJs(scalar, memory ? Load(scalar, memory) : IntegerArgument(0));
  }

  Napi::Value String(GVariant* variant) {
    gsize length;
    const char* text = g_variant_get_string(variant, &length);
    return Napi::String::New(env_, text, length);
  }

  Napi::Value Array(const char* element, GVariant* array) {
    if (*element == '{') return IsStringCode(element[1]) ? Object(array) : Map(array);
    if (!strchr("ynqiuhxtd", *element)) return Items(array);
    const Type& scalar = ScalarOfCode(*element);
    gsize count, size = scalar.StorageSize();
    auto* block = static_cast<const char*>(g_variant_get_fixed_array(array, &count, size));
    if (*element == 'y') return CopyToBuffer(block, count);
    Napi::Array numbers = Napi::Array::New(env_, count);
    for (uint32_t i = 0; i < count; i++) numbers.Set(i, Number(scalar, block + i * size));
    return numbers;
  }

  Napi::Value Items(GVariant* container) {
    size_t count = g_variant_n_children(container);
    Napi::Array items = Napi::Array::New(env_, count);
    for (uint32_t i = 0; i < count; i++) items.Set(i, Child(container, i));
    return items;
  }

  // Properties are defined, not assigned, so that "__proto__" is a key like any other.
  Napi::Value Object(GVariant* dictionary) {
    Napi::Object object = Napi::Object::New(env_);
    size_t count = g_variant_n_children(dictionary);
    // In batches, which stay in the processor's cache.
    std::vector<napi_property_descriptor> properties;
    for (size_t next = 0; next < count;) {
      Napi::HandleScope scope(env_);
      properties.resize(std::min(count - next, kBatchSize));
      for (napi_property_descriptor& property : properties) {
        OwnedVariant entry = ChildOf(dictionary, next++);
        property.name = String(ChildOf(entry.get(), 0).get());
        property.value = Child(entry.get(), 1);
        property.attributes = napi_default_jsproperty;
      }
      if (napi_define_properties(env_, object, properties.size(), properties.data()) != napi_ok)
        throw Napi::Error::New(env_);
    }
    return object;
  }

  Napi::Value Map(GVariant* dictionary) {
    return env_.Global().Get("Map").As<Napi::Function>().New({Items(dictionary)});
  }

  Napi::Env env_ = Env();
  bool recursive_;
  int depth_ = 0;
};

// (variant)
Napi::Value DeepUnpack(const Napi::CallbackInfo& info) {
  return Unpacker(false).Unpack(VariantArgument(info[0], "GLib.Variant.deepUnpack: this"));
}

// (variant)
Napi::Value RecursiveUnpack(const Napi::CallbackInfo& info) {
  return Unpacker(true).Unpack(VariantArgument(info[0], "GLib.Variant.recursiveUnpack: this"));
}

const Exports exports{{"deepUnpack", DeepUnpack}, {"recursiveUnpack", RecursiveUnpack}};

}  // namespace

Napi::Value UnpackValue(GVariant* variant, bool recursive) {
  return Unpacker(recursive).Unpack(variant);
}

}  // namespace gio
