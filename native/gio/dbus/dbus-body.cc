// Checks a message's body against the rules of D-Bus. GDBus checks few of them, and the bus drops a
// connection that breaks one.
#include "gio/dbus/dbus-body.h"

#include <cstring>

#include "convert/wrappers.h"
#include "core/exports.h"
#include "variant/variant.h"

namespace gio {
namespace {

constexpr size_t kMaxSignature = 255;
constexpr int kMaxTypeNesting = 32;
constexpr int kMaxValueNesting = 64;
constexpr size_t kMaxArrayBytes = 64 << 20;
// The header is part of a message's 128 MiB.
constexpr size_t kMaxBodyBytes = (128 << 20) - (64 << 10);
// Padding cannot take a variant of this size past those limits.
constexpr size_t kSurelySmall = 1 << 20;

OwnedVariant ChildOf(GVariant* container, size_t index) {
  return OwnedVariant(g_variant_get_child_value(container, index));
}

// Moves `type` past one complete type, unless D-Bus has no such type.
bool SkipWireType(const char*& type, int arrays, int structs) {
  char code = *type++;
  if (code == 'a' && *type == '{') {
    if (!type[1] || !strchr("bynqiuxtdhsog", type[1])) return false;
    type += 2;
    return arrays < kMaxTypeNesting && SkipWireType(type, arrays + 1, structs) && *type++ == '}';
  }
  if (code == 'a') return arrays < kMaxTypeNesting && SkipWireType(type, arrays + 1, structs);
  if (code != '(') return code && strchr("bynqiuxtdhsogv", code);
  do {
    if (structs == kMaxTypeNesting || !SkipWireType(type, arrays, structs + 1)) return false;
  } while (*type != ')');
  type++;
  return true;
}

// The number of complete types in a signature; -1 if it is none.
int CountWireTypes(const std::string& signature) {
  if (signature.size() > kMaxSignature) return -1;
  int count = 0;
  for (const char* type = signature.c_str(); type != signature.c_str() + signature.size(); count++)
    if (!SkipWireType(type, 0, 0)) return -1;
  return count;
}

// Also the size of a type that has a fixed one.
size_t AlignmentOf(char code) {
  if (strchr("ygv", code)) return 1;
  if (strchr("nq", code)) return 2;
  return strchr("xtd({", code) ? 8 : 4;
}

// Follows a value as GDBus will write it.
class Survey {
 public:
  struct Breach {
    std::string reason;
  };

  void Visit(GVariant* value, int depth) {
    if (depth > kMaxValueNesting) throw Breach{"it is nested more than 64 deep"};
    const char* type = g_variant_get_type_string(value);
    Align(*type);
    switch (*type) {
      case 's':
      case 'o':
      case 'g': return VisitString(*type, value);
      case 'v': return VisitBoxed(ChildOf(value, 0).get(), depth);
      case 'a': return VisitArray(type[1], value, depth);
      case '(':
      case '{': return VisitChildren(value, depth);
      case 'h': handles.push_back(g_variant_get_handle(value)); [[fallthrough]];
      default: size += AlignmentOf(*type);
    }
  }

  std::vector<gint32> handles;
  size_t size = 0;

 private:
  void Align(char code) { size += -size % AlignmentOf(code); }

  void VisitString(char code, GVariant* value) {
    gsize length;
    const char* text = g_variant_get_string(value, &length);
    if (code == 'g' && CountWireTypes(text) < 0)
      throw Breach{std::string("\"") + text + "\" is no D-Bus signature"};
    size += AlignmentOf(code) + length + 1;
  }

  void VisitBoxed(GVariant* inner, int depth) {
    std::string type = g_variant_get_type_string(inner);
    if (CountWireTypes(type) != 1) throw Breach{"D-Bus has no type \"" + type + "\""};
    size += type.size() + 2;
    Visit(inner, depth + 1);
  }

