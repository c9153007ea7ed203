// Plain values to variants. Types are positions in a type string that GLib has found valid.
#include <algorithm>

#include "convert/bytes.h"
#include "convert/convert.h"
#include "convert/text.h"
#include "convert/wrappers.h"
#include "core/exports.h"
#include "variant/vardict-writer.h"
#include "variant/variant.h"

namespace gio {
namespace {

const GVariantType* AsType(const char* type) { return reinterpret_cast<const GVariantType*>(type); }
size_t LengthOf(const char* type) { return g_variant_type_get_string_length(AsType(type)); }

// Floating variants, until a container takes them.
class Children {
 public:
  Children() = default;
  Children(const Children&) = delete;
  ~Children() {
    for (GVariant* child : children_) g_variant_unref(child);
  }
  void Add(OwnedVariant child) { children_.push_back(child.release()); }
  OwnedVariant IntoArray(const char* element) {
    return Taken(g_variant_new_array(AsType(element), children_.data(), children_.size()));
  }
  OwnedVariant IntoTuple() {
    return Taken(g_variant_new_tuple(children_.data(), children_.size()));
  }
  OwnedVariant IntoEntry() { return Taken(g_variant_new_dict_entry(children_[0], children_[1])); }

 private:
  OwnedVariant Taken(GVariant* container) {
    children_.clear();
    return OwnedVariant(container);
  }
  std::vector<GVariant*> children_;
};

// `depth` is the number of containers around the value. The result is floating.
OwnedVariant Pack(const char* type, const Napi::Value& value, int depth);

OwnedVariant PackItem(const char* type, const Napi::Array& array, uint32_t index, int depth) {
  try {
    return Pack(type, array.Get(index), depth);
  } catch (Misuse& misuse) {
    misuse.path.insert(0, "[" + std::to_string(index) + "]");
    throw;
  }
}

GVariant* PackScalar(char code, const Napi::Value& value) {
  GIArgument scalar = ScalarToC(ScalarOfCode(code), value);
  switch (code) {
    case 'b': return g_variant_new_boolean(scalar.v_boolean);
    case 'y': return g_variant_new_byte(scalar.v_uint8);
    case 'n': return g_variant_new_int16(scalar.v_int16);
    case 'q': return g_variant_new_uint16(scalar.v_uint16);
    case 'i': return g_variant_new_int32(scalar.v_int32);
    case 'h': return g_variant_new_handle(scalar.v_int32);
    case 'u': return g_variant_new_uint32(scalar.v_uint32);
    case 'x': return g_variant_new_int64(scalar.v_int64);
    case 't': return g_variant_new_uint64(scalar.v_uint64);
    default: return g_variant_new_double(scalar.v_double);
  }
}

GVariant* PackString(char code, const Napi::Value& value) {
  Arena arena;
  const char* text = Utf8ToC(value, arena);
  if (code == 's') return g_variant_new_string(text);
  if (code == 'o' && g_variant_is_object_path(text)) return g_variant_new_object_path(text);
  if (code == 'g' && g_variant_is_signature(text)) return g_variant_new_signature(text);
  throw Misuse{Misuse::kType,
               code == 'o' ? "an object path, such as /org/example/Thing"
                           : "a D-Bus signature, such as sa{sv}",
               value};
}

// The variant that is to go in a "v".
GVariant* VariantToBox(const Napi::Value& value, int depth) {
  Located found = Locate(value);
  if (!found.Is(G_TYPE_VARIANT))
    throw Misuse{Misuse::kType, "a GLib.Variant, from GLib.Variant.pack(type, value)", value};
  auto* inner = static_cast<GVariant*>(found.address);
  int room = kMaxVariantDepth - depth - 1;
  if (DepthOf(inner, room) > room)
    throw Misuse{Misuse::kRange, "within GLib's limit of 128 levels of nesting", value};
  return inner;
}

// Also for a dictionary entry outside an array.
OwnedVariant PackTuple(const char* type, const Napi::Value& value, int depth) {
  uint32_t count = g_variant_type_n_items(AsType(type));
  if (!value.IsArray() || value.As<Napi::Array>().Length() != count) {
    std::string items = std::to_string(count) + (count == 1 ? " item" : " items");
    throw Misuse{Misuse::kType,
                 "an array of " + items + ", for " + std::string(type, LengthOf(type)), value};
  }
  Children children;
  const char* item = type + 1;
  for (uint32_t i = 0; i < count; i++, item += LengthOf(item))
    children.Add(PackItem(item, value.As<Napi::Array>(), i, depth + 1));
  return *type == '(' ? children.IntoTuple() : children.IntoEntry();
}

// ".volume", or "['xesam:title']"
std::string PathOfKey(GVariant* key) {
  if (g_variant_is_of_type(key, G_VARIANT_TYPE_STRING)) {
    std::string name = g_variant_get_string(key, nullptr);
    auto in_word = [](char letter) { return g_ascii_isalnum(letter) || letter == '_'; };
    if (!name.empty() && !g_ascii_isdigit(name[0]) &&
        std::all_of(name.begin(), name.end(), in_word))
      return "." + name;
  }
  return "[" + std::string(OwnedMemory<char>(g_variant_print(key, false)).get()) + "]";
}

OwnedVariant PackEntry(const char* type, const Napi::Value& key, const Napi::Value& value,
                       int depth) {
  OwnedVariant packed_key;
  try {
    packed_key = Pack(type + 1, key, depth + 1);
    OwnedVariant packed = Pack(type + 2, value, depth + 1);
    return OwnedVariant(g_variant_new_dict_entry(packed_key.release(), packed.release()));
  } catch (Misuse& misuse) {
    misuse.path.insert(0, packed_key ? PathOfKey(packed_key.get()) : ": each key");
    throw;
  }
}

OwnedVariant PackVardict(const Napi::Array& entries, int depth) {
  VardictWriter writer;
  for (uint32_t i = 0, length = entries.Length(); i < length; i += 2) {
    Arena arena;
    const char* key = nullptr;
    try {
      key = Utf8ToC(entries.Get(i), arena);
      writer.Add(key, VariantToBox(entries.Get(i + 1), depth + 2));
    } catch (Misuse& misuse) {
      misuse.path = key ? PathOfKey(OwnedVariant(g_variant_new_string(key)).get()) : ": each key";
      throw;
    }
  }
  return OwnedVariant(writer.End());
}

OwnedVariant PackDictionary(const char* entry, const Napi::Value& value, int depth) {
  Napi::Value found = CallHook(Hook::kEntriesOf, {value, Napi::Boolean::New(Env(), false)});
  if (!found.IsArray())
    throw Misuse{Misuse::kType, IsStringCode(entry[1]) ? "a plain object or a Map" : "a Map",
                 value};
  auto entries = found.As<Napi::Array>();
  if (g_str_has_prefix(entry, "{sv}")) return PackVardict(entries, depth);
  Children children;
  for (uint32_t i = 0, length = entries.Length(); i < length; i += 2)
    children.Add(PackEntry(entry, entries.Get(i), entries.Get(i + 1), depth + 1));
  return children.IntoArray(entry);
}

GVariant* PackBytes(const Napi::Value& value) {
  Arena arena;
  ByteView bytes = ViewOfBytes(value, arena);
  return g_variant_new_fixed_array(G_VARIANT_TYPE_BYTE, bytes.data, bytes.size, 1);
}

// Numbers go in one block, not in a variant each.
GVariant* PackNumbers(const char* element, const Napi::Array& array) {
  const Type& scalar = ScalarOfCode(*element);
  size_t size = scalar.StorageSize();
  std::string block;
  uint32_t index = 0;
  try {
    for (uint32_t length = array.Length(); index < length; index++) {
      GIArgument number = ScalarToC(scalar, array.Get(index));
      block.append(reinterpret_cast<const char*>(&number), size);
    }
  } catch (Misuse& misuse) {
    misuse.path = "[" + std::to_string(index) + "]";
    throw;
  }
  return g_variant_new_fixed_array(AsType(element), block.data(), index, size);
}

OwnedVariant PackArray(const char* element, const Napi::Value& value, int depth) {
  if (*element == '{') return PackDictionary(element, value, depth);
  if (!value.IsArray()) {
    if (*element == 'y') return OwnedVariant(PackBytes(value));
    throw Misuse{Misuse::kType, "an array", value};
  }
  auto array = value.As<Napi::Array>();
  if (strchr("ynqiuhxtd", *element)) return OwnedVariant(PackNumbers(element, array));
  Children children;
  for (uint32_t i = 0, length = array.Length(); i < length; i++)
    children.Add(PackItem(element, array, i, depth + 1));
  return children.IntoArray(element);
}

GVariant* PackMaybe(const char* element, const Napi::Value& value, int depth) {
  bool nothing = value.IsNull() || value.IsUndefined();
  return g_variant_new_maybe(AsType(element),
                             nothing ? nullptr : Pack(element, value, depth + 1).release());
}

OwnedVariant Pack(const char* type, const Napi::Value& value, int depth) {
  switch (*type) {
    case 's':
    case 'o':
    case 'g': return OwnedVariant(PackString(*type, value));
    case 'v': return OwnedVariant(g_variant_new_variant(VariantToBox(value, depth)));
    case 'm': return OwnedVariant(PackMaybe(type + 1, value, depth));
    case 'a': return PackArray(type + 1, value, depth);
    case '(':
    case '{': return PackTuple(type, value, depth);
    default: return OwnedVariant(PackScalar(*type, value));
  }
}

const char* DefiniteType(const Napi::Value& value, Arena& arena) {
  try {
    const char* type = Utf8ToC(value, arena);
    if (g_variant_type_string_is_valid(type) && g_variant_type_is_definite(AsType(type)))
      return type;
  } catch (const Misuse&) {
    // The caller throws a more exact error.
  }
  return nullptr;
}

// (type, value, subject). Gives undefined if the type is not a definite one.
Napi::Value PackVariant(const Napi::CallbackInfo& info) {
  Arena arena;
  const char* type = DefiniteType(info[0], arena);
  if (!type) return {};
  OwnedVariant packed = PackValue(type, info[1], info[2]);
  // Serializing frees the many small parts now, not at some later garbage collection.
  g_variant_get_data(packed.get());
  return WrapVariant(packed.get());
}

const Exports exports{{"packVariant", PackVariant}};

}  // namespace

OwnedVariant PackValue(const char* type, const Napi::Value& value, const Napi::Value& subject) {
  try {
    return OwnedVariant(g_variant_take_ref(Pack(type, value, 0).release()));
  } catch (const Misuse& misuse) {
    misuse.Raise(subject.As<Napi::String>());
  }
}

}  // namespace gio