  void VisitArray(char element, GVariant* array, int depth) {
    size += 4;
    Align(element);
    size_t start = size;
    if (depth < kMaxValueNesting && strchr("bynqiuxtd", element))
      size += g_variant_n_children(array) * AlignmentOf(element);
    else
      VisitChildren(array, depth);
    if (size - start > kMaxArrayBytes) throw Breach{"an array in it has more than 64 MiB"};
  }

  void VisitChildren(GVariant* container, int depth) {
    for (size_t i = 0, count = g_variant_n_children(container); i < count; i++)
      Visit(ChildOf(container, i).get(), depth + 1);
  }
};

// (signature)
Napi::Value CountTypes(const Napi::CallbackInfo& info) {
  return Napi::Number::New(info.Env(), CountWireTypes(info[0].As<Napi::String>()));
}

// Throws Breach.
Survey SurveyOf(GVariant* body) {
  std::string type = g_variant_get_type_string(body);
  if (type[0] != '(') throw Survey::Breach{"it is no tuple, but of type \"" + type + "\""};
  std::string signature = type.substr(1, type.size() - 2);
  if (CountWireTypes(signature) < 0)
    throw Survey::Breach{"\"" + signature + "\" is no D-Bus signature"};
  Survey survey;
  if (strpbrk(type.c_str(), "vhg") || type.size() >= kMaxValueNesting ||
      g_variant_get_size(body) > kSurelySmall)
    survey.Visit(body, 1);
  if (survey.size > kMaxBodyBytes) throw Survey::Breach{"it is too large for a 128 MiB message"};
  return survey;
}

// (body). Gives why it cannot be sent, or else its handles, or undefined if it has none.
Napi::Value SurveyBody(const Napi::CallbackInfo& info) {
  Survey survey;
  try {
    survey = SurveyOf(VariantArgument(info[0], "The body of a message"));
  } catch (const Survey::Breach& breach) {
    return Napi::String::New(info.Env(), breach.reason);
  }
  if (survey.handles.empty()) return {};
  Napi::Array handles = Napi::Array::New(info.Env());
  for (gint32 handle : survey.handles) handles.Set(handles.Length(), handle);
  return handles;
}

// (body, replace)
Napi::Value ReplaceHandles(const Napi::CallbackInfo& info) {
  auto replace = [&](gint32 handle) -> gint32 {
    return info[1].As<Napi::Function>().Call({Napi::Number::New(Env(), handle)}).As<Napi::Number>();
  };
  OwnedVariant replaced = WithHandles(VariantArgument(info[0], "The body of a message"), replace);
  return replaced ? WrapVariant(replaced.get()) : info[0];
}

const Exports exports{
    {"countWireTypes", CountTypes}, {"surveyBody", SurveyBody}, {"replaceHandles", ReplaceHandles}};

}  // namespace

bool IsPlainBody(GVariant* body) {
  try {
    return SurveyOf(body).handles.empty();
  } catch (const Survey::Breach&) {
    return false;
  }
}

OwnedVariant WithHandles(GVariant* value, const std::function<gint32(gint32)>& replace) {
  const char* type = g_variant_get_type_string(value);
  if (*type == 'h')
    return OwnedVariant(
        g_variant_ref_sink(g_variant_new_handle(replace(g_variant_get_handle(value)))));
  if (!strpbrk(type, "vh")) return nullptr;

  std::vector<OwnedVariant> children(g_variant_n_children(value));
  bool changed = false;
  for (size_t i = 0; i < children.size(); i++) {
    children[i] = ChildOf(value, i);
    if (OwnedVariant replaced = WithHandles(children[i].get(), replace)) {
      children[i] = std::move(replaced);
      changed = true;
    }
  }
  if (!changed) return nullptr;
  GVariantBuilder builder;
  g_variant_builder_init(&builder, g_variant_get_type(value));
  for (const OwnedVariant& child : children) g_variant_builder_add_value(&builder, child.get());
  return OwnedVariant(g_variant_ref_sink(g_variant_builder_end(&builder)));
}

}  // namespace gio
